#include <algorithm>

#include "assessment/validate.hpp"
#include "preparing_step.hpp"
#include "samples/condition.hpp"
#include "samples/proportion_female.hpp"
#include "samples/schedules.hpp"
#include "support/error.hpp"

namespace leeway {
namespace {

using samples::Curve;
using samples::SexBiology;

/// The data behind a curve, each as x, y and a residual, and the curve itself. Large samples are
/// thinned evenly.
Json plot_of(const samples::Fish& fish, const SexBiology& own, const Curve& curve) {
  constexpr Eigen::Index kMostPoints = 2000;
  const bool of_weight = curve.shape == Curve::Shape::power;
  Eigen::ArrayXd x, y;
  if (curve.name.starts_with("maturity")) {
    const samples::Staged& staged =
        curve.name.starts_with("maturity-age") ? own.by_age : own.by_length;
    x = staged.at;
    y = staged.mature / staged.fish;
  } else {
    const samples::Values &across = of_weight ? fish.length : fish.age,
                          &up = of_weight ? fish.weight : fish.length;
    const std::vector<int> rows = fish.having(own.sex, {&across, &up});
    x = samples::picked(across, rows);
    y = samples::picked(up, rows);
  }
  const bool on_logs = of_weight || curve.name == "growth-lognormal";
  Json points = Json::array(), line = Json::array();
  for (Eigen::Index i = 0; i < x.size(); i += 1 + (x.size() - 1) / kMostPoints)
    points.push_back(
        {x[i], y[i], on_logs ? std::log(y[i] / curve.at(x[i])) : y[i] - curve.at(x[i])});
  for (const double at : Eigen::ArrayXd::LinSpaced(60, x.minCoeff(), x.maxCoeff()).eval())
    line.push_back({at, curve.at(at)});
  return {{"fit", curve.name}, {"sex", name_of(own.sex)}, {"rows", x.size()},
          {"onLogs", on_logs}, {"points", points},        {"curve", line}};
}

Json describe_weights(const std::vector<samples::MeanWeight>& weights) {
  RecordList records{"year", "sex", "age", "n", "weight", "se"};
  for (const auto& [year, sex, age, n, weight, se] : weights)
    records.add({year == 0 ? Json() : Json(year), name_of(sex), age, n, weight, se});
  return records.list;
}

/// One for each sex, or none.
std::vector<Curve> weight_curves(const PreparingStep& step,
                                 const std::vector<SexBiology>& biology) {
  std::vector<Curve> curves;
  if (const auto given = step.json.find("length_weight")) {
    const std::vector<double> values = given->numbers();
    if (values.size() != 4)
      given->fail("these are not four numbers", "Give log_a and b of females, then of males");
    for (const int i : {0, 2})
      curves.push_back({"", Curve::Shape::power, 0, {{"", values[i], 0}, {"", values[i + 1], 0}}});
    return curves;
  }
  for (const SexBiology& own : biology) {
    if (own.find("weight") == nullptr) return {};
    curves.push_back(*own.find("weight"));
  }
  return curves;
}

/// A table that does not suit this one analysis still has its others.
Json describe_females(const samples::Fish& fish, const std::vector<Curve>& curves) {
  RecordList records{"year", "weighted", "equal_quarters", "pooled"};
  try {
    for (const auto& [year, weighted, equal, pooled] : samples::proportion_female(fish, curves))
      records.add({year, weighted, equal, pooled});
  } catch (const InputError& error) {
    fish.rows.note(std::string("the proportion female is left out. ") + error.what());
  }
  return records.list;
}

}  // namespace

std::string prepare_biology(const Files& files, const JsonNode& request,
                            const mixed::Progress& report) {
  PreparingStep step(
      files, request,
      {"fish", "mature_from", "trim", "ogive", "observed_to", "temperature", "length_weight",
       "pool_sexes", "ages", "years", "weights", "spatial_condition", "spacing"});
  const samples::BiologyOptions options{
      step.number("mature_from", 0, 1e6).value_or(3), step.flag("trim", true),
      static_cast<samples::BiologyOptions::Ogive>(
          step.choice("ogive", {"binomial", "squares", "half-gaussian"})),
      step.integer("observed_to", 0, kMaxAges), step.number("temperature", 0.1, 40)};
  const std::optional<samples::Span> ages = read_span(step.json, "ages", 0, kMaxAges);
  const std::optional<samples::Span> years = read_span(step.json, "years", kFirstYear, kLastYear);
  const bool by_year = step.choice("weights", {"curves", "means"}) == 1;
  if (by_year && !(ages && years))
    step.json.at("weights").fail("it needs the model's ages and years", "Give those too");
  std::optional<samples::BodyCondition::Spatial> spatial;
  if (step.flag("spatial_condition")) spatial = {step.number("spacing", 0.01, 1e4), report};
  if (!spatial) step.refuse({"spacing"}, "without the spatial model of condition");

  samples::Rows& rows = step.main_table("fish");
  step.check_headings();
  samples::Fish fish(rows, step.flag("pool_sexes"));
  const std::vector<SexBiology> biology = fit_biology(fish, options);
  RecordList fits{"fit", "sex", "n", "parameter", "value", "se"},
      mortality{"sex", "oldest", "estimator", "M"}, maturity{"sex", "age", "maturity"},
      condition{"year", "fish", "mean_K", "se", "model_K", "model_se"};
  Json plots = Json::array();
  for (const SexBiology& own : biology) {
    for (const Curve& curve : own.curves) {
      for (const auto& [name, value, se] : curve.parameters)
        fits.add({curve.name, name_of(own.sex), curve.n, name, value, se});
      if (step.with_plots) plots.push_back(plot_of(fish, own, curve));
    }
    for (const auto& [estimator, M] : own.mortality)
      mortality.add({name_of(own.sex), own.oldest, estimator, M});
    if (std::isnan(own.oldest)) continue;
    const samples::Span span = ages.value_or(samples::Span{1, static_cast<int>(own.oldest)});
    int age = span.first;
    for (const double share : ogive_of(own, options, span))
      maturity.add({name_of(own.sex), age++, share});
  }
  Json reply{{"fits", fits.list},
             {"mortality", mortality.list},
             {"maturity", maturity.list},
             {"means", describe_weights(
                           mean_weights(fish, ages ? std::optional(ages->last) : std::nullopt))},
             {"weights", describe_weights(!ages || !rows.has(samples::Field::weight)
                                              ? std::vector<samples::MeanWeight>()
                                          : by_year ? weights_by_year(fish, biology, *ages, *years)
                                                    : weights_by_curves(fish, biology, *ages))},
             {"female", describe_females(fish, weight_curves(step, biology))},
             {"plots", plots}};
  const samples::BodyCondition body(fish, biology, spatial);
  for (const auto& [year, n, mean, se, modelled, modelled_se] : body.years)
    condition.add({year, n, mean, se, modelled, modelled_se});
  reply["condition"] = condition.list;
  reply["parameters"] = describe(body.figures);
  return step.finish(reply);
}

}  // namespace leeway
