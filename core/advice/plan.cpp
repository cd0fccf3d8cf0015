#include "advice/plan.hpp"

#include <algorithm>

#include "advice/policy.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

/// The stock's own rule if it has this shape, and else a bare one.
DefaultRule own_rule(RuleShape shape, const Management& management) {
  if (management.rule && management.rule->shape == shape) return *management.rule;
  DefaultRule bare;
  bare.shape = shape;
  return bare;
}

RuleSettings with_defaults(RuleSettings rule, const Assessment& assessment) {
  const Management& management = assessment.management;
  const auto fill = [&](const std::string& lower, const std::string& upper,
                        const std::string& rate) {
    if (rule.lower.empty()) rule.lower = lower;
    if (rule.upper.empty()) rule.upper = upper;
    if (rule.rate.empty()) rule.rate = rate;
  };
  const DefaultRule own = own_rule(rule.shape, management);
  fill(own.lower, own.upper, management.rule ? management.rule->rate : "");
  if (management.spr_target) fill("", "", "F" + show(100 * *management.spr_target) + "%");
  switch (rule.shape) {
    case RuleShape::ramp: fill(limit_of(assessment), upper_of(assessment), "Fmsy"); break;
    case RuleShape::forty_ten: fill("0.1B0", "0.4B0", "F40%"); break;
    case RuleShape::tier3: fill("0.05B40%", "B40%", "F40%"); break;
  }
  return rule;
}

TacLimits limits_of(const RuleSettings& rule, const Assessment& assessment) {
  TacLimits limits{rule.floor, rule.ceiling.value_or(TacLimits().ceiling), rule.max_change};
  if (!(limits.floor >= 0 && limits.floor <= std::min(limits.ceiling, 1e15))) {
    throw InputError(say("refuse.floor"));
  }
  if (rule.max_change && !(*rule.max_change >= 0 && *rule.max_change <= 1)) {
    throw InputError(say("refuse.maxChange", {{"share", *rule.max_change}}));
  }
  const auto recent = recent_catch(assessment);
  limits.previous_tac = assessment.management.current_tac.value_or(recent ? recent->tonnes : 0);
  return limits;
}

HarvestRule rule_for(Advisor& advisor, const RuleSettings& given) {
  const RuleSettings settings = with_defaults(given, advisor.assessment());
  const RuleRate rate = advisor.rule_rate(settings.rate);
  HarvestRule rule{settings.shape, advisor.threshold_by_draw(Quantity::B, settings.lower),
                   advisor.threshold_by_draw(Quantity::B, settings.upper), rate.by_draw,
                   limits_of(settings, advisor.assessment())};
  const DefaultRule own = own_rule(settings.shape, advisor.assessment().management);
  rule.closed_below = closure_by_draw(advisor, settings.shape);
  rule.on_measure = rate.on_measure;
  rule.buffer = own.buffer;
  rule.buffer_on = own.buffer_on;
  rule.share_on = own.share_on;
  if (distribution_of(rule.lower).median() > distribution_of(rule.upper).median()) {
    throw InputError(say("refuse.controlPoints"));
  }
  return rule;
}

}  // namespace

Eigen::ArrayXd closure_by_draw(Advisor& advisor, RuleShape shape) {
  const std::string below = own_rule(shape, advisor.assessment().management).closed_below;
  return below.empty() ? Eigen::ArrayXd() : advisor.threshold_by_draw(Quantity::B, below);
}

RuleSettings usual_rule(RuleShape shape, const Assessment& assessment) {
  RuleSettings rule;
  rule.shape = shape;
  return with_defaults(rule, assessment);
}

Strategy at_rate_by_draw(const RuleRate& rate) {
  const Eigen::ArrayXd below_any_B = Eigen::ArrayXd::Constant(rate.by_draw.size(), -1);
  HarvestRule rule{RuleShape::ramp, below_any_B, below_any_B, rate.by_draw, {}};
  rule.on_measure = rate.on_measure;
  return Strategy::by_rule(rule);
}

Strategy strategy_for(Advisor& advisor, const Plan& plan, const std::vector<double>& settled) {
  Strategy strategy = plan.rule ? Strategy::by_rule(rule_for(advisor, *plan.rule)) : plan.strategy;
  // A strategy counts its levels from the assessment's year.
  if (!strategy.levels.empty()) strategy.levels.insert(strategy.levels.begin(), settled.size(), 0);
  for (const double tonnes : settled) {
    strategy.opening.emplace_back(Strategy::constant_catch(tonnes)).is_settled = true;
  }
  return strategy;
}

std::vector<Trajectories> project(const Pool& pool, const Plan& plan, int last_year) {
  std::vector<Trajectories> futures;
  for (const auto& [advisor, weight] : pool.members()) {
    const Strategy strategy = strategy_for(*advisor, plan, pool.terms().settled);
    futures.push_back(advisor->projector().project(strategy, last_year));
  }
  return futures;
}

RuleCurve rule_curve(const Pool& pool, const RuleSettings& settings) {
  std::vector<HarvestRule> rules;
  for (const auto& member : pool.members()) rules.push_back(rule_for(*member.advisor, settings));
  const auto median_depletion = [&](Eigen::ArrayXd HarvestRule::*point) {
    return pool
        .distribution([&](std::size_t run) -> Eigen::ArrayXd {
          return rules[run].*point / pool.advisor(run).B0();
        })
        .median();
  };
  RuleCurve curve{with_defaults(settings, pool.advisor().assessment()),
                  median_depletion(&HarvestRule::lower),
                  median_depletion(&HarvestRule::upper),
                  pool.distribution([&](std::size_t run) {
                        Advisor& advisor = pool.advisor(run);
                        return advisor.threshold_by_draw(
                            Quantity::F, with_defaults(settings, advisor.assessment()).rate);
                      })
                      .median(),
                  {{0, 0}}};
  constexpr int kSteps = 24;
  for (int step = 0; step <= kSteps; ++step) {
    const double B = curve.lower + (curve.upper - curve.lower) * step / kSteps;
    curve.points.push_back({B, rule_share(settings.shape, B, curve.lower, curve.upper)[0]});
  }
  curve.points.push_back({curve.upper, 1});
  curve.points.push_back({std::max(1.0, 1.25 * curve.upper), 1});
  return curve;
}

}  // namespace leeway
