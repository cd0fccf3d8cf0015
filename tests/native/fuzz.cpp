// libFuzzer's way into every reader. LEEWAY_FUZZ_CASES names a folder of cases, each a folder of
// good files (tests/fuzz/native.test.ts). An input is a line "case/file" and then that file's
// content. Whatever it holds, the result must be an InputError or finite figures.

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <map>
#include <nlohmann/json.hpp>
#include <random>

#include "advice/metric.hpp"
#include "fitting/recipe.hpp"
#include "helpers/folder.hpp"
#include "importing.hpp"
#include "preparing.hpp"
#include "programs/model_files.hpp"
#include "support/crc32.hpp"

namespace {

using namespace leeway;

const std::map<std::string, Files>& cases() {
  static const auto all = [] {
    std::map<std::string, Files> found;
    for (const auto& entry :
         std::filesystem::directory_iterator(std::getenv("LEEWAY_FUZZ_CASES"))) {
      Files& files = found[entry.path().filename().string()] = read_folder(entry.path());
      std::sort(files.begin(), files.end(),
                [](const File& a, const File& b) { return a.path < b.path; });
    }
    return found;
  }();
  return all;
}

/// As far as one gradient, since a whole fit would take most of the time.
void read_model_inputs(const Files& files) {
  const JsonNode options(File{"options", "{}"});
  Warnings warnings;
  const RunSettings run = read_recipe(find_file(files, "recipe.json"), options).back();
  const ModelSource source = read_model(files, "files", run, warnings);
  Assembly assembly({.changes = source.model->own_changes()});
  source.model->assemble(assembly);
  const Var objective = assembly.objective();
  const ad::Program program = assembly.program({objective});
  program.evaluate(assembly.initial_draws(1, "files").col(0));
  Eigen::VectorXd gradient;
  program.differentiate(objective, 0, gradient);
}

void import_and_project(const Files& files, bool needs_unit) {
  Session session(import_files(files, find_file(files, "settings.json"),
                               parse_request(needs_unit ? R"({"origin": "files", "massUnit": "kt"})"
                                                        : R"({"origin": "files"})")));
  for (const char* question : {"describe", "fit", "marginals", "compareRuns"}) {
    session.ask(std::string(R"({"question": ")") + question + "\"}");
  }
  if (session.runs().front().council) session.ask(R"({"question": "scenarios", "official": true})");
  if (const auto& fit = session.runs().front().fit; fit && !fit->traced.empty()) {
    session.ask(dump({{"question", "trace"}, {"name", fit->traced.back()}}));
  }
  const std::string to = std::to_string(session.runs().front().year + 1);
  if (!session.biomass(R"({"plans": [{"catch": [100]}], "to": )" + to + "}").allFinite()) {
    std::cerr << "The projected biomass is not finite.\n";
    std::abort();
  }
}

void read_case(const std::string& name, const Files& files, const File& changed) {
  if (name == "metric") {
    parse_metric(changed.bytes);
  } else if (name == "climate") {
    static const Session session(
        import_files(cases().at("awatea"), nullptr, parse_request(R"({"origin": ""})")));
    climate_effects(session, changed, "{}");
  } else if (name.starts_with("raw-")) {
    prepare(files, find_file(files, "request.json")->bytes, [](double) {});
  } else if (name.starts_with("fit-")) {
    read_model_inputs(files);
  } else {
    import_and_project(files, name.starts_with("kt-"));
  }
}

/// Replaces, repeats or removes a word or a line, which gets further than most changes of bytes.
void change_text(std::string& text, std::minstd_rand& random) {
  constexpr std::array kValues{"0",     "1",          "2",   "3",    "-1",     "0.5",
                               "7",     "99",         "-99", "2005", "1e-300", "1e15",
                               "1e300", "2147483647", "[]",  "{}",   "null",   "true"};
  const char* breaks = random() % 4 == 0 ? "\n" : " ,\n[]:";
  const std::size_t start = text.find_last_of(breaks, random() % text.size()) + 1;
  const std::size_t length = std::min(text.find_first_of(breaks, start), text.size()) - start;
  if (const auto kind = random() % 8; kind == 0) {
    text.insert(start, text.substr(start, length + 1));
  } else if (kind == 1) {
    text.erase(start, length + 1);
  } else {
    text.replace(start, length, kValues.at(random() % kValues.size()));
  }
}

}  // namespace

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

/// It leaves the first line alone.
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t most, unsigned seed) {
  const auto kept = static_cast<std::size_t>(std::find(data, data + size, '\n') - data) + 1;
  if (kept >= size) return LLVMFuzzerMutate(data, size, most);
  std::minstd_rand random(seed);
  if (random() % 4 == 0) return kept + LLVMFuzzerMutate(data + kept, size - kept, most - kept);
  std::string text(data + kept, data + size);
  change_text(text, random);
  text.resize(std::min(text.size(), most - kept));
  std::copy(text.begin(), text.end(), data + kept);
  return kept + text.size();
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string input(data, data + size);
  const std::size_t slash = input.find('/'), end = input.find('\n');
  const auto chosen = cases().find(input.substr(0, slash));
  if (chosen == cases().end() || end == std::string::npos || end < slash) return 0;
  Files files = chosen->second;
  for (File& file : files) {
    if (file.path != input.substr(slash + 1, end - slash - 1)) continue;
    const std::string before = std::to_string(crc32(file.bytes));
    file.bytes = input.substr(end + 1);
    // In a .leeway file, the manifest's checksum would stop every change to another member.
    for (File& other : files) {
      const std::size_t at =
          other.path == "assessment.json" ? other.bytes.find(before) : std::string::npos;
      if (at != std::string::npos)
        other.bytes.replace(at, before.size(), std::to_string(crc32(file.bytes)));
    }
    try {
      read_case(chosen->first, files, file);
    } catch (const InputError& error) {
      if (std::getenv("LEEWAY_FUZZ_VERBOSE") != nullptr)
        std::cerr << "Refused: " << error.what() << '\n';
    }
  }
  return 0;
}
