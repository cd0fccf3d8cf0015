#include "conversions.hpp"

#include <array>
#include <nlohmann/json.hpp>

#include "storage/management_json.hpp"

namespace leeway {

namespace {

std::optional<double> number_if_given(const JsonNode& json, const std::string& key) {
  const auto node = json.find(key);
  return node ? std::optional(node->number()) : std::nullopt;
}

}  // namespace

ImportOptions read_import_options(const JsonNode& json) {
  ImportOptions options;
  if (const auto burn_in = json.find("burnIn")) options.burn_in = burn_in->integer();
  if (const auto unit = json.find("massUnit")) options.tonnes_per_unit = read_mass_unit(*unit);
  if (const auto unit = json.find("weightUnit")) options.kg_per_unit = read_weight_unit(*unit);
  json.read("pointEstimate", options.point_estimate, &JsonNode::boolean);
  json.read("cv", options.cv, &JsonNode::number);
  if (const auto data = json.find("linkData"))
    options.link_data = static_cast<std::uint32_t>(data->number_within(0, 0xffffffff));
  return options;
}

Assumptions read_assumptions(const JsonNode& json) {
  Assumptions assumptions;
  if (const auto years = json.find("resample")) {
    assumptions.resample_recruits = {years->at("from").integer(), years->at("to").integer()};
  }
  assumptions.recruitment_scale = number_if_given(json, "recruitmentScale").value_or(1);
  assumptions.share_caught = number_if_given(json, "shareCaught").value_or(1);
  if (const auto shares = json.find("fleetShares")) assumptions.fleet_shares = shares->numbers();
  if (const auto error = json.find("estimate")) {
    error->read("cv", assumptions.estimate.cv, &JsonNode::number);
    error->read("autocorrelation", assumptions.estimate.autocorrelation, &JsonNode::number);
    error->read("bias", assumptions.estimate.bias, &JsonNode::number);
    error->read("lag", assumptions.estimate.lag, &JsonNode::integer);
  }
  if (const auto climate = json.find("climate")) {
    climate->at("name").text();
    assumptions.climate = {climate->at("change").number(), climate->at("low").number(),
                           climate->at("high").number()};
  }
  json.read("catchCv", assumptions.catch_cv, &JsonNode::number);
  return assumptions;
}

RuleSettings read_rule(const JsonNode& json) {
  const auto text = [&](const std::string& key) {
    return json.find(key) ? json.at(key).text() : "";
  };
  return {read_rule_shape(json.at("shape")),
          text("lower"),
          text("upper"),
          text("rate"),
          number_if_given(json, "floor").value_or(0),
          number_if_given(json, "ceiling"),
          number_if_given(json, "maxChange"),
          json.find("interval") ? json.at("interval").integer() : 1};
}

Plan read_plan(const JsonNode& json) {
  if (const auto rule = json.find("rule")) return Plan(read_rule(*rule));
  if (const auto steps = json.find("steps")) return Plan(read_steps(*steps));
  if (const auto F = json.find("F"))
    return Strategy{Strategy::Control::fishing_mortality, F->numbers()};
  return Strategy::catch_by_year(json.at("catch").numbers());
}

Column read_column(const JsonNode& json) {
  return {parse_metric(json.at("metric").text()), json.at("year").integer()};
}

RiskLimit read_limit(const JsonNode& json) {
  return {read_column(json), json.at("probability").number()};
}

TuneRequest read_tune_request(const JsonNode& json) {
  TuneRequest request{read_rule(json.at("rule")), read_each(json.at("limits"), read_limit),
                      number_if_given(json, "maxVariability"), json.at("to").integer()};
  json.read("keepPoints", request.keep_points, &JsonNode::boolean);
  return request;
}

void to_json(Json& json, const Threshold& threshold) {
  constexpr std::array kReferences{"absolute", "unfished", "msy", "year", "spr", "f01", "named"};
  json = {{"reference", kReferences.at(static_cast<int>(threshold.reference))},
          {"multiple", threshold.multiple},
          {"year", threshold.year},
          {"spr", threshold.spr},
          {"name", threshold.name}};
}

void to_json(Json& json, const Metric& metric) {
  json = {{"text", metric.text},
          {"quantity", name_of(metric.quantity)},
          {"below", metric.below},
          {"anyYear", metric.any_year},
          {"threshold", metric.threshold}};
}

void to_json(Json& json, const Distribution& distribution) {
  constexpr std::array kNames{"q025", "q05", "q25", "q50", "q75", "q95", "q975"};
  json = {{"mean", distribution.mean}};
  for (std::size_t i = 0; i < kNames.size(); ++i) json[kNames.at(i)] = distribution.quantiles.at(i);
}

void to_json(Json& json, const Estimate& estimate) {
  json = estimate.distribution;
  json["quantity"] = estimate.quantity;
  json["year"] = estimate.year ? Json(*estimate.year) : Json();
}

void to_json(Json& json, const Cell& cell) {
  json = {{"probability", cell.probability.value},
          {"mcError", cell.probability.mc_error},
          {"meanCatch", cell.mean_catch},
          {"shortfall", cell.shortfall},
          {"value", cell.value},
          {"ratio", cell.ratio}};
}

void to_json(Json& json, const Biomass& biomass) {
  json = {{"tonnes", biomass.tonnes},
          {"depletion", biomass.depletion ? Json(*biomass.depletion) : Json()}};
}

void to_json(Json& json, const BiomassChange& change) {
  json = {{"tonnes", change.tonnes}, {"change", change.change}, {"shortfall", change.shortfall}};
}

void to_json(Json& json, const Fan& fan) {
  json = Json::array();
  for (std::size_t i = 0; i < fan.zones.size(); ++i) {
    Json& year = json.emplace_back(fan.biomass[i]);
    year["year"] = fan.zones[i].year;
    year["critical"] = fan.zones[i].critical;
    year["cautious"] = fan.zones[i].cautious;
    year["healthy"] = fan.zones[i].healthy;
  }
}

void to_json(Json& json, const Outlook& outlook) {
  Json futures = Json::array();
  for (const SingleFuture& future : outlook.futures) {
    futures.push_back({{"tonnes", future.tonnes}, {"depletion", future.depletion}});
  }
  json = {{"fan", outlook.fan},
          {"row", outlook.row},
          {"futures", futures},
          {"changes", outlook.changes},
          {"meanCatch", outlook.mean_catch},
          {"catchVariability", outlook.catch_variability},
          {"closure", outlook.closure},
          {"shortfall", outlook.shortfall},
          {"yearsToRebuild", outlook.years_to_rebuild ? Json(*outlook.years_to_rebuild) : Json()}};
}

void to_json(Json& json, const RuleCurve& curve) {
  json = {{"lower", parse_threshold(Quantity::B, curve.settings.lower)},
          {"upper", parse_threshold(Quantity::B, curve.settings.upper)},
          {"rate", parse_threshold(Quantity::F, curve.settings.rate)},
          {"inTonnes", curve.in_tonnes},
          {"lowerAt", curve.lower},
          {"upperAt", curve.upper},
          {"fullF", curve.full_F},
          {"points", curve.points}};
}

void to_json(Json& json, const Solution& solution) {
  constexpr std::array kStatuses{"solved", "none", "unlimited"};
  const auto level_if = [&](SolveFor by) {
    return solution.status == Solution::Status::solved && solution.by == by ? Json(solution.level)
                                                                            : Json();
  };
  json = {{"status", kStatuses.at(static_cast<int>(solution.status))},
          {"tonnes", level_if(SolveFor::catch_weight)},
          {"F", level_if(SolveFor::F)},
          {"achieved", solution.achieved},
          {"binding", solution.binding}};
}

void to_json(Json& json, const RuleTrial& trial) {
  json = {{"lower", trial.rule.lower},        {"upper", trial.rule.upper},
          {"rate", trial.rule.rate},          {"meanCatch", trial.mean_catch},
          {"variability", trial.variability}, {"closure", trial.closure},
          {"chances", trial.chances},         {"qualifies", trial.qualifies},
          {"onFrontier", trial.on_frontier}};
}

void to_json(Json& json, const Tuning& tuning) {
  json = {{"start", tuning.start},
          {"best", tuning.best ? Json(*tuning.best) : Json()},
          {"trials", tuning.trials}};
}

void to_json(Json& json, const ErrorProposal& proposal) {
  json = {{"cv", proposal.cv}, {"autocorrelation", proposal.autocorrelation}};
}

void to_json(Json& json, const PhasePlot::Point& point) {
  json = {{"year", point.year}, {"B", point.B_ratio}, {"F", point.F_ratio}};
}

void to_json(Json& json, const PhasePlot& plot) {
  json = {{"path", plot.path}, {"cloud", plot.cloud}, {"quadrants", plot.quadrants}};
}

void to_json(Json& json, const YieldPoint& point) {
  json = {{"effort", point.effort}, {"yield", point.yield}, {"biomass", point.biomass}};
}

void to_json(Json& json, const Trace& trace) {
  json = {{"chains", trace.chains}, {"autocorrelation", trace.autocorrelation}};
}

void to_json(Json& json, const Marginal& marginal) {
  json = {{"name", marginal.name}, {"posterior", marginal.posterior}, {"prior", marginal.prior}};
}

void to_json(Json& json, const RunHistory& run) {
  json = {{"peel", run.peel},
          {"B0", run.B0},
          {"years", run.years},
          {"B", run.B},
          {"depletion", run.depletion}};
}

void to_json(Json& json, const RunComparison& comparison) {
  json = {{"runs", comparison.runs}, {"mohnsRho", comparison.mohns_rho}};
}

}  // namespace leeway
