#include "plausibility/question.hpp"

#include "support/strings.hpp"

namespace leeway::plausibility {
namespace {

/// Per year. It leaves 5% of the fish that are fully selected.
constexpr double kHighestLikelyF = 3;

}  // namespace

void QuestionReview::add(Message doubt) {
  if (std::find(doubts_.begin(), doubts_.end(), doubt) == doubts_.end())
    doubts_.push_back(std::move(doubt));
}

void QuestionReview::check_biomass(double value, const std::string& text) {
  const auto amount = [&](double B) {
    return scale_.in_eggs ? say("doubt.eggs", {{"value", B}}) : say("doubt.tonnes", {{"value", B}});
  };
  const bool is_small = value > 0 && value < 0.02 * std::min(scale_.B0, scale_.B);
  const bool is_large = value > 20 * std::max(scale_.B0, scale_.B);
  // Round numbers, such as 2000, are more likely to be tonnes.
  const bool is_year = value == std::floor(value) && (is_small || std::fmod(value, 10) != 0) &&
                       value <= assessment_.year && value > assessment_.year - 30;
  if (is_year) {
    add(say("doubt.threshold.year", {{"text", text}, {"amount", amount(value)}, {"year", value}}));
  }
  if (is_year || !(is_small || is_large)) return;
  Message doubt = scale_.has_B0
                      ? say("doubt.threshold.far",
                            {{"text", text}, {"amount", amount(value)}, {"B0", amount(scale_.B0)}})
                      : say("doubt.threshold.farFromB",
                            {{"text", text}, {"amount", amount(value)}, {"B", amount(scale_.B)}});
  if (is_small && value <= 100 && scale_.has_B0)
    doubt +=
        say("doubt.threshold.share", {{"better", show(value > 2 ? value / 100 : value) + "B0"}});
  if (!scale_.in_eggs && is_large) doubt += say("doubt.threshold.kg");
  if (!scale_.in_eggs && is_small && value >= 1) doubt += say("doubt.threshold.kt");
  add(std::move(doubt));
}

void QuestionReview::check(Quantity quantity, const Threshold& threshold, const std::string& text) {
  using Reference = Threshold::Reference;
  const double value = threshold.multiple;
  const auto as_percentage = [&] {
    add(say("doubt.percentage", {{"text", text}, {"value", value}, {"better", show(value / 100)}}));
  };
  if (threshold.reference == Reference::absolute) {
    if (quantity == Quantity::B) check_biomass(value, text);
    if (quantity == Quantity::F && value > kHighestLikelyF) as_percentage();
    if (quantity == Quantity::u && value > 1) as_percentage();
  } else if (value >= (threshold.reference == Reference::unfished ? 5 : 10)) {
    as_percentage();
  } else if (threshold.reference == Reference::spr && threshold.spr < 0.01) {
    add(say("doubt.spr", {{"text", text}, {"better", show(1e4 * threshold.spr)}}));
  }
}

void QuestionReview::metric(const Metric& metric) {
  check(metric.quantity, metric.threshold, quote(metric.text));
}

void QuestionReview::threshold(Quantity quantity, const std::string& text) {
  if (!text.empty()) check(quantity, parse_threshold(quantity, text), quote(text));
}

void QuestionReview::limit(const RiskLimit& limit) {
  const Metric& event = limit.column.metric;
  metric(event);
  const double p = limit.probability;
  if (is_risk(event) && p >= 0.9)
    add(say("doubt.atMost",
            {{"text", quote(event.text)}, {"chance", p}, {"better", p < 1 ? tidy(1 - p) : 0.01}}));
  if (!is_risk(event) && p <= 0.1)
    add(say("doubt.atLeast",
            {{"text", quote(event.text)}, {"chance", p}, {"better", tidy(1 - p)}}));
}

void QuestionReview::catches(const std::vector<double>& tonnes) {
  if (tonnes.empty()) return;
  const double most = *std::max_element(tonnes.begin(), tonnes.end());
  const bool is_below_past = scale_.lately_caught == 0 || most < 0.01 * scale_.lately_caught;
  if (most > 0 && most < 0.001 * scale_.total && is_below_past)
    add(say("doubt.catch.small",
            {{"caught", most}, {"tonnes", scale_.total}, {"better", show(1000 * most, 12)}}));
  if (most > 5 * scale_.total && most > scale_.total0)
    add(say("doubt.catch.large", {{"caught", most}, {"tonnes", scale_.total}}));
}

void QuestionReview::point(const std::string& name, double value) {
  check(name.starts_with('B') ? Quantity::B : Quantity::F, {.multiple = value},
        name + " = " + show(value));
}

void QuestionReview::steps(const std::vector<Step>& steps) {
  std::vector<double> tonnes;
  for (const Step& step : steps) {
    if (step.is_catch()) tonnes.push_back(step.tonnes);
    threshold(Quantity::F, step.F);
  }
  catches(tonnes);
}

void QuestionReview::plans(const std::vector<Plan>& plans) {
  std::vector<double> tonnes;
  double F = 0;
  for (const Plan& plan : plans) {
    if (plan.rule) rule(*plan.rule);
    steps(plan.steps);
    for (const double level : plan.strategy.levels) {
      if (plan.strategy.control == Strategy::Control::catch_weight) {
        tonnes.push_back(level);
      } else {
        F = std::max(F, level);
      }
    }
  }
  catches(tonnes);
  check(Quantity::F, {.multiple = F}, "F = " + show(F));
}

void QuestionReview::rule(const RuleSettings& rule) {
  // Control points next to nothing are the usual way to turn the ramp off, as B0.1% or 1 t.
  for (const std::string& point : {rule.lower, rule.upper}) {
    const double tonnes = parse_number(point).value_or(0.5);
    const bool is_off = point.ends_with('%') || tonnes < 0.02 || (tonnes >= 1 && tonnes < 5);
    if (!is_off) threshold(Quantity::B, point);
  }
  threshold(Quantity::F, rule.rate);
  catches({rule.floor});
  if (rule.ceiling && *rule.ceiling < scale_.total) catches({*rule.ceiling});
}

void QuestionReview::assumptions(const Assumptions& assumptions) {
  if (const double share = assumptions.share_caught; share > 2)
    add(say("doubt.shareCaught", {{"value", share}, {"better", show(share / 100)}}));
  if (const double bias = assumptions.estimate.bias; bias >= 1)
    add(say("doubt.bias", {{"value", bias}, {"times", 1 + bias}, {"better", tidy(bias - 1)}}));
}

}  // namespace leeway::plausibility
