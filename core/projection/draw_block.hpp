#pragma once

#include <vector>

#include "assessment/assessment.hpp"
#include "biology/any_curve.hpp"
#include "projection/assumptions.hpp"
#include "support/lanes.hpp"

namespace leeway {

/// A unit of fishing (assessment/draw_fleets.hpp) with a share of the TAC, in kLanes draws.
/// Arrays "by step" hold every cell of each season in turn.
struct FleetLanes {
  Lanes share;
  Lanes peak_selectivity;
  std::vector<Lanes> selectivity;      ///< by step
  std::vector<Lanes> selected_weight;  ///< by step: that times the kg that the TAC counts
};

/// One year's biology and fleets in kLanes draws. What only the seasonal population needs is left
/// empty for the annual one.
struct YearLanes {
  YearLanes() = default;
  YearLanes(const Assessment& assessment, const Assumptions& assumptions,
            const std::array<int, kLanes>& draws, int year, bool is_seasonal);

  std::vector<Lanes> M;                 ///< by step, over the season
  std::vector<Lanes> natural_survival;  ///< by step: exp(-M)
  std::vector<Lanes> spawning_weight;   ///< by cell: fecundity exp(-spawn_time M), kg
  std::vector<Lanes> weight;            ///< by cell, if the measure of F needs it
  std::vector<Lanes> settlers;          ///< by group, per recruit
  std::vector<FleetLanes> fleets;
  Lanes spawn_time{};

  std::vector<std::vector<Lanes>> dead, landed;  ///< by fleet and step, as selected_weight
  FleetLanes outside{};                          ///< fishing outside the TAC, at a rate of 1
  Lanes outside_F{};
  std::vector<Lanes> movement;  ///< by season, group, area and age
};

/// kLanes neighbouring draws side by side. Lanes past the last draw repeat it. For the annual
/// population it holds their biology too; the seasonal one makes that as it needs it.
struct DrawBlock : YearLanes {
  DrawBlock(const Assessment& assessment, const Assumptions& assumptions, int first_draw,
            bool is_seasonal);

  int first_draw;
  int draws;  ///< lanes in use
  int ages;
  std::vector<Lanes> N;           ///< by cell, at the start of the first year
  Lanes first_recruits{};         ///< those among N, if the assessment supplies them
  AnyCurve<Lanes> stock_recruit;  ///< a constant 1 where recruits are resampled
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
