#pragma once

#include <Eigen/Core>

namespace leeway::mixed {

/// How an observation y lies about its linear predictor eta, and the parameters psi of that.
enum class Family {
  binomial,   ///< y is 0 or 1, with the log odds eta
  gamma,      ///< mean exp(eta); psi is ln shape
  lognormal,  ///< mean exp(eta); psi is ln of the SD of ln y
  tweedie,    ///< mean mu = exp(eta), variance phi mu^p; psi is ln phi and logit(p - 1)
};

/// Minus the log likelihood without its terms that are free of eta, and by row its slopes in eta.
struct Misfit {
  Misfit(Family family, const Eigen::ArrayXd& y, const Eigen::ArrayXd& eta,
         const Eigen::VectorXd& psi);

  double value = 0;
  Eigen::ArrayXd first, second, third;
};

/// Those other terms.
double misfit_constant(Family family, const Eigen::ArrayXd& y, const Eigen::VectorXd& psi);

/// A rough psi, from which to start.
Eigen::VectorXd first_dispersion(Family family, const Eigen::ArrayXd& y);

inline double tweedie_power(const Eigen::VectorXd& psi) { return 1 + 1 / (1 + std::exp(-psi[1])); }

}  // namespace leeway::mixed
