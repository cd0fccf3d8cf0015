#pragma once

#include <span>

#include "models/iscam/inputs.hpp"

namespace leeway::iscam {

/// One draw's parameters, the fixed ones included.
struct Parameters {
  double R0 = 0;
  double h = 0;
  std::array<double, 2> M{};  ///< by sex, in the first year
  double Rbar = 0;            ///< mean recruitment
  double Rinit = 0;           ///< mean recruitment of the cohorts alive in the first year
  double tau = 0;             ///< SD of log recruitment: sqrt((1 - rho) / vartheta)
  std::vector<std::vector<std::array<Logistic, 2>>> selectivity;  ///< by gear, block and sex
  Eigen::ArrayXd log_F;                                           ///< by catch row
  Eigen::ArrayXd initial_deviations;                              ///< by age, from the second
  Eigen::ArrayXd deviations;                                      ///< by year
  Eigen::ArrayXd M_nodes;
};

/// How many numbers each draw has in the .psv file.
int count_estimated(const Inputs& inputs);

/// `estimated` is a row of the .psv file, with count_estimated numbers.
Parameters unpack(const Inputs& inputs, std::span<const double> estimated);

}  // namespace leeway::iscam
