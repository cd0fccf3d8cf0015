#pragma once

#include "assessment/fit_record.hpp"
#include "fitting/mode.hpp"
#include "inference/chain.hpp"

namespace leeway {

/// The outcome of sampling, as bounded parameters with a column per draw.
struct Posterior {
  /// With no chains, the mode is the one draw.
  Posterior(const Mode& mode, const std::vector<Chain>& chains, const RunSettings& settings);

  Eigen::MatrixXd all;   ///< every iteration after warm-up, chain after chain
  Eigen::MatrixXd kept;  ///< after thinning
  int chains = 0;
  int divergences = 0;
  double gradients = 0;
};

FitRecord record_of(const Mode& mode, const Posterior& posterior, const RunSettings& settings);

}  // namespace leeway
