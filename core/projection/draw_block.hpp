#pragma once

#include <memory>
#include <span>
#include <vector>

#include "assessment/assessment.hpp"
#include "biology/any_curve.hpp"
#include "projection/assumptions.hpp"
#include "support/lanes.hpp"

namespace leeway {

/// `values(lane)` gives an array; these are its elements, with the lanes side by side.
template <class Function>
std::vector<Lanes> side_by_side(Function values) {
  std::vector<Lanes> all(values(0).size());
  for (int lane = 0; lane < kLanes; ++lane) {
    const Eigen::ArrayXd& own = values(lane);
    for (std::size_t i = 0; i < all.size(); ++i)
      all[i].set(lane, own[static_cast<Eigen::Index>(i)]);
  }
  return all;
}

/// A unit of fishing (assessment/draw_fleets.hpp) with a share of the TAC, in kLanes draws.
/// Arrays "by step" hold every cell of each season in turn.
struct FleetLanes {
  Lanes share;
  Lanes F_share{};  ///< of a year's F, if the year divides F so
  Lanes peak_selectivity;
  Lanes usual_rate{};  ///< on an arbitrary scale: about what its share of a catch takes at first
  std::vector<Lanes> selectivity;      ///< by step
  std::vector<Lanes> selected_weight;  ///< by step: that times the kg that the TAC counts
};

/// One year's biology and fleets in kLanes draws. What only the seasonal population needs is left
/// empty for the annual one.
struct YearLanes {
  YearLanes() = default;
  YearLanes(const Assessment& assessment, const Assumptions& assumptions,
            const std::array<int, kLanes>& draws, int year, bool is_seasonal);

  int cells() const { return static_cast<int>(spawning_weight.size()); }
  /// By step, under Baranov removals: the mortality apart from the TAC's, and exp of minus it.
  std::span<const Lanes> Z_apart() const { return M_and_outside.empty() ? M : M_and_outside; }
  std::span<const Lanes> survival_apart() const {
    return M_and_outside.empty() ? natural_survival : survival_of_both;
  }

  std::vector<Lanes> M;                 ///< by step, over the season
  std::vector<Lanes> natural_survival;  ///< by step: exp(-M)
  std::vector<Lanes> spawning_weight;   ///< by cell: fecundity after M before spawning, kg
  std::vector<Lanes> weight;            ///< by cell, if the measure of F needs it
  std::vector<Lanes> settlers;          ///< by group, per recruit
  std::vector<FleetLanes> fleets;
  Lanes spawn_time{};

  std::vector<std::vector<Lanes>> dead, landed;  ///< by fleet and step, as selected_weight
  FleetLanes outside{};                          ///< fishing outside the TAC, at a rate of 1
  Lanes outside_F{};
  std::vector<Lanes> M_and_outside, survival_of_both;  ///< by step, if there is any such fishing
  bool divides_F = false;       ///< by F_share, and not so that the catches keep their shares
  std::vector<Lanes> spawn_F;   ///< by cell, if it replaces spawn_time
  std::vector<Lanes> movement;  ///< by season, group, area and age
};

/// kLanes neighbouring draws side by side. Lanes past the last draw repeat it.
struct DrawBlock {
  DrawBlock(const Assessment& assessment, const Assumptions& assumptions, int first_draw);

  /// For the annual population, and the same object in every block if the draws share it. The
  /// seasonal one makes its own as it needs it.
  std::shared_ptr<const YearLanes> biology;
  int first_draw;
  int draws;  ///< lanes in use
  int ages;
  std::vector<Lanes> N;           ///< by cell, at the start of the first year
  Lanes first_recruits{};         ///< those among N, if the assessment supplies them
  AnyCurve<Lanes> stock_recruit;  ///< a constant 1 where recruits do not come from the curve
  /// B in the youngest_age years before the first, oldest first; zero where it is not needed.
  std::vector<Lanes> past_biomass;
  /// Recruits of 1, 2, ... years before the first, as far back as some have yet to settle.
  std::vector<Lanes> past_recruits;

  int cells() const { return static_cast<int>(N.size()); }
  int draw(int lane) const { return first_draw + std::min(lane, draws - 1); }
  std::array<int, kLanes> lane_draws() const;
  Lanes gather(const Eigen::ArrayXd& by_draw) const {
    return each_lane([&](int lane) { return by_draw[draw(lane)]; });
  }
};

}  // namespace leeway
