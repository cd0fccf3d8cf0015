#pragma once

#include "assessment/draw_biology.hpp"

namespace leeway {

/// Fishing by step, for each unit of a fishing rate.
struct Exposure {
  Eigen::ArrayXd killed;  ///< the mortality over the season
  Eigen::ArrayXd dead;    ///< that times the weight of a fish, kg
  Eigen::ArrayXd landed;  ///< likewise by the weight landed

  void add(double rate, const Exposure& other);
};

/// One draw's fleets in one year, as the engine and the reference points see them. Each unit has
/// one fishing rate for the year, F times season length summed over the seasons. A fleet that holds
/// a share of the catch is a unit, and fleets that hold shares of F are one unit together, unless
/// they have quotas of their own too.
struct DrawFleets {
  /// `catch_shares`, by fleet and in proportion, replace the assessment's division if not empty.
  DrawFleets(const DrawBiology& biology, int draw, int year = kLastingYear,
             const std::vector<double>& catch_shares = {});

  std::vector<Exposure> units;
  Eigen::ArrayXd share;    ///< of the TAC by unit, adding up to 1
  Eigen::ArrayXd F_share;  ///< by unit, where an F is not divided as a catch is; otherwise empty
  bool counts_landings;

  Exposure outside;      ///< the fishing that goes on whatever the TAC, at its own rate
  double outside_F = 0;  ///< that rate, summed

  /// Makes one unit of those that have shares of F.
  void merge_by_F();

  /// What the TAC counts.
  const Eigen::ArrayXd& counted(std::size_t unit) const {
    return counts_landings ? units[unit].landed : units[unit].dead;
  }
};

/// The units that have a share of the TAC in any draw.
std::vector<int> active_units(const Assessment& assessment,
                              const std::vector<double>& catch_shares);

}  // namespace leeway
