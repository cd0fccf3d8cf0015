#pragma once

#include <Eigen/Core>
#include <algorithm>
#include <limits>
#include <optional>

#include "assessment/management.hpp"
#include "support/lanes.hpp"

namespace leeway {

/// The share of full fishing that a rule allows at spawning biomass B: 0 up to `lower`, 1 from
/// `upper`, and between them
///   ramps   (B - lower) / (upper - lower), a share of F
///   40-10   the same times upper / B, a share of the catch at the full F, or else of F
inline Lanes rule_share(RuleShape shape, const Lanes& B, const Lanes& lower, const Lanes& upper) {
  constexpr double kNotZero = 1e-100;
  Lanes share = (B - lower) / max(upper - lower, kNotZero);
  if (shape == RuleShape::forty_ten) share *= upper / max(B, kNotZero);
  return select(B > lower, select(B < upper, share, 1.0), 0.0);
}

/// Limits on the TAC that a rule sets, in tonnes.
struct TacLimits {
  double floor = 0;
  double ceiling = std::numeric_limits<double>::infinity();
  std::optional<double> max_change;  ///< from one year's TAC to the next, as a share of it
  double previous_tac = 0;           ///< of the year before the first; 0 if there was none

  /// The limit on change gives way when the rule closes the fishery, and when it reopens.
  /// The floor and ceiling always hold.
  Lanes apply(Lanes tac, const Lanes& previous, const Mask& closed, const Mask& was_closed) const {
    if (max_change) {
      const Lanes limited =
          min(max(tac, previous * (1 - *max_change)), previous * (1 + *max_change));
      tac = select(closed | was_closed, tac, select(previous > 0.0, limited, tac));
    }
    return max(min(tac, ceiling), floor);
  }
};

/// A rule that sets the TAC from spawning biomass.
struct HarvestRule {
  RuleShape shape = RuleShape::ramp;
  Eigen::ArrayXd lower, upper;  ///< control points by draw, tonnes
  Eigen::ArrayXd full_rate;     ///< by draw: F at and above `upper`
  TacLimits limits;
  Eigen::ArrayXd closed_below{};  ///< by draw, tonnes; empty if the rule has no such closure
  std::vector<double> buffer{};   ///< as in DefaultRule, like the next two
  ActsOn buffer_on = ActsOn::catch_weight;
  ActsOn share_on = ActsOn::catch_weight;
  /// `full_rate` is on the stock's measure of F, and not summed over the fleets in the TAC.
  bool on_measure = true;
  BiomassAt biomass_at = BiomassAt::before_fishing;
  /// By draw, B in the year before the first. Without it, that year reads its own.
  Eigen::ArrayXd earlier_biomass{};
  int interval = 1;            ///< years for which each TAC stands
  bool sees_estimate = false;  ///< under any AssessmentError; otherwise it sees the truth

  /// What multiplies the full F, or else the catch that results, `t` years after the first.
  Lanes factor_on(ActsOn part, const Lanes& share, int t) const {
    const bool takes_share = part == (shape == RuleShape::forty_ten ? share_on : ActsOn::F);
    const Lanes factor = takes_share ? share : Lanes(1.0);
    if (buffer.empty() || part != buffer_on) return factor;
    return factor * buffer[std::min(static_cast<std::size_t>(t), buffer.size() - 1)];
  }
};

}  // namespace leeway
