#include "storage/leeway_file.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "assessment/fields.hpp"
#include "assessment/validate.hpp"
#include "storage/description.hpp"
#include "storage/management_json.hpp"
#include "storage/npy.hpp"
#include "storage/records_json.hpp"
#include "storage/structure_json.hpp"
#include "support/crc32.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

constexpr const char* kUseAnotherCopy = "Use an undamaged copy, or import the assessment again";

constexpr const char* kFitName = "fit.json";
constexpr const char* kTracesName = "fit_traces.npy";

std::string member_name(const Field& field) { return std::string(field.name) + ".npy"; }
std::string member_name(const SeriesField& field) {
  return "history_" + std::string(field.name) + ".npy";
}

void check_version(const JsonNode& manifest) {
  manifest.at("format").choice({"leeway"});
  const JsonNode version = manifest.at("version");
  if (version.integer() > kFormatVersion) {
    version.fail("the file is in format version " + std::to_string(version.integer()) +
                     ", newer than this Leeway, which reads up to version " +
                     std::to_string(kFormatVersion),
                 "Update Leeway to open it");
  }
  if (version.integer() < 1) version.fail("there is no such version", kUseAnotherCopy);
}

template <class Declared>
std::vector<std::string> names_of(std::span<const Declared> declared) {
  std::vector<std::string> names;
  for (const Declared& field : declared) names.emplace_back(field.name);
  return names;
}

std::string folder_of_run(std::size_t run) {
  return run == 0 ? "" : "runs/" + std::to_string(run + 1) + "/";
}

const File& member_beside(const File& manifest, const std::string& name, const Files& members) {
  const std::string path = path_beside(manifest, name);
  const auto member = std::find_if(members.begin(), members.end(),
                                   [&](const File& file) { return file.path == path; });
  if (member == members.end()) throw InputError(path, "it is missing", kUseAnotherCopy);
  return *member;
}

Files write_run(const Assessment& assessment, std::size_t runs) {
  Json manifest{{"format", "leeway"}, {"version", kFormatVersion}, {"runs", runs}};
  manifest.update(describe(assessment));
  manifest["arrays"] = Json::object();
  manifest["history"] = Json::object();

  Files members{{kManifestName, ""}};
  const auto add_member = [&](const std::string& name, std::string bytes) {
    members.push_back({name, std::move(bytes)});
    return Json{{"crc32", crc32(members.back().bytes)}};
  };
  const auto add = [&](const auto& field, const DrawArray& array, const std::vector<int>& shape) {
    return add_member(member_name(field), write_npy(array, shape));
  };
  for (const Field& field : fields()) {
    const DrawArray& array = assessment.*field.member;
    if (array.empty()) continue;
    const int years = years_in(field, assessment);
    Json entry = add(field, array, extents(field.shape, assessment, years));
    if (years > 1) entry["years"] = years;
    manifest["arrays"][std::string(field.name)] = entry;
  }
  for (const SeriesField& field : series_fields()) {
    const Series& series = assessment.history.*field.member;
    if (series.years.empty()) continue;
    Json entry = add(field, series.values, {static_cast<int>(series.years.size())});
    entry["years"] = series.years;
    manifest["history"][std::string(field.name)] = entry;
  }
  if (const auto& fit = assessment.fit) {
    manifest["fit"]["record"] =
        add_member(kFitName, describe(*fit).dump(-1, ' ', false, Json::error_handler_t::replace));
    manifest["fit"]["traces"] =
        add_member(kTracesName, write_npy(fit->traces, {fit->traces.elements()}));
  }
  members.front().bytes = manifest.dump(1, ' ', false, Json::error_handler_t::replace) + "\n";
  return members;
}

