#pragma once

#include "assessment/assessment.hpp"

namespace leeway {

/// One draw's biology and fisheries, with every optional array resolved to its default.
struct DrawBiology {
  DrawBiology(const Assessment& assessment, int draw);

  int ages;
  Eigen::ArrayXd M;              ///< by cell, per year
  Eigen::ArrayXd fecundity;      ///< by cell: spawning biomass per fish, kg
  Eigen::ArrayXd recruit_share;  ///< by sex, adding up to 1
  Eigen::ArrayXXd selectivity;   ///< cell by fleet
  Eigen::ArrayXXd catch_weight;  ///< cell by fleet, kg
  Eigen::ArrayXd catch_share;    ///< by fleet, adding up to 1
  double spawn_time;             ///< the part of the year's total mortality before spawning

  Eigen::ArrayXd unfished_per_recruit;   ///< fish by cell at the start of the year
  double unfished_spawners_per_recruit;  ///< kg
  StockRecruit<double> stock_recruit;

  /// Equilibrium fish by cell per recruit of either sex, under a year's total `survival`.
  Eigen::ArrayXd per_recruit(const Eigen::ArrayXd& survival) const;

  /// B = sum of N f S^spawn_time, from start-of-year numbers and the year's total survival.
  double spawning_biomass(const Eigen::ArrayXd& numbers, const Eigen::ArrayXd& survival) const;
};

}  // namespace leeway
