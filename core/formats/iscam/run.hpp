#pragma once

#include "formats/files.hpp"
#include "models/iscam/population.hpp"

namespace leeway::iscam {

/// An iSCAM run as read from its files.
struct Run {
  Inputs inputs;
  Eigen::ArrayXXd chain;  ///< a column per row of the .psv file
  int burn_in = 0;
  double tonnes_per_unit = 1;

  int draws() const { return static_cast<int>(chain.cols()) - burn_in; }

  /// A draw's parameters, counting from the end of burn-in.
  Parameters parameters(int draw) const {
    return unpack(inputs,
                  {chain.col(burn_in + draw).data(), static_cast<std::size_t>(chain.rows())});
  }
};

}  // namespace leeway::iscam
