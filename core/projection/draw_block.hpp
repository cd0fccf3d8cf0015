#pragma once

#include <vector>

#include "assessment/assessment.hpp"
#include "projection/assumptions.hpp"
#include "support/lanes.hpp"

namespace leeway {

/// A fleet with a share of the TAC, in kLanes draws.
struct FleetLanes {
  Lanes share;
  Lanes peak_selectivity;
  std::vector<Lanes> selectivity;      ///< by cell
  std::vector<Lanes> selected_weight;  ///< by cell: selectivity times catch weight, kg
};

/// kLanes neighbouring draws side by side. Lanes past the last draw repeat it.
struct DrawBlock {
  DrawBlock(const Assessment& assessment, const Assumptions& assumptions,
            const std::vector<int>& active_fleets, int first_draw);

  int first_draw;
  int draws;  ///< lanes in use
  int ages;

  std::vector<Lanes> N;                 ///< by cell, at the start of the first year
  std::vector<Lanes> M;                 ///< by cell
  std::vector<Lanes> natural_survival;  ///< by cell: exp(-M)
  std::vector<Lanes> spawning_weight;   ///< by cell: fecundity exp(-spawn_time M), kg
  std::vector<Lanes> recruit_share;     ///< by sex
  std::vector<FleetLanes> fleets;
  Lanes spawn_time;
  StockRecruit<Lanes> stock_recruit;  ///< a constant 1 where recruits are resampled
  /// B in the youngest_age years before the first, oldest first; zero where it is not needed.
  std::vector<Lanes> past_biomass;

  int cells() const { return static_cast<int>(N.size()); }
  int draw(int lane) const { return first_draw + std::min(lane, draws - 1); }
  Lanes gather(const Eigen::ArrayXd& by_draw) const {
    return each_lane([&](int lane) { return by_draw[draw(lane)]; });
  }
};

/// The fleets that have a share of the TAC in any draw.
std::vector<int> active_fleets(const Assessment& assessment, const Assumptions& assumptions);

}  // namespace leeway
