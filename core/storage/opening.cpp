#include "storage/opening.hpp"

#include "storage/leeway_file.hpp"
#include "storage/management_json.hpp"
#include "storage/runs.hpp"

namespace leeway {

Imported read_stored(const File& manifest, const Files& files) {
  std::vector<Assessment> runs = read_leeway_members(manifest, files);
  share_labels_and_policy(runs, manifest.path);
  return {std::move(runs), {}, manifest.path};
}

void conclude_opening(Imported& imported, const std::string& origin,
                      std::optional<std::uint32_t> link_data) {
  if (link_data && !imported.runs.front().management.former.empty()) {
    revert_to_policy_of(*link_data, imported.runs.front().management);
    join_runs(imported.runs, origin);
  }
  for (const Assessment& run : imported.runs) {
    for (const Check& check : run.provenance.checks) {
      if (check.verdict != Verdict::disagrees) continue;
      imported.log.warnings.push_back(
          say("check.failed", {{"title", check.title}, {"explanation", check.explanation}}));
    }
  }
}

}  // namespace leeway
