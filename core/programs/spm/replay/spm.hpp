#pragma once

#include <Eigen/Core>

#include "assessment/council_advice.hpp"

// The Alaska Fisheries Science Center's projection program, spm, with its arithmetic and its random
// numbers, which give the official Tier 3 figures (docs/north-pacific.md).

namespace leeway::spm {

/// A point estimate of a stock, always as two sexes. Arrays are by cell, females first. Numbers
/// times weights are in the unit of the catches.
struct Stock {
  int ages = 0;
  int year = 0;  ///< the assessment's last, at whose start N stands
  Eigen::ArrayXd N, M;
  Eigen::ArrayXd fecundity;                   ///< 0 for males
  Eigen::ArrayXXd selectivity, catch_weight;  ///< cell by gear
  Eigen::ArrayXd gear_ratio;                  ///< of F
  double spawn_time = 0;
  Eigen::ArrayXd recruits;     ///< past values, as listed
  bool lists_females = false;  ///< alone, so that their mean is doubled

  ScenarioSettings settings;  ///< whose fixed catches here start in `year`
  bool protects_sea_lions = false;
  bool has_buffer = false;
  double largest_catch = kUnbounded;  ///< of scenario 2: the cap on optimum yield
  int years = 14;
  int simulations = 1000;

  double mean_recruits() const { return recruits.mean() * (lists_females ? 2 : 1); }
};

/// The reference points, the ABC and OFL of the next two years, and the seven scenarios.
CouncilAdvice advise(const Stock& stock, double tonnes_per_unit);

/// The first year under scenario 1, which is already settled when advice is given.
struct FirstYear {
  double F, B;
  Eigen::ArrayXd catch_by_gear;
  Eigen::ArrayXd catch_share;  ///< by gear, which is defined even with no catch
  Eigen::ArrayXd survivors;    ///< by cell, at the start of the next year
};
FirstYear first_year(const Stock& stock);

}  // namespace leeway::spm
