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
  rule.biomass_at = own.biomass_at;
  const Assessment& a = advisor.assessment();
  if (const auto before = a.history.B.index_of(a.year - 1);
      before && rule.biomass_at == BiomassAt::year_before)
    rule.earlier_biomass = a.history.B.values.across(a.draws, *before);
  if (settings.interval < 1 || settings.interval > 10)
    throw InputError(say("refuse.interval", {{"years", settings.interval}}));
  rule.interval = settings.interval;
  rule.sees_estimate = true;
  if (distribution_of(rule.lower).median() > distribution_of(rule.upper).median()) {
    throw InputError(say("refuse.controlPoints"));
  }
  return rule;
}

Strategy strategy_of_step(Advisor& advisor, const Step& step) {
  if (step.is_catch()) return Strategy::constant_catch(step.tonnes);
  Strategy strategy = Strategy::constant_F(1);
  strategy.by_draw = {advisor.threshold_by_draw(Quantity::F, step.F)};
  return strategy;
}

}  // namespace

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
  const bool has_Fmsy = assessment.has_curve() || !assessment.source_Fmsy.empty() ||
                        management.points.contains("Fmsy");
  switch (rule.shape) {
    case RuleShape::ramp:
      fill(limit_of(assessment), upper_of(assessment), has_Fmsy ? "Fmsy" : "");
      fill("0", "0", "F40%");
      break;
    case RuleShape::forty_ten:
      if (assessment.has_B0()) fill("0.1B0", "0.4B0", "");
      fill("B10%", "B40%", "F40%");
      break;
    case RuleShape::tier3: fill("0.05B40%", "B40%", "F40%"); break;
  }
  return rule;
}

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

Strategy strategy_for(Advisor& advisor, const Plan& plan, const std::vector<Step>& settled) {
  Strategy strategy = plan.rule ? Strategy::by_rule(rule_for(advisor, *plan.rule)) : plan.strategy;
  // A strategy counts its levels from the assessment's year.
  if (!strategy.levels.empty()) strategy.levels.insert(strategy.levels.begin(), settled.size(), 0);
  if (!plan.steps.empty()) strategy = strategy_of_step(advisor, plan.steps.back());
  for (const Step& step : settled)
    strategy.opening.emplace_back(strategy_of_step(advisor, step)).is_settled = true;
  for (std::size_t t = 0; t + 1 < plan.steps.size(); ++t)
    strategy.opening.push_back(strategy_of_step(advisor, plan.steps[t]));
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

CatchParts catch_parts(Advisor& advisor, const Strategy& strategy, int last_year) {
  const Assessment& a = advisor.assessment();
  Projector projector(a, advisor.projector().assumptions(), Projector::Path::seasonal);
  Eigen::ArrayXXd landings(a.draws, projector.years_through(last_year)), discards = landings;
  projector.project(
      {&strategy, 1}, last_year,
      [&](const Futures& futures) {
        futures.copy_into(landings, [](const ProjectedYear& year) { return year.landed; });
        futures.copy_into(discards,
                          [](const ProjectedYear& year) { return year.dead - year.landed; });
      },
      {.F = false, .landings = true});
  // A source may weigh its landings apart from its catch, and make them the heavier.
  discards = discards.max(0);
  return {landings, discards};
}

RuleCurve rule_curve(const Pool& pool, const RuleSettings& settings) {
  std::vector<HarvestRule> rules;
  for (const auto& member : pool.members()) rules.push_back(rule_for(*member.advisor, settings));
  const bool in_tonnes = !pool.has_B0();
  const auto median_of = [&](Eigen::ArrayXd HarvestRule::*point) {
    return pool
        .distribution([&](std::size_t run) -> Eigen::ArrayXd {
          if (in_tonnes) return rules[run].*point;
          return rules[run].*point / pool.advisor(run).unfished();
        })
        .median();
  };
  RuleCurve curve{with_defaults(settings, pool.advisor().assessment()),
                  in_tonnes,
                  median_of(&HarvestRule::lower),
                  median_of(&HarvestRule::upper),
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
  const double usual = in_tonnes ? 1.5 * first_biomass(pool.advisor().assessment(), 0) : 1;
  curve.points.push_back({std::max(usual, 1.25 * curve.upper), 1});
  return curve;
}

}  // namespace leeway
