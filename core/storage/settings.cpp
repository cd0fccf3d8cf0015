#include "storage/settings.hpp"

#include "storage/description.hpp"
#include "storage/published.hpp"
#include "storage/runs.hpp"

namespace leeway {

void apply_settings(const File& settings, std::vector<Assessment>& runs, bool is_base) {
  const JsonNode json(settings);
  std::vector<std::string> keys = label_and_policy_keys();
  keys.insert(keys.end(), {"fleets", "forecast", "published"});
  json.allow_only(keys);
  for (Assessment& run : runs) {
    const Management before = run.management;
    read_labels_and_policy(json, run);
    if (run.management.F_measure != before.F_measure && !run.history.F.years.empty()) {
      json.at("policy")
          .at("F_measure")
          .fail(
              "the assessment's past F is stored on another measure, and cannot be converted",
              "Leave this out, or export the stock and give both its F and this key in stock.json");
    }
    // Settled catches are counted from the first run's year.
    if (run.year != runs.front().year) run.management.settled_catches = before.settled_catches;
    const auto fleets = json.find("fleets");
    if (!fleets) continue;
    if (fleets->texts().size() != run.fleets.size()) {
      fleets->fail("the assessment has " + std::to_string(run.fleet_count()) + " fleets",
                   "Give one name for each");
    }
    run.fleets = fleets->texts();
  }
  join_runs(runs, settings.path);

  if (const auto published = json.find("published"); published && is_base) {
    check_against_published(*published, runs.front());
  }
}

}  // namespace leeway
