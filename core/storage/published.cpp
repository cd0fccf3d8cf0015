#include "storage/published.hpp"

#include <algorithm>

#include "advice/comparison.hpp"
#include "advice/decision_table.hpp"
#include "advice/summary.hpp"
#include "assessment/futures.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

constexpr std::string_view kPublishedPrefix = "published-";

/// A cell's label as files before version 3 hold it.
std::string stored_label(const Message& cell) {
  const std::vector<Message::Value>& values = cell.parts().front().values;
  const auto number = [&](int i) { return show(std::get<double>(values.at(i).content), 10); };
  return number(0) + " t, " + std::get<Message>(values.at(1).content).spelt() + " in " + number(2);
}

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
        std::find_if(replay->rows.begin(), replay->rows.end(), [&](const Check::Row& other) {
          return other.label == row.label || other.label == stored_label(row.label);
        });
    if (same == replay->rows.end()) return;
    row.values.insert(row.values.begin() + 1, same->values.front());
  }
  published = joined;
}

/// Each row is a catch, then a probability for each metric in each year, the years running fastest.
void add_table(const JsonNode& json, Advisor& advisor, Check& check) {
  json.allow_only({"title", "explanation", "year", "years", "metrics", "rows"});
  const std::vector<int> years = json.at(json.find("years") ? "years" : "year").integers();
  const std::vector<std::string> metrics = json.at("metrics").texts();
  if (metrics.empty() || years.empty())
    json.fail("it has no metrics or no years", "List the table's columns");
  std::vector<std::vector<double>> published;
  std::vector<Plan> plans;
  for (const JsonNode& row : json.at("rows").items()) {
    published.push_back(row.numbers());
    if (published.back().size() != metrics.size() * years.size() + 1) {
      row.fail("the row has the wrong length",
               "Give a catch, then one probability per metric and year");
    }
    plans.emplace_back(Strategy::constant_catch(published.back().front()));
  }

  std::vector<Column> columns;
  std::vector<DecisionRow> table;
  try {
    for (const std::string& metric : metrics) {
      for (const int year : years) columns.push_back({parse_metric(metric), year});
    }
    table = decision_table(advisor, plans, columns);
  } catch (const InputError& error) {
    throw InputError(json.place(), error);
  }
  for (std::size_t row = 0; row < table.size(); ++row) {
    for (std::size_t c = 0; c < columns.size(); ++c) {
      check.rows.push_back(
          {cell_label(published[row][0], metrics[c / years.size()], columns[c].year),
           {published[row][c + 1], table[row][c].probability.value}});
    }
  }
  add_replayed_column(check, advisor.assessment().provenance.checks);
}

void add_estimates(const JsonNode& json, const NamedEstimates& estimates, Check& check) {
  json.allow_only({"title", "explanation", "medians", "modes"});
  if (json.find("medians") && json.find("modes"))
    json.fail("it has both medians and modes", "Make two tables");
  const bool at_mode = json.find("modes").has_value();
  check.columns.push_back(say("check.relativeDifference"));
  for (const auto& [name, given] : json.at(at_mode ? "modes" : "medians").members()) {
    const auto own = at_mode ? estimates.mode(name) : estimates.median(name);
    if (!own)
      given.fail("the assessment has no such quantity",
                 "Use the names that summary and diagnose print");
    const double size = given.number() != 0 ? std::abs(given.number()) : std::abs(*own);
    check.rows.push_back(
        {name, {given.number(), *own, size == 0 ? 0 : (*own - given.number()) / size}});
  }
}

}  // namespace

void check_against_published(const JsonNode& tables, Assessment& assessment) {
  std::vector<Check>& checks = assessment.provenance.checks;
  std::erase_if(checks, [](const Check& check) { return check.id.starts_with(kPublishedPrefix); });
  const WithFutures projected(assessment);
  Advisor advisor(projected.assessment());
  std::optional<NamedEstimates> estimates;
  std::map<std::string, int> counts;
  for (const JsonNode& json : tables.is_object() ? std::vector{tables} : tables.items()) {
    const bool is_table = !json.find("medians") && !json.find("modes");
    std::string id = std::string(kPublishedPrefix) + (is_table ? "table" : "estimates");
    if (const int count = ++counts[id]; count > 1) id += "-" + std::to_string(count);
    Check check{
        id, json.at("title").text(), "", Verdict::explained, {say("check.published"), "Leeway"},
        {}};
    json.read("explanation", check.explanation, &JsonNode::text);
    if (is_table) {
      add_table(json, advisor, check);
    } else {
      if (!estimates) estimates.emplace(advisor);
      add_estimates(json, *estimates, check);
    }
    checks.push_back(std::move(check));
  }
}

}  // namespace leeway
