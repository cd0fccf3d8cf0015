#include "projection/population.hpp"

#include "projection/weighted_sums.hpp"

namespace leeway {

Population::Population(const Assessment& assessment, Fishery& fishery, double share_caught)
    : assessment_(assessment),
      fishery_(fishery),
      share_caught_(share_caught),
      by_cell_(assessment.cells()) {}

void Population::load(const DrawBlock& block, std::span<const Lanes> recruitment_factors) {
  block_ = &block;
  factors_ = recruitment_factors;
  spawns_late_ = any(block.spawn_time > 0.0);
  first_older_biomass_ = 0.0;
  for (int c = 0; c < block.cells(); ++c) {
    if (c % block.ages != 0) first_older_biomass_ += block.N[c] * block.spawning_weight[c];
  }
  fishery_.load(block);
}

void Population::project(const Strategy& strategy, std::span<ProjectedYear> years) {
  const int recruit_age = assessment_.youngest_age;
  N_ = block_->N;
  older_biomass_ = first_older_biomass_;
  for (int t = 0; t < static_cast<int>(years.size()); ++t) {
    ProjectedYear& year = years[t];
    if (t > 0) grow_older();
    previous_tac_ = t > 0 ? tac_ : strategy.rule.limits.previous_tac;
    was_closed_ = t > 0 ? years[t - 1].closed : Mask{};
    if (t == 0 && !assessment_.conventions.draw_first_recruits) {
      year.R = 0.0;
      for (int c = 0; c < block_->cells(); c += block_->ages) year.R += N_[c];
      fish_and_spawn(strategy, t, year);
    } else if (recruit_age > 0) {
      // R[t] = curve(B[t - recruit_age]) exp(e[t] - sigma^2/2)
      const Lanes& parents = t < recruit_age ? block_->past_biomass[t] : years[t - recruit_age].B;
      recruit(block_->stock_recruit.recruits(parents) * factors_[t], year);
      fish_and_spawn(strategy, t, year);
    } else {
      recruit_from_own_year(strategy, t, year);
    }
  }
}

void Population::recruit(const Lanes& recruits, ProjectedYear& year) {
  year.R = recruits;
  for (std::size_t sex = 0; sex < block_->recruit_share.size(); ++sex) {
    N_[sex * block_->ages] = recruits * block_->recruit_share[sex];
  }
}

/// B as it would be with no fishing this year.
Lanes Population::biomass_before_fishing() const {
  Lanes B = older_biomass_;
  for (int c = 0; c < block_->cells(); c += block_->ages) B += N_[c] * block_->spawning_weight[c];
  return B;
}

Lanes Population::tac_by_rule(const HarvestRule& rule, int t, Mask& closed) {
  const Lanes lower = block_->gather(rule.lower), upper = block_->gather(rule.upper);
  const auto fish_at = [&](const Lanes& share) {
    const Lanes F = block_->gather(rule.full_rate) * rule.factor_on(ActsOn::F, share, t);
    return fishery_.take_rate(N_, each_lane([&](int lane) {
                                return as_fishing_rate(assessment_.conventions.removals, F[lane]);
                              }));
  };
  Lanes B = biomass_before_fishing();
  Lanes share = rule_share(rule.shape, B, lower, upper);
  // Each pass cuts the error by the small effect of a year's F on that year's spawning.
  for (int pass = 0; rule.shape == RuleShape::tier3 && spawns_late_ && pass < 3; ++pass) {
    fish_at(share);
    fishery_.spawning_weight(by_cell_);
    B = weighted_sum(by_cell_, N_);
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

Harvest Population::fish(const Strategy& strategy, int t, Mask& closed) {
  if (strategy.control == Strategy::Control::rule) {
    return fishery_.take_catch(N_, share_caught_ * tac_by_rule(strategy.rule, t, closed), false);
  }
  const double level = strategy.level(t);
  closed = Lanes(level) < 1e-300;
  if (strategy.control == Strategy::Control::catch_weight) {
    tac_ = level;  // from which a rule that follows measures its change
    return fishery_.take_catch(N_, (strategy.is_settled ? 1 : share_caught_) * level, t == 0);
  }
  const Harvest at_F =
      fishery_.take_rate(N_, as_fishing_rate(assessment_.conventions.removals, level));
  return share_caught_ == 1 ? at_F : fishery_.take_catch(N_, share_caught_ * at_F.taken, false);
}

/// Takes the year's catch, and finds B = sum of N fecundity exp(-spawn_time Z).
void Population::fish_and_spawn(const Strategy& strategy, int t, ProjectedYear& year) {
  year.harvest =
      fish(t < std::ssize(strategy.opening) ? strategy.opening[t] : strategy, t, year.closed);
  if (spawns_late_) {
    fishery_.spawning_weight(by_cell_);
    year.B = weighted_sum(by_cell_, N_);
  } else {
    year.B = biomass_before_fishing();
  }
}

/// Age-0 recruits come from the same year's B. If they spawn, or are caught before spawning
/// time, B in turn depends a little on them, and the two are iterated until they agree.
void Population::recruit_from_own_year(const Strategy& strategy, int t, ProjectedYear& year) {
  Lanes parents = older_biomass_;
  for (int step = 0; step < 200; ++step) {
    recruit(block_->stock_recruit.recruits(parents) * factors_[t], year);
    fish_and_spawn(strategy, t, year);
    if (!any(distance(year.B, parents) > parents * 1e-11)) break;
    parents = year.B;
  }
}

/// N[a+1] = N[a] survival[a]; the plus group keeps its own survivors too.
void Population::grow_older() {
  const std::span<const Lanes> year_survival = fishery_.year_survival();
  const int ages = block_->ages;
  Lanes biomass = 0.0;
  for (int first = 0; first < block_->cells(); first += ages) {
    Lanes* N = &N_[first];
    const Lanes* survival = &year_survival[first];
    const Lanes* weight = &block_->spawning_weight[first];
    const int plus = ages - 1;
    N[plus] = N[plus] * survival[plus] + N[plus - 1] * survival[plus - 1];
    biomass += N[plus] * weight[plus];
    const auto promote = [&](int a) {
      const Lanes alive = N[a - 1] * survival[a - 1];
      N[a] = alive;
      return alive * weight[a];
    };
    int a = plus - 1;
    for (; a > 1; a -= 2) {  // two ages a pass, to halve the wait for the running sum
      const Lanes elder = promote(a);
      biomass += elder + promote(a - 1);
    }
    if (a == 1) biomass += promote(1);
  }
  older_biomass_ = biomass;
}

}  // namespace leeway
