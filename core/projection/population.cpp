#include "projection/population.hpp"

#include "assessment/fields.hpp"

namespace leeway {
namespace {

/// Whether the strategy's rule sets a new TAC in year `t`.
bool sets_tac_in(const Strategy& strategy, int t) {
  const int since = t - static_cast<int>(strategy.opening.size());
  return since >= 0 && since % strategy.rule.interval == 0;
}

}  // namespace

bool suits_annual_kernels(const Assessment& a) {
  return a.is_annual() && biology_years(a) == 1 && a.outside_F.empty() &&
         !a.conventions.tac_is_landings && !a.conventions.quotas_by_fleet && a.spawn_F.empty() &&
         a.survival_sd.empty() && a.management.F_measure.kind != FMeasure::Kind::catch_over_numbers;
}

Population::Population(const Assessment& assessment, const Assumptions& assumptions)
    : assessment_(assessment),
      share_caught_(assumptions.share_caught),
      measure_is_rate_(assessment.F_is_summed_rate()),
      lag_(assumptions.estimate.lag) {}

void Population::begin_year(const Strategy& strategy, std::span<const ProjectedYear> past) {
  previous_tac_ = past.empty() ? strategy.rule.limits.previous_tac : tac_;
  was_closed_ = past.empty() ? Mask{} : past.back().closed;
  past_ = past;
}

void Population::fish(const Strategy& strategy, int t, ProjectedYear& year) {
  constexpr double kUnknown = std::numeric_limits<double>::quiet_NaN();
  if (t == last_year_ && !needs_.last_catch && !spawns_late_) {
    year.harvest = {kUnknown, kUnknown, {}};
    year.closed = {};
    return;
  }
  if (lag_ > 0 && strategy.rule.sees_estimate) advise_ahead(strategy, t);
  const bool is_opening = t < std::ssize(strategy.opening);
  year.harvest = harvest_under(is_opening ? strategy.opening[t] : strategy, t, year.closed);
  if (!measure_is_rate_) year.harvest.rate = needs_.F ? own_rate(measured(year.harvest)) : kUnknown;
}

Lanes Population::own_rate(const Lanes& F) const {
  const Removals removals = assessment_.conventions.removals;
  return each_lane([&](int lane) { return as_fishing_rate(removals, F[lane]); });
}

/// Fishes so that the stock's measure comes to F, by the secant method on the summed rate. The
/// measure is flat where caps bind, so a step that leaves the bracket gives way to bisection. The
/// harvest's rate is that summed rate.
Harvest Population::take_measured(const Lanes& F) {
  if (measure_is_rate_) return take_rate(own_rate(F));
  const Conventions& model = assessment_.conventions;
  const double cap = model.removals == Removals::baranov ? model.max_F : model.max_u;
  Lanes earlier = 0.0, low = 0.0, high = 1e300;
  Lanes earlier_gap = F - (assessment_.outside_F.empty() ? 0.0 : measured(take_rate(0.0)));
  Lanes rate = min(max(earlier_gap, 0.0), cap);
  Harvest harvest;
  for (int step = 0; step < 100; ++step) {
    harvest = take_rate(rate);
    const Lanes gap = F - measured(harvest), gain = earlier_gap - gap;
    low = select(gap > 0.0, rate, low);
    high = select(gap > 0.0, high, rate);
    const Mask is_done =
        (distance(gap, 0.0) < F * 1e-11 + 1e-15) | (min(high, cap) - low < low * 1e-13 + 1e-300);
    const Lanes secant =
        rate + gap * (rate - earlier) / select(distance(gain, 0.0) > 0.0, gain, 1e-100);
    const Lanes next = select((secant > low) & (secant < high), secant, (low + high) * 0.5);
    harvest.fell_short = gap > F * 1e-7;
    if (all(is_done)) break;
    earlier = rate;
    earlier_gap = gap;
    rate = select(is_done, rate, min(next, cap));
  }
  return harvest;
}

/// For year `t`, from the present numbers. A catch at a given F is in proportion to the numbers, so
/// an estimate that is too high raises both the B that the rule reads and the TAC that it gives.
Population::Advice Population::advise(const HarvestRule& rule, int t) {
  const Lanes seen = rule.sees_estimate && !chance_->estimate.empty() ? chance_->estimate[t] : 1.0;
  const Lanes lower = block_->gather(rule.lower), upper = block_->gather(rule.upper);
  // Where F has a measure of its own, shares and buffers scale the fleets' rates, as its source's
  // rule does.
  Lanes full = block_->gather(rule.full_rate);
  if (!measure_is_rate_) full = rule.on_measure ? take_measured(full).rate : own_rate(full);
  const auto fish_at = [&](const Lanes& share) {
    const Lanes scaled = full * rule.factor_on(ActsOn::F, share, t);
    return take_rate(measure_is_rate_ ? own_rate(scaled) : scaled);
  };
  const bool looks_back = rule.biomass_at == BiomassAt::year_before &&
                          (!past_.empty() || rule.earlier_biomass.size() > 0);
  Lanes B = seen * (!looks_back     ? biomass_before_fishing()
                    : past_.empty() ? block_->gather(rule.earlier_biomass)
                                    : past_.back().B);
  Lanes share = rule_share(rule.shape, B, lower, upper);
  // Each pass cuts the error by the small effect of a year's F on that year's spawning.
  const bool reads_after = rule.shape == RuleShape::tier3 || rule.biomass_at == BiomassAt::spawning;
  for (int pass = 0; reads_after && spawns_late_ && pass < 3; ++pass) {
    fish_at(share);
    B = seen * biomass_after_fishing();
    share = rule_share(rule.shape, B, lower, upper);
  }
  if (rule.closed_below.size() > 0)
    share = select(B < block_->gather(rule.closed_below), 0.0, share);
  // A hair under, so that a TAC which needs exactly the cap is not counted as falling short.
  const Lanes tac =
      fish_at(share).taken * rule.factor_on(ActsOn::catch_weight, share, t) * (1 - 1e-10);
  return {seen * tac, share < 1e-300};
}

/// Year `t` gives the advice for `lag_` years later. The first gives that for the years between
/// too.
void Population::advise_ahead(const Strategy& strategy, int t) {
  advice_.resize(chance_->years());
  for (int later = t == 0 ? 0 : t + lag_; later <= t + lag_ && later < chance_->years(); ++later) {
    if (sets_tac_in(strategy, later)) advice_[later] = advise(strategy.rule, later);
  }
}

Lanes Population::tac_by_rule(const Strategy& strategy, int t, Mask& closed) {
  const HarvestRule& rule = strategy.rule;
  if (!sets_tac_in(strategy, t)) {
    closed = was_closed_;
    return tac_ = previous_tac_;
  }
  const Advice advice = lag_ > 0 && rule.sees_estimate ? advice_[t] : advise(rule, t);
  closed = advice.closed;
  return tac_ = rule.limits.apply(advice.tac, previous_tac_, closed, was_closed_);
}

Lanes Population::share_taken(int t) const {
  return chance_->caught.empty() ? share_caught_ : share_caught_ * chance_->caught[t];
}

Harvest Population::harvest_under(const Strategy& strategy, int t, Mask& closed) {
  if (strategy.control == Strategy::Control::rule)
    return take_catch(share_taken(t) * tac_by_rule(strategy, t, closed), false);
  Lanes level = strategy.level(t);
  if (const auto& factors = strategy.by_draw; !factors.empty())
    level *= block_->gather(factors[std::min<std::size_t>(t, factors.size() - 1)]);
  closed = level < 1e-300;
  const bool is_exact = strategy.is_settled || (share_caught_ == 1 && chance_->caught.empty());
  if (strategy.control == Strategy::Control::catch_weight) {
    tac_ = level;  // from which a rule that follows measures its change
    return take_catch(is_exact ? level : share_taken(t) * level, t == 0);
  }
  const Harvest at_F = take_measured(level);
  tac_ = at_F.taken;
  return is_exact ? at_F : take_catch(share_taken(t) * at_F.taken, false);
}

}  // namespace leeway
