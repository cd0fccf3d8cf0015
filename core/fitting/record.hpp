#pragma once

#include "assessment/fit_record.hpp"
#include "fitting/sampling_space.hpp"
#include "inference/chain.hpp"

namespace leeway {

/// The outcome of sampling, as bounded parameters with a column per draw.
struct Posterior {
  /// With no chains, the mode is the one draw.
  Posterior(const Mode& mode, const SamplingSpace& space, const std::vector<Chain>& chains,
            const RunSettings& settings);

  Eigen::MatrixXd all;   ///< every iteration after warm-up, chain after chain
  Eigen::MatrixXd kept;  ///< after thinning
  int chains = 0;
  int thin = 0;  ///< as the chains came to be, which may be more than the settings'
  int divergences = 0;
  double gradients = 0;
};

FitRecord record_of(const Mode& mode, const Posterior& posterior, const RunSettings& settings);

/// Whether a fit that has not converged still could, were its chains so many `iterations` each.
bool could_converge(const FitRecord& record, int iterations);

}  // namespace leeway
