#include "formats/settings.hpp"

#include <algorithm>

#include "advice/decision_table.hpp"
#include "formats/comparison.hpp"
#include "formats/description.hpp"
#include "formats/runs.hpp"
#include "support/error.hpp"

namespace leeway {
namespace {

constexpr const char* kPublishedId = "published-table";

/// Where the source program's own method has been replayed for the same cells, its figures stand
/// between the published ones and Leeway's.
void add_replayed_column(Check& published, const std::vector<Check>& checks) {
  const auto replay = std::find_if(checks.begin(), checks.end(), [](const Check& check) {
    return check.id == "source-table" && !check.columns.empty();
  });
  if (replay == checks.end()) return;
  Check joined = published;
  joined.columns.insert(joined.columns.begin() + 1, replay->columns.front());
  for (Check::Row& row : joined.rows) {
    const auto same =
        std::find_if(replay->rows.begin(), replay->rows.end(),
                     [&](const Check::Row& other) { return other.label == row.label; });
    if (same == replay->rows.end()) return;
    row.values.insert(row.values.begin() + 1, same->values.front());
  }
  published = joined;
}

Check compare_with_published(const JsonNode& json, Advisor& advisor) {
  json.allow_only({"title", "explanation", "year", "metrics", "rows"});
  const int year = json.at("year").integer();
  const std::vector<std::string> metrics = json.at("metrics").texts();
  if (metrics.empty()) json.fail("it has no metrics", "List the table's columns");
  std::vector<std::vector<double>> published;
  std::vector<Plan> plans;
  for (const JsonNode& row : json.at("rows").items()) {
    published.push_back(row.numbers());
    if (published.back().size() != metrics.size() + 1) {
      row.fail("the row has the wrong length", "Give a catch, then one probability per metric");
    }
    plans.emplace_back(Strategy::constant_catch(published.back().front()));
  }

  std::vector<DecisionRow> table;
  try {
    std::vector<Column> columns;
    columns.reserve(metrics.size());
    for (const std::string& metric : metrics) columns.push_back({parse_metric(metric), year});
    table = decision_table(advisor, plans, columns);
  } catch (const InputError& error) {
    throw InputError(json.place(), error);
  }
  const auto explanation = json.find("explanation");
  Check check{kPublishedId,       json.at("title").text(), explanation ? explanation->text() : "",
              Verdict::explained, {"Published", "Leeway"}, {}};
  for (std::size_t row = 0; row < table.size(); ++row) {
    for (std::size_t column = 0; column < metrics.size(); ++column) {
      check.rows.push_back({cell_label(published[row][0], metrics[column], year),
                            {published[row][column + 1], table[row][column].probability.value}});
    }
  }
  add_replayed_column(check, advisor.assessment().provenance.checks);
  return check;
}

}  // namespace

void apply_settings(const File& settings, std::vector<Assessment>& runs) {
  const JsonNode json(settings);
  std::vector<std::string> keys = label_and_policy_keys();
  keys.insert(keys.end(), {"fleets", "published"});
  json.allow_only(keys);
  for (Assessment& run : runs) {
    read_labels_and_policy(json, run);
    const auto fleets = json.find("fleets");
    if (!fleets) continue;
    if (fleets->texts().size() != run.fleets.size()) {
      fleets->fail("the assessment has " + std::to_string(run.fleet_count()) + " fleets",
                   "Give one name for each");
    }
    run.fleets = fleets->texts();
  }
  join_runs(runs, settings.path);

  if (const auto published = json.find("published")) {
    Assessment& assessment = runs.front();
    Advisor advisor(assessment);
    Check check = compare_with_published(*published, advisor);
    std::vector<Check>& checks = assessment.provenance.checks;
    std::erase_if(checks, [](const Check& other) { return other.id == kPublishedId; });
    checks.push_back(std::move(check));
  }
}

}  // namespace leeway
