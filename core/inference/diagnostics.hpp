#pragma once

#include <Eigen/Core>

namespace leeway {

/// How well several chains agree on one quantity, after Vehtari, Gelman, Simpson, Carpenter and
/// Bürkner (2021). Each is NaN if the quantity is constant or the chains are too short.
struct Mixing {
  double rhat;      ///< the larger of the rank-normalised split R-hat and its folded form
  double ess_bulk;  ///< effective sample size of the rank-normalised draws
  double ess_tail;  ///< the smaller of those of the 5% and 95% quantiles
};

/// `draws` has a column per chain.
Mixing mixing_of(const Eigen::ArrayXXd& draws);

/// The autocorrelation at lags 0 to `lags`, averaged over the chains.
Eigen::ArrayXd autocorrelation(const Eigen::ArrayXXd& draws, int lags);

}  // namespace leeway
