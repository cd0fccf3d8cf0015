#pragma once

#include <optional>
#include <string>
#include <vector>

#include "advice/pool.hpp"

namespace leeway {

/// A harvest rule as people state it. What is left empty is taken from the stock's own rule: its
/// rate (or that of the SPR target) whatever the shape, and all else if the shape is the same.
/// Failing that, it takes the default beside it. With no B0, B100% stands for it; with no Fmsy,
/// F40% does; and with no reference points the ramp is flat.
struct RuleSettings {
  RuleShape shape = RuleShape::ramp;
  std::string lower;  ///< the policy's limit for the ramp; 0.1B0 for 40-10; 0.05B40% for Tier 3
  std::string upper;  ///< its upper reference for the ramp; 0.4B0 for 40-10; B40% for Tier 3
  std::string rate;   ///< Fmsy for the ramp; F40% for the others
  double floor = 0;
  std::optional<double> ceiling = {};
  /// Measured first from the last settled catch, or the current TAC, or the last past catch.
  std::optional<double> max_change = {};
  int interval = 1;  ///< years for which each TAC stands
};

/// A strategy before any run's reference points have been put into it.
struct Plan {
  Plan(Strategy levels) : strategy(std::move(levels)) {}  // implicit: most plans are just this
  explicit Plan(RuleSettings settings) : rule(std::move(settings)) {}
  explicit Plan(std::vector<Step> by_year) : steps(std::move(by_year)) {}

  Strategy strategy;
  std::optional<RuleSettings> rule;
  std::vector<Step> steps;  ///< if not empty, one for each year; the last repeats
};

/// The B below which the stock's own rule, if it has this shape, allows no fishing; else empty.
Eigen::ArrayXd closure_by_draw(Advisor& advisor, RuleShape shape);

/// The rule with its control points and rate spelt out.
RuleSettings with_defaults(RuleSettings rule, const Assessment& assessment);

/// The control points and rate that a rule of this shape takes where none are given.
RuleSettings usual_rule(RuleShape shape, const Assessment& assessment);

/// Fishing at each draw's own F, whatever the biomass.
Strategy at_rate_by_draw(const RuleRate& rate);

/// The `settled` years, and then the plan. Throws InputError for a rule that makes no sense for
/// this run.
Strategy strategy_for(Advisor& advisor, const Plan& plan, const std::vector<Step>& settled = {});

/// Every run's futures under the plan.
std::vector<Trajectories> project(const Pool& pool, const Plan& plan, int last_year);

/// Tonnes, with a row per draw and a column per year.
struct CatchParts {
  Eigen::ArrayXXd landings, discards;
};
CatchParts catch_parts(Advisor& advisor, const Strategy& strategy, int last_year);

/// A rule drawn at the medians of its control points.
struct RuleCurve {
  RuleSettings settings;  ///< with the defaults filled in
  bool in_tonnes;         ///< for want of a B0; otherwise biomass is B / B0
  double lower, upper;
  double full_F;
  std::vector<std::array<double, 2>> points;  ///< biomass, and the share of full fishing
};
RuleCurve rule_curve(const Pool& pool, const RuleSettings& settings);

}  // namespace leeway
