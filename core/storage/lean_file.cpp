#include "storage/lean_file.hpp"

#include <nlohmann/json.hpp>

#include "assessment/fields.hpp"
#include "storage/description.hpp"
#include "storage/management_json.hpp"
#include "storage/structure_json.hpp"
#include "support/packing.hpp"

namespace leeway {
namespace {

constexpr const char* kLeanManifest = "lean.json";

std::string packed_name(const Field& field) { return std::string(field.name) + ".packed"; }
std::string packed_name(const SeriesField& field) {
  return "history_" + std::string(field.name) + ".packed";
}

}  // namespace

Files write_lean_members(Assessment run, bool keeps_recruits) {
  run.fit.reset();
  run.provenance.checks.clear();
  Json manifest{{"run", describe(run)}, {"years", Json::object()}};
  Files members;
  for (const Field& field : fields()) {
    if (const DrawArray& array = run.*field.member; !array.empty())
      members.push_back({packed_name(field), pack_draws(array.values(), run.ages())});
  }
  for (const SeriesField& field : series_fields()) {
    const Series& series = run.history.*field.member;
    if (series.years.empty()) continue;
    // Recruits that are still to come have their parents in these years.
    const int all = series.values.elements(),
              recent = run.youngest_age + run.longest_settle_delay();
    const bool is_whole = series.values.shared() || field.member == &History::catches ||
                          (keeps_recruits && field.member == &History::R);
    const int kept =
        is_whole ? all
                 : std::min(all, field.member == &History::B ? recent + 2
                                                             : 1 + run.longest_settle_delay());
    manifest["years"][std::string(field.name)] = series.years;
    members.push_back({packed_name(field), pack_draws(series.values.values().bottomRows(kept), 0)});
  }
  members.push_back({kLeanManifest, manifest.dump(-1, ' ', false, Json::error_handler_t::replace)});
  return members;
}

Assessment read_lean_members(const Files& members) {
  const auto member = [&](const std::string& name) -> const File* {
    for (const File& file : members) {
      if (file.name() == name) return &file;
    }
    return nullptr;
  };
  if (member(kLeanManifest) == nullptr) throw std::runtime_error("this is not a lean file");
  const JsonNode manifest(*member(kLeanManifest)), about = manifest.at("run");
  Assessment run;
  read_structure(about, run);
  read_labels_and_policy(about, run);
  read_provenance(about, run);
  run.draws = about.at("draws").integer();
  for (const Field& field : fields()) {
    if (const File* file = member(packed_name(field)))
      run.*field.member = DrawArray(unpack_draws(file->bytes));
  }
  for (const SeriesField& field : series_fields()) {
    const File* file = member(packed_name(field));
    if (file == nullptr) continue;
    Series& series = run.history.*field.member;
    series.years = manifest.at("years").at(std::string(field.name)).integers();
    Eigen::ArrayXXd kept = unpack_draws(file->bytes);
    const auto withheld = static_cast<int>(std::ssize(series.years) - kept.rows());
    series.values = DrawArray(std::move(kept), withheld);
  }
  return run;
}

}  // namespace leeway
