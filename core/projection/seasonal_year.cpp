#include "projection/seasonal_year.hpp"

#include "assessment/validate.hpp"
#include "projection/decay.hpp"
#include "projection/own_parents.hpp"

namespace leeway {

SeasonalYear::SeasonalYear(const Assessment& a)
    : assessment_(a),
      cells_(a.cells()),
      ages_(a.ages()),
      seasons_(a.season_count()),
      is_baranov_(a.conventions.removals == Removals::baranov),
      spawns_late_(a.spawns_late()),
      routes_(routes_of(a)),
      unsettled_(a.group_count()) {
  for (int g = 0; g < a.group_count(); ++g) groups_.push_back(a.group(g));
  for (auto* by_step : {&N_, &caught_, &caught_loss_})
    by_step->resize(static_cast<std::size_t>(seasons_) * cells_);
  for (auto* by_cell :
       {&survival_, &left_, &loss_, &exposure_, &in_tac_, &scratch_, &scratch_loss_})
    by_cell->resize(cells_);
  Y_.resize(kMaxFleets);
  decline_.resize(kMaxFleets);
}

std::span<Lanes> SeasonalYear::in_season(std::vector<Lanes>& by_step, int season) const {
  return std::span(by_step).subspan(static_cast<std::size_t>(season) * cells_, cells_);
}

/// Whether the group's settlers must wait for this year's spawning to be known.
bool SeasonalYear::comes_from_own_year(const Group& group) const {
  return assessment_.youngest_age == 0 && group.settle_delay == 0 &&
         group.settle_season == assessment_.structure.spawn_season;
}

Lanes SeasonalYear::settlers_of(int g) const {
  return start_.recruits[groups_[g].settle_delay] * start_.biology->settlers[g];
}

void SeasonalYear::settle(int season, bool own_year) {
  for (int g = 0; g < std::ssize(groups_) && !start_.are_settled; ++g) {
    const Group& group = groups_[g];
    if (group.settle_season == season && comes_from_own_year(group) == own_year)
      N_[season * cells_ + g * ages_ + group.settle_age] += settlers_of(g);
  }
}

/// Recruits that settle in the spawning season count in the B that they come from, if they have
/// any fecundity, so the two are iterated until they agree.
void SeasonalYear::spawn(std::span<const Lanes> weights) {
  const int season = assessment_.structure.spawn_season;
  const Lanes older = B_ = weighted_sum(weights, in_season(N_, season));
  if (assessment_.youngest_age > 0 || start_.are_settled) return;
  Lanes per_recruit = 0.0;
  for (int g = 0; g < std::ssize(groups_); ++g) {
    if (comes_from_own_year(groups_[g]))
      per_recruit += start_.biology->settlers[g] * weights[g * ages_ + groups_[g].settle_age];
  }
  find_own_parents(older, [&](const Lanes& parents) {
    start_.recruits[0] = start_.chance->recruits(parents, start_.t);
    return B_ = older + start_.recruits[0] * per_recruit;
  });
  settle(season, true);
}

void SeasonalYear::begin(const Start& start) {
  start_ = start;
  settle(0, false);
  if (!spawns_late_) spawn(start.biology->spawning_weight);
  for (int g = 0; g < std::ssize(groups_); ++g)
    unsettled_[g] = N_[g * ages_ + groups_[g].settle_age];
}

/// One unit's own selectivity serves as it is.
SeasonalYear::InTac SeasonalYear::mortality_in_tac(int season, std::span<const Lanes> rates) {
  const std::vector<FleetLanes>& fleets = start_.biology->fleets;
  const auto selectivity = [&](std::size_t k) {
    return std::span(fleets[k].selectivity)
        .subspan(static_cast<std::size_t>(season) * cells_, cells_);
  };
  Lanes most = rates[0] * fleets[0].peak_selectivity;
  if (rates.size() == 1) return {rates[0], selectivity(0), largest(most)};
  const std::span<Lanes> sum = in_tac_;
  for (std::size_t k = 0; k < rates.size(); ++k) {
    const Lanes rate = rates[k];
    const Lanes* v = selectivity(k).data();
    if (k > 0) most += rate * fleets[k].peak_selectivity;
    for (std::size_t c = 0; c < sum.size(); ++c)
      sum[c] = k == 0 ? rate * v[c] : sum[c] + rate * v[c];
  }
  return {1.0, sum, largest(most)};
}

void SeasonalYear::find_exposure(int season, const InTac& fishing) {
  const Lanes* outside =
      &start_.biology->outside.selectivity[static_cast<std::size_t>(season) * cells_];
  for (int c = 0; c < cells_; ++c) exposure_[c] = fishing.rate * fishing.curve[c] + outside[c];
}

void SeasonalYear::spawn_late(int season, const InTac& fishing) {
  const YearLanes& biology = *start_.biology;
  find_exposure(season, fishing);
  for (int c = 0; c < cells_ && !is_baranov_; ++c)
    exposure_[c] = 0.0 - log(max(1.0 - exposure_[c], 1e-10));
  const bool by_cell = !biology.spawn_F.empty();
  for (int c = 0; c < cells_ && by_cell; ++c) exposure_[c] *= biology.spawn_F[c];
  decay(
      biology.spawning_weight, by_cell ? 1.0 : biology.spawn_time, exposure_,
      is_baranov_ ? fishing.largest + largest(biology.outside.peak_selectivity) : -std::log(1e-10),
      scratch_);
  spawn(scratch_);
}

/// Each quantity is carried with its loss: minus its slope in ln(rates). Before the first season
/// there is none.
template <bool kIsFirst>
void SeasonalYear::catch_by_baranov(int season, const InTac& fishing, Lanes* left,
                                    Lanes* left_loss) {
  const std::size_t first = static_cast<std::size_t>(season) * cells_, cells = cells_;
  const YearLanes& biology = *start_.biology;
  decay(biology.survival_apart().subspan(first, cells), fishing.rate, fishing.curve,
        fishing.largest, survival_);
  const Lanes *N = &N_[first], *S = survival_.data(), *other = &biology.Z_apart()[first];
  const Lanes *curve = fishing.curve.data(), *loss = loss_.data();
  Lanes *caught = &caught_[first], *caught_loss = &caught_loss_[first];
  const Lanes rate = fishing.rate;
  const auto one = held<Pair>(1);
  for (std::size_t c = 0; c < cells; ++c) {
    for (int i = 0; i < kPairs; ++i) {
      const Pair fish = N[c].pairs[i], survival = S[c].pairs[i],
                 F = rate.pairs[i] * curve[c].pairs[i];
      const Pair per_Z = one / (other[c].pairs[i] + F), g = (one - survival) * per_Z;
      Pair lost = fish * F, fewer_caught = lost * per_Z * (g - survival);
      if constexpr (!kIsFirst) {
        fewer_caught += loss[c].pairs[i] * g;
        lost += loss[c].pairs[i];
      }
      left[c].pairs[i] = fish * survival;
      left_loss[c].pairs[i] = lost * survival;
      caught[c].pairs[i] = fish * g;
      caught_loss[c].pairs[i] = fewer_caught;
    }
  }
}

void SeasonalYear::catch_at_midseason(int season, const InTac& fishing, Lanes* left,
                                      Lanes* left_loss) {
  const std::size_t first = static_cast<std::size_t>(season) * cells_;
  const Lanes *N = &N_[first], *natural = &start_.biology->natural_survival[first];
  find_exposure(season, fishing);
  for (int c = 0; c < cells_; ++c) {
    const Lanes g = sqrt(natural[c]), S = natural[c] * max(1.0 - exposure_[c], 1e-10);
    const Lanes loss = season == 0 ? 0.0 : loss_[c];
    caught_[first + c] = N[c] * g;
    caught_loss_[first + c] = loss * g;
    left[c] = N[c] * S;
    left_loss[c] = loss * S + N[c] * fishing.rate * fishing.curve[c] * natural[c];
  }
}

void SeasonalYear::fish(std::span<const Lanes> rates) {
  const YearLanes& biology = *start_.biology;
  nudge_.reset();
  for (int g = 0; g < std::ssize(groups_); ++g)
    N_[g * ages_ + groups_[g].settle_age] = unsettled_[g];
  for (int season = 0; season < seasons_; ++season) {
    if (season > 0) settle(season, false);
    const InTac fishing = mortality_in_tac(season, rates);
    if (spawns_late_ && season == assessment_.structure.spawn_season) spawn_late(season, fishing);
    const bool is_last = season + 1 == seasons_, moves = !is_last && !biology.movement.empty();
    Lanes* next = is_last ? left_.data() : in_season(N_, season + 1).data();
    Lanes* left = moves ? scratch_.data() : next;
    Lanes* left_loss = moves ? scratch_loss_.data() : loss_.data();
    if (!is_baranov_) {
      catch_at_midseason(season, fishing, left, left_loss);
    } else if (season == 0) {
      catch_by_baranov<true>(season, fishing, left, left_loss);
    } else {
      catch_by_baranov<false>(season, fishing, left, left_loss);
    }
    if (moves) move<2>(season, {left, left_loss}, {next, loss_.data()});
  }
  for (std::size_t k = 0; k < rates.size(); ++k) {
    const Lanes *weight = biology.fleets[k].selected_weight.data(), *loss = caught_loss_.data();
    Lanes Y = 0.0, decline = 0.0;
    for (const Lanes& caught : caught_) {
      Y += *weight * caught;
      decline += *weight++ * *loss++;
    }
    Y_[k] = Y;
    decline_[k] = decline;
  }
}

Lanes SeasonalYear::guessed_rate(RateGuess& guess, const Lanes& tac, const Lanes& last) {
  for (int g = 0; g < std::ssize(groups_); ++g) {
    const Group& group = groups_[g];
    N_[g * ages_ + group.settle_age] = unsettled_[g];
    // Where spawning is late, last year's recruits stand in for those that it will give.
    const bool is_due = group.settle_season > 0 || (spawns_late_ && comes_from_own_year(group));
    scratch_[g] = is_due && !start_.are_settled ? settlers_of(g) : 0.0;
  }
  return guess.rate_for(tac, numbers(), std::span(scratch_).first(groups_.size()), last, rounded_);
}

void SeasonalYear::nudge(const Lanes& x) {
  nudge_ = x;
  Y_[0] -= x * decline_[0];
}

template <std::size_t kArrays>
void SeasonalYear::move(int season, std::array<const Lanes*, kArrays> from,
                        std::array<Lanes*, kArrays> to) const {
  constexpr int kAtOnce = 4;
  const int areas = assessment_.area_count(), ages = ages_;
  const Lanes* movement =
      &start_.biology->movement[static_cast<std::size_t>(season) * cells_ * areas];
  for (int g = 0; g < std::ssize(routes_); ++g) {
    const std::vector<int>& routes = routes_[g];
    for (int first = 0; first < std::ssize(routes); first += kAtOnce) {
      with_constant<1, kAtOnce>(static_cast<int>(routes.size()) - first, [&](auto count) {
        std::array<int, count> share, source;
        for (int r = 0; r < count; ++r) {
          share[r] = routes[first + r] * ages;
          source[r] = routes[first + r] / areas * ages;
        }
        for (int age = 0, c = g * ages; age < ages; ++age, ++c) {
          std::array<Lanes, kArrays> sum;
          for (int r = 0; r < count; ++r) {
            const Lanes moving = movement[share[r] + age];
            for (std::size_t i = 0; i < kArrays; ++i) {
              const Lanes arriving = from[i][source[r] + age] * moving;
              sum[i] = r == 0 ? arriving : sum[i] + arriving;
            }
          }
          for (std::size_t i = 0; i < kArrays; ++i)
            to[i][c] = first == 0 ? sum[i] : to[i][c] + sum[i];
        }
      });
    }
  }
}

void SeasonalYear::move(int season, std::span<Lanes> fish) {
  if (start_.biology->movement.empty()) return;
  std::copy(fish.begin(), fish.end(), scratch_.begin());
  move<1>(season, {scratch_.data()}, {fish.data()});
}

Lanes SeasonalYear::left(int cell) const {
  return nudge_ ? left_[cell] - *nudge_ * loss_[cell] : left_[cell];
}

void SeasonalYear::end() {
  const bool moves = !start_.biology->movement.empty();
  const Lanes x = nudge_.value_or(0.0), *left = left_.data(), *loss = loss_.data();
  Lanes* aged = moves ? scratch_.data() : N_.data();
  for (int c = 1, cells = cells_; c < cells; ++c) aged[c] = left[c - 1] - x * loss[c - 1];
  for (int plus = ages_ - 1; plus < cells_; plus += ages_) {
    aged[plus] += left[plus] - x * loss[plus];
    aged[plus + 1 - ages_] = 0.0;
  }
  if (moves) move<1>(seasons_ - 1, {aged}, {N_.data()});
}

Lanes SeasonalYear::caught(std::span<const Lanes> weights) const {
  const Lanes sum = weighted_sum(weights, caught_);
  return nudge_ ? sum - *nudge_ * weighted_sum(weights, caught_loss_) : sum;
}

void SeasonalYear::find_spared(std::span<Lanes> out) {
  std::copy_n(N_.begin(), cells_, out.begin());
  for (int season = 0; season < seasons_; ++season) {
    if (season > 0) move(season - 1, out);
    for (int g = 0; g < std::ssize(groups_) && season > 0; ++g) {
      if (groups_[g].settle_season == season)
        out[g * ages_ + groups_[g].settle_age] += settlers_of(g);
    }
    for (int c = 0; c < cells_; ++c)
      out[c] *= start_.biology->natural_survival[season * cells_ + c];
  }
}

}  // namespace leeway
