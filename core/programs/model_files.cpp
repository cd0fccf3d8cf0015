#include "programs/model_files.hpp"

#include "programs/program.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"
#include "text/text.hpp"

namespace leeway {
namespace {

/// The files in the folder of the one that the settings name, which comes first.
Files files_named(const Files& files, const std::string& name, const std::string& origin) {
  const auto named = std::find_if(files.begin(), files.end(), [&](const File& file) {
    return lower_case("/" + file.path).ends_with(lower_case("/" + name));
  });
  if (named == files.end()) {
    throw InputError(origin, "the recipe's inputs, " + quote(name) + ", are not among the files",
                     "Give that file, or the folder that holds it");
  }
  Files chosen{*named};
  for (const Program& program : programs()) {
    if (program.inputs.are_one_file && program.inputs.recognises(chosen)) return chosen;
  }
  for (const File& file : files) {
    if (&file != &*named && path_beside(file, "") == path_beside(*named, ""))
      chosen.push_back(file);
  }
  return chosen;
}

[[noreturn]] void refuse_selectivity_blocks(const std::string& origin) {
  std::vector<std::string> names;
  for (const Program& program : programs()) {
    if (program.inputs.take_selectivity_blocks) names.emplace_back(program.name);
  }
  throw InputError(origin, "a recipe's selectivity_blocks apply to " + join(names) + " alone",
                   "Remove them");
}

ModelSource read_any(const Files& files, const std::string& origin, const RunSettings& settings,
                     Warnings& warnings) {
  std::vector<std::string> known;
  for (const Program& program : programs()) {
    const Program::Inputs& inputs = program.inputs;
    if (inputs.read == nullptr) continue;
    known.push_back(program.with(inputs.files));
    if (!inputs.recognises(files)) continue;
    if (!inputs.take_selectivity_blocks && !settings.selectivity_blocks.empty())
      refuse_selectivity_blocks(origin);
    ModelSource source = inputs.read(files, settings, warnings);
    for (const File& file : files) {
      const auto is_its = [&](const ImportLog::Use& use) { return use.path == file.path; };
      if (std::any_of(source.uses.begin(), source.uses.end(), is_its))
        warn_of_encoding(file, warnings);
    }
    return source;
  }
  throw InputError(origin, "these are not the inputs of a model that Leeway can fit",
                   "Give those of one of these: " + join(known, "; "));
}

}  // namespace

ModelSource read_model(const Files& files, const std::string& origin, const RunSettings& settings,
                       Warnings& warnings) {
  if (settings.inputs.empty()) return read_any(files, origin, settings, warnings);
  return read_any(files_named(files, settings.inputs, origin), origin, settings, warnings);
}

}  // namespace leeway
