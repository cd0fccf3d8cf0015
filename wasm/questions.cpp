#include "questions.hpp"

#include <nlohmann/json.hpp>

#include "advice/catch_options.hpp"
#include "advice/official.hpp"
#include "advice/policy.hpp"
#include "advice/scenarios.hpp"
#include "assessment/frameworks.hpp"
#include "conversions.hpp"
#include "doubts.hpp"
#include "storage/management_json.hpp"
#include "storage/records_json.hpp"
#include "text/message_json.hpp"

namespace leeway {
namespace {

Json usual_rules(const Assessment& assessment) {
  Json rules;
  for (const RuleShape shape : {RuleShape::ramp, RuleShape::forty_ten, RuleShape::tier3}) {
    const RuleSettings rule = usual_rule(shape, assessment);
    rules[name_of(shape)] = {{"lower", rule.lower}, {"upper", rule.upper}, {"rate", rule.rate}};
  }
  return rules;
}

Json official_catches(const Pool& pool) {
  Json catches = Json::array();
  for (const auto& [figure, is_computed] : named_catches(pool, pool.terms().settled)) {
    catches.push_back({{"name", figure.name},
                       {"year", figure.year},
                       {"tonnes", figure.tonnes},
                       {"isComputed", is_computed}});
  }
  return catches;
}

Json overview(const Pool& pool) {
  Advisor& first = pool.advisor();
  const Assessment& assessment = first.assessment();
  const int settled_years = pool.terms().settled_years();
  const Management policy = policy_with_defaults(first, settled_years);
  const Framework* framework = framework_of(policy);
  const auto recent = recent_catch(assessment);
  const auto line = [&](const std::string& text) -> Json {
    if (text.empty()) return nullptr;
    Json json = reference_line(pool, text);
    json["threshold"] = parse_threshold(Quantity::B, text);
    return json;
  };
  const Eigen::ArrayXd shares = DrawBiology(assessment, 0).catch_share;
  return {
      {"hasB0", pool.has_B0()},
      {"limit", line(policy.limit)},
      {"upper", line(policy.upper)},
      {"target", line(policy.target)},
      {"policy", describe(policy)},
      {"zones", zones_of(assessment.management)},
      {"hasCatchOptions", framework != nullptr && framework->has_catch_options},
      {"rules", usual_rules(assessment)},
      {"namedRates", first.named_rates()},
      {"official", official_catches(pool)},
      {"recentCatch", recent ? Json{{"year", recent->year}, {"tonnes", recent->tonnes}} : Json()},
      {"fleetShares", std::vector<double>(shares.begin(), shares.end())},
      {"spawnsLate", first.spawns_late()},
      {"firstYear", assessment.year},
      {"lastYear", assessment.year + kMaxHorizon},
      {"planYear", pool.plan_year()},
      {"baseYear", base_year(first, settled_years)},
      {"recruitYears", assessment.history.R.years},
      {"past", past_fan(pool)}};
}

Json portrait(Advisor& advisor) {
  const Schedules by_age = schedules(advisor.assessment());
  return {{"phase", phase_plot(advisor)},
          {"maturity", by_age.maturity},
          {"selectivity", by_age.selectivity},
          {"yield", yield_curve(advisor)}};
}

Json scenarios(const Pool& pool, bool official) {
  const Scenarios all =
      official ? official_scenarios(pool.advisor().assessment()) : project_scenarios(pool);
  const auto years = [](const StatusTest& test) {
    return Json{{"first", test.first}, {"soon", test.soon}, {"later", test.later}};
  };
  return {{"rows", describe(all.rows)},
          {"B35", all.B35},
          {"overfished", all.overfished.fails},
          {"overfishedYears", years(all.overfished)},
          {"approachingOverfished", all.approaching_overfished.fails},
          {"approachingYears", years(all.approaching_overfished)}};
}

Json outcome_json(const OptionOutcome& outcome) {
  const auto or_null = [](std::optional<double> value) { return value ? Json(*value) : Json(); };
  return {{"catch", outcome.catches},
          {"landings", outcome.landings},
          {"discards", outcome.discards},
          {"F", outcome.F},
          {"B", outcome.B},
          {"nextB", outcome.next_B},
          {"BChange", outcome.B > 0 ? Json(outcome.next_B / outcome.B - 1) : Json()},
          {"tacChange", or_null(outcome.tac_change)},
          {"risk", or_null(outcome.risk)}};
}

Json options_table(const Pool& pool, const std::vector<Step>& further) {
  const CatchOptions table = catch_options(pool, further);
  Json settled = Json::array(), options = Json::array();
  for (const OptionOutcome& year : table.settled) settled.push_back(outcome_json(year));
  for (const auto& [id, basis, outcome] : table.options) {
    options.push_back(
        {{"id", id}, {"basis", basis}, {"outcome", outcome ? outcome_json(*outcome) : Json()}});
  }
  return {{"year", pool.plan_year()},
          {"settled", settled},
          {"options", options},
          {"missing", table.missing},
          {"staysBelowLimit", table.stays_below_limit},
          {"FIsMedian", table.F_is_median}};
}

}  // namespace

Json answer(const std::string& question, const JsonNode& request, const Pool& pool) {
  const auto plan = [&] { return read_plan(request.at("plan")); };
  const auto plans = [&] { return read_each(request.at("plans"), read_plan); };
  const auto columns = [&] { return read_each(request.at("columns"), read_column); };
  const auto integer = [&](const char* key) { return request.at(key).integer(); };

  if (question == "overview") return overview(pool);
  if (question == "doubts") return doubts_about_request(request, pool);
  if (question == "portrait") return portrait(pool.advisor());
  const std::optional<FitRecord>& fit = pool.advisor().assessment().fit;
  if (question == "fit") return fit ? describe(*fit) : Json();
  if (question == "marginals") return fit ? marginals_of(*fit) : std::vector<Marginal>();
  if (question == "trace") return trace_of(fit.value(), request.at("name").text());
  if (question == "metrics") {
    return read_each(request.at("texts"),
                     [](const JsonNode& text) { return parse_metric(text.text()); });
  }
  if (question == "referencePoints") {
    std::optional<double> spr;
    request.read("spr", spr, &JsonNode::number);
    return summarise_reference_points(pool, spr);
  }
  if (question == "history") return summarise_history(pool);
  if (question == "project") return summarise_projection(pool, plan(), integer("to"));
  if (question == "table") return decision_table(pool, plans(), columns());
  if (question == "biomassTable") {
    const std::vector<int> years = request.at("years").integers();
    return read_each(request.at("plans"), [&](const JsonNode& json) {
      return biomass_changes(pool, read_plan(json), years,
                             base_year(pool.advisor(), pool.terms().settled_years()));
    });
  }
  if (question == "outlook") {
    std::vector<int> years;
    request.read("changeYears", years, &JsonNode::integers);
    return outlook(
        pool, {plan(), columns(), integer("horizon"), integer("to"), integer("futures"), years});
  }
  if (question == "scenarios") return scenarios(pool, request.at("official").boolean());
  if (question == "catchOptions") return options_table(pool, read_steps(request.at("further")));
  if (question == "ruleCurve") return rule_curve(pool, read_rule(request.at("rule")));
  if (question == "errorProposal") return propose_errors(pool);
  if (question == "tune") return tune(pool, read_tune_request(request));
  if (question == "solve") {
    const auto by = request.find("by");
    return solve(pool, read_each(request.at("limits"), read_limit),
                 static_cast<SolveFor>(by ? by->choice({"catch", "F"}) : 0));
  }
  throw std::logic_error("unknown question " + question);
}

}  // namespace leeway
