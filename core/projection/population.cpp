#include "projection/population.hpp"

#include "assessment/fields.hpp"

namespace leeway {

bool suits_annual_kernels(const Assessment& a) {
  return a.is_annual() && biology_years(a) == 1 && a.outside_F.empty() &&
         !a.conventions.tac_is_landings &&
         a.management.F_measure.kind != FMeasure::Kind::catch_over_numbers;
}

Population::Population(const Assessment& assessment, double share_caught)
    : assessment_(assessment),
      share_caught_(share_caught),
      measure_is_rate_(assessment.F_is_summed_rate()) {}

void Population::begin_year(const Strategy& strategy, std::span<const ProjectedYear> past) {
  previous_tac_ = past.empty() ? strategy.rule.limits.previous_tac : tac_;
  was_closed_ = past.empty() ? Mask{} : past.back().closed;
}

void Population::fish(const Strategy& strategy, int t, ProjectedYear& year) {
  const bool is_opening = t < std::ssize(strategy.opening);
  year.harvest = harvest_under(is_opening ? strategy.opening[t] : strategy, t, year.closed);
  if (!measure_is_rate_) year.harvest.rate = own_rate(measured(year.harvest));
}

Lanes Population::own_rate(const Lanes& F) const {
  const Removals removals = assessment_.conventions.removals;
  return each_lane([&](int lane) { return as_fishing_rate(removals, F[lane]); });
}

/// Fishes so that the stock's measure comes to F, by the secant method on the summed rate. The
/// harvest's rate is that summed rate.
Harvest Population::take_measured(const Lanes& F) {
  if (measure_is_rate_) return take_rate(own_rate(F));
  const Conventions& model = assessment_.conventions;
  const double cap = model.removals == Removals::baranov ? model.max_F : model.max_u;
  Lanes earlier = 0.0;
  Lanes earlier_gap = F - (assessment_.outside_F.empty() ? 0.0 : measured(take_rate(0.0)));
  Lanes rate = min(max(earlier_gap, 0.0), cap);
  Harvest harvest;
  for (int step = 0; step < 100; ++step) {
    harvest = take_rate(rate);
    const Lanes gap = F - measured(harvest), gain = earlier_gap - gap;
    const Mask is_done = (distance(gap, 0.0) < F * 1e-11) | (distance(gain, 0.0) < 1e-15);
    const Lanes next = rate + gap * (rate - earlier) / select(is_done, 1.0, gain);
    harvest.fell_short = gap > F * 1e-7;
    if (all(is_done)) break;
    earlier = rate;
    earlier_gap = gap;
    rate = select(is_done, rate, min(max(next, rate * 0.1), cap));
  }
  return harvest;
}

Lanes Population::tac_by_rule(const HarvestRule& rule, int t, Mask& closed) {
  const Lanes lower = block_->gather(rule.lower), upper = block_->gather(rule.upper);
  // Where F has a measure of its own, shares and buffers scale the fleets' rates, as its source's
  // rule does.
  Lanes full = block_->gather(rule.full_rate);
  if (!measure_is_rate_) full = rule.on_measure ? take_measured(full).rate : own_rate(full);
  const auto fish_at = [&](const Lanes& share) {
    const Lanes scaled = full * rule.factor_on(ActsOn::F, share, t);
    return take_rate(measure_is_rate_ ? own_rate(scaled) : scaled);
  };
  Lanes B = biomass_before_fishing();
  Lanes share = rule_share(rule.shape, B, lower, upper);
  // Each pass cuts the error by the small effect of a year's F on that year's spawning.
  for (int pass = 0; rule.shape == RuleShape::tier3 && spawns_late_ && pass < 3; ++pass) {
    fish_at(share);
    B = biomass_after_fishing();
    share = rule_share(rule.shape, B, lower, upper);
  }
  if (rule.closed_below.size() > 0)
    share = select(B < block_->gather(rule.closed_below), 0.0, share);
  // A hair under, so that a TAC which needs exactly the cap is not counted as falling short.
  const Lanes tac =
      fish_at(share).taken * rule.factor_on(ActsOn::catch_weight, share, t) * (1 - 1e-10);
  closed = share < 1e-300;
  tac_ = rule.limits.apply(tac, previous_tac_, closed, was_closed_);
  return tac_;
}

Harvest Population::harvest_under(const Strategy& strategy, int t, Mask& closed) {
  if (strategy.control == Strategy::Control::rule)
    return take_catch(share_caught_ * tac_by_rule(strategy.rule, t, closed), false);
  Lanes level = strategy.level(t);
  if (!strategy.by_draw.empty()) level *= block_->gather(strategy.by_draw[t]);
  closed = level < 1e-300;
  if (strategy.control == Strategy::Control::catch_weight) {
    tac_ = level;  // from which a rule that follows measures its change
    return take_catch((strategy.is_settled ? 1 : share_caught_) * level, t == 0);
  }
  const Harvest at_F = take_measured(level);
  return share_caught_ == 1 ? at_F : take_catch(share_caught_ * at_F.taken, false);
}

}  // namespace leeway
