#pragma once

#include <Eigen/Core>
#include <vector>

#include "programs/agepro/input_file.hpp"

namespace leeway::agepro {

/// What a run's .out file prints. Mass is in tonnes.
struct Output {
  /// The 5%, 50% and 95% points, each by projected year.
  struct Points {
    Eigen::ArrayXd q05, q50, q95;
    double rounding = 0;  ///< the most by which a printed value can be off
  };

  Points B, catches, landings, F;
  std::vector<double> p_star_catches;  ///< for each of the input's probabilities
};

/// Throws InputError unless it has those tables for the input's years.
Output read_output(const File& file, const Input& input);

}  // namespace leeway::agepro
