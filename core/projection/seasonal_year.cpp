#include "projection/seasonal_year.hpp"

#include "assessment/draw_biology.hpp"
#include "projection/decay.hpp"
#include "projection/own_parents.hpp"
#include "projection/weighted_sums.hpp"

namespace leeway {

SeasonalYear::SeasonalYear(const Assessment& a)
    : assessment_(a),
      cells_(a.cells()),
      ages_(a.ages()),
      seasons_(a.season_count()),
      is_baranov_(a.conventions.removals == Removals::baranov),
      spawns_late_(a.spawns_late()),
      routes_(a.group_count()),
      unsettled_(a.group_count()) {
  for (int g = 0; g < a.group_count(); ++g) groups_.push_back(a.group(g));
  const std::vector<int> ends = destinations(a);
  for (int route = 0; route < std::ssize(ends); ++route) {
    if (ends[route] >= 0) routes_[ends[route]].push_back(route);
  }
  for (auto* by_step : {&N_, &survival_, &caught_, &caught_loss_})
    by_step->resize(static_cast<std::size_t>(seasons_) * cells_);
  for (auto* by_cell : {&loss_, &exposure_, &early_, &in_tac_, &scratch_, &scratch_loss_})
    by_cell->resize(cells_);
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

void SeasonalYear::survive(int season, std::span<const Lanes> rates) {
  const YearLanes& biology = *start_.biology;
  const std::size_t first = static_cast<std::size_t>(season) * cells_;
  const std::span<Lanes> in_tac = in_tac_, exposure = exposure_;
  const Lanes* outside = &biology.outside.selectivity[first];
  largest_exposure_ = biology.outside.peak_selectivity;
  for (std::size_t k = 0; k < rates.size(); ++k) {
    const Lanes rate = rates[k];
    const Lanes* v = &biology.fleets[k].selectivity[first];
    largest_exposure_ += rate * biology.fleets[k].peak_selectivity;
    for (std::size_t c = 0; c < in_tac.size(); ++c) {
      const Lanes sum = k == 0 ? rate * v[c] : in_tac[c] + rate * v[c];
      in_tac[c] = sum;
      exposure[c] = sum + outside[c];
    }
  }
  const std::span natural = std::span(biology.natural_survival).subspan(first, cells_);
  const std::span<Lanes> survival = in_season(survival_, season);
  if (is_baranov_) return decay(natural, 1.0, exposure, largest(largest_exposure_), survival);
  for (int c = 0; c < cells_; ++c) survival[c] = natural[c] * max(1.0 - exposure[c], 1e-10);
}

/// Each quantity is carried with its loss: minus its slope in ln(rates).
void SeasonalYear::catch_and_carry(int season, std::span<const Lanes> rates) {
  const YearLanes& biology = *start_.biology;
  const std::size_t first = static_cast<std::size_t>(season) * cells_;
  const Lanes *N = &N_[first], *S = &survival_[first], *M = &biology.M[first];
  const Lanes *exposure = exposure_.data(), *in_tac = in_tac_.data(), *loss = loss_.data();
  const std::span<Lanes> caught = in_season(caught_, season);
  const std::span<Lanes> caught_loss = in_season(caught_loss_, season);
  const bool is_last = season + 1 == seasons_, moves = !is_last && !biology.movement.empty();
  Lanes* left = moves || is_last ? scratch_.data() : &N_[first + cells_];
  Lanes* left_loss = moves ? scratch_loss_.data() : loss_.data();
  if (is_baranov_) {
    for (std::size_t c = 0; c < caught.size(); ++c) {
      const Lanes fish = N[c], survival = S[c], lost = loss[c], exposed = fish * in_tac[c];
      const Lanes per_Z = 1.0 / (M[c] + exposure[c]), g = (1.0 - survival) * per_Z;
      caught[c] = fish * g;
      caught_loss[c] = lost * g + exposed * (g - survival) * per_Z;
      left[c] = fish * survival;
      left_loss[c] = (lost + exposed) * survival;
    }
  } else {
    const Lanes* natural = &biology.natural_survival[first];
    for (int c = 0; c < cells_; ++c) {
      const Lanes g = each_lane([&](int lane) { return std::sqrt(natural[c][lane]); });
      caught[c] = N[c] * g;
      caught_loss[c] = loss[c] * g;
      left[c] = N[c] * S[c];
      left_loss[c] = loss[c] * S[c] + N[c] * in_tac[c] * natural[c];
    }
  }
  for (std::size_t k = 0; k < rates.size(); ++k) {
    const std::span weights = std::span(biology.fleets[k].selected_weight).subspan(first, cells_);
    Y_[k] += weighted_sum(weights, caught);
    decline_[k] += weighted_sum(weights, caught_loss);
  }
  if (moves) move<2>(season, {left, left_loss}, {&N_[first + cells_], loss_.data()});
}

void SeasonalYear::fish(std::span<const Lanes> rates) {
  nudge_.reset();
  Y_.assign(rates.size(), 0.0);
  decline_.assign(rates.size(), 0.0);
  std::fill(loss_.begin(), loss_.end(), 0.0);
  for (int g = 0; g < std::ssize(groups_); ++g)
    N_[g * ages_ + groups_[g].settle_age] = unsettled_[g];
  for (int season = 0; season < seasons_; ++season) {
    if (season > 0) settle(season, false);
    survive(season, rates);
    if (spawns_late_ && season == assessment_.structure.spawn_season) {
      const YearLanes& biology = *start_.biology;
      for (int c = 0; c < cells_ && !is_baranov_; ++c)
        exposure_[c] = 0.0 - log(max(1.0 - exposure_[c], 1e-10));
      const bool by_cell = !biology.spawn_F.empty();
      for (int c = 0; c < cells_ && by_cell; ++c) early_[c] = exposure_[c] * biology.spawn_F[c];
      decay(biology.spawning_weight, by_cell ? 1.0 : biology.spawn_time,
            by_cell ? early_ : exposure_,
            is_baranov_ ? largest(largest_exposure_) : -std::log(1e-10), scratch_);
      spawn(scratch_);
    }
    catch_and_carry(season, rates);
  }
}

void SeasonalYear::nudge(const Lanes& x) {
  nudge_ = x;
  for (std::size_t k = 0; k < Y_.size(); ++k) Y_[k] -= x * decline_[k];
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
  const int step = (seasons_ - 1) * cells_ + cell;
  const Lanes alive = N_[step] * survival_[step];
  return nudge_ ? alive - *nudge_ * loss_[cell] : alive;
}

void SeasonalYear::end() {
  for (int first = 0; first < cells_; first += ages_) {
    const int plus = first + ages_ - 1;
    N_[plus] = left(plus) + left(plus - 1);
    for (int c = plus - 1; c > first; --c) N_[c] = left(c - 1);
    N_[first] = 0.0;
  }
  move(seasons_ - 1, numbers());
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
