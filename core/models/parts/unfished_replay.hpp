#pragma once

#include "models/kernels/dynamics.hpp"
#include "models/parts/cells.hpp"

namespace leeway {

/// A fitted history. M and fecundity have one column, or one for each year.
struct FittedHistory {
  Var N;  ///< cell by year; only the first year is used
  Var M;
  Var fecundity;  ///< before any mortality in the year
  double spawn_time = 0;
  Var R;  ///< a row by year
  Var B;  ///< likewise, or longer
  StockRecruit<Var> curve;
  Eigen::ArrayXd recruit_share;  ///< by sex
};

/// Dynamic B0: spawning biomass by year had there been no fishing since the first. Each year's
/// recruits are the fitted ones, times the curve's value at the unfished parents over its value at
/// the fished ones.
inline Var unfished_replay(const Cells& cells, const FittedHistory& fitted) {
  const int years = fitted.R.size();
  const Var first = columns(fitted.N, 0), M = columns(fitted.M, 0, years);
  PulseFishery unfished;
  unfished.ages = cells.ages();
  unfished.first = first;
  unfished.natural_survival = exp(-M);
  unfished.fecundity = columns(fitted.fecundity, 0, years) * exp(-fitted.spawn_time * M);
  unfished.selectivity = unfished.available = {Eigen::ArrayXd::Zero(first.size())};  // an idle gear
  unfished.catches.setZero(1, years - 1);
  unfished.stock_recruit = fitted.curve;
  unfished.recruit_age = cells.youngest_age;

  // Recruits whose parents lived before the first year stay as they are.
  ad::Positions parents;
  for (int t = 1; t < years; ++t) parents.push_back(std::max(t - cells.youngest_age + 1, 0));
  const Var B =
      ad::stacked({column_dots(first, columns(unfished.fecundity, 0)), fitted.B.view(0, years)});
  unfished.recruit_factors = fitted.R.view(1, years - 1) / fitted.curve.recruits(pick(B, parents));
  unfished.recruit_share = fitted.recruit_share;
  return PulseHistory(unfished).B;
}

}  // namespace leeway