Assessment read_run(const File& manifest_file, const Files& members) {
  const JsonNode manifest(manifest_file);
  check_version(manifest);
  Assessment assessment;
  read_structure(manifest, assessment);
  read_labels_and_policy(manifest, assessment);
  read_provenance(manifest, assessment);
  assessment.draws = manifest.at("draws").integer();
  validate_dimensions(assessment, manifest_file.path);
  validate_size(1, assessment.draws, manifest_file.path);

  const auto checked = [&](const std::string& name, const JsonNode& entry) -> const File& {
    const File& member = member_beside(manifest_file, name, members);
    if (crc32(member.bytes) != entry.at("crc32").number()) {
      throw InputError(member.path,
                       "its checksum does not match, so it has been changed or damaged",
                       kUseAnotherCopy);
    }
    return member;
  };
  const auto read = [&](const auto& field, const JsonNode& entry, const std::vector<int>& shape) {
    return read_npy(checked(member_name(field), entry), assessment.draws, shape);
  };
  const JsonNode arrays = manifest.at("arrays");
  arrays.allow_only(names_of(fields()));
  for (const Field& field : fields()) {
    if (const auto entry = arrays.find(std::string(field.name))) {
      const auto given = field.by_year ? entry->find("years") : std::nullopt;
      const int years = given ? given->integer_within(1, kMaxBiologyYears) : 1;
      assessment.*field.member = read(field, *entry, extents(field.shape, assessment, years));
    }
  }
  const JsonNode history = manifest.at("history");
  history.allow_only(names_of(series_fields()));
  for (const SeriesField& field : series_fields()) {
    if (const auto entry = history.find(std::string(field.name))) {
      Series& series = assessment.history.*field.member;
      series.years = entry->at("years").integers();
      series.values = read(field, *entry, {static_cast<int>(series.years.size())});
    }
  }
  if (const auto fit = manifest.find("fit")) {
    FitRecord& record =
        assessment.fit.emplace(read_fit_record(JsonNode(checked(kFitName, fit->at("record")))));
    record.traces = read_npy(checked(kTracesName, fit->at("traces")), assessment.draws,
                             {static_cast<int>(record.traced.size())});
    if (!record.traces.values().allFinite()) fit->fail("a trace is not a number", kUseAnotherCopy);
  }
  validate(assessment, manifest_file.path);
  return assessment;
}

}  // namespace

Files write_leeway_members(std::span<const Assessment> runs) {
  Files members;
  for (std::size_t run = 0; run < runs.size(); ++run) {
    for (File& file : write_run(runs[run], runs.size())) {
      members.push_back({folder_of_run(run) + file.path, std::move(file.bytes)});
    }
  }
  return members;
}

std::vector<Assessment> read_leeway_members(const File& manifest, const Files& members) {
  std::vector<Assessment> runs;
  runs.push_back(read_run(manifest, members));
  const int count = JsonNode(manifest).at("runs").integer();
  for (int run = 1; run < count; ++run) {
    runs.push_back(
        read_run(member_beside(manifest, folder_of_run(run) + kManifestName, members), members));
  }
  return runs;
}

std::uint32_t fingerprint(std::span<const Assessment> runs) {
  std::string parts;
  for (const Assessment& run : runs) {
    const Conventions& model = run.conventions;
    parts += Json{run.year,
                  run.youngest_age,
                  run.seed,
                  model.removals,
                  model.recruitment,
                  model.max_F,
                  model.max_u,
                  model.draw_first_recruits,
                  run.management.limit,
                  run.management.upper,
                  run.management.current_tac.value_or(0)}
                 .dump(-1, ' ', false, Json::error_handler_t::replace);
    parts += basis_of_results(run.management);
    // What a released version could not hold counts only where it is present.
    if (run.structure != Structure() || model.projects_mean_recruits || model.tac_is_landings ||
        model.quotas_by_fleet || !run.recruit_sources.empty())
      parts += describe_divisions(run).dump(-1, ' ', false, Json::error_handler_t::replace);
    const auto add = [&](const DrawArray& array) {
      if (!array.empty()) parts += std::to_string(crc32(write_npy(array, {array.elements()})));
    };
    for (const Field& field : fields()) add(run.*field.member);
    for (const SeriesField& field : series_fields()) add((run.history.*field.member).values);
  }
  return crc32(parts);
}

}  // namespace leeway
