#pragma once

#include <Eigen/Core>

namespace leeway {

/// von Bertalanffy growth with an allometric weight, in the units of its parameters.
struct Growth {
  double l_inf = 0;
  double k = 0;  ///< per year
  double t0 = 0;
  double alpha = 0;
  double beta = 0;

  /// L = Linf (1 - exp(-k (age - t0)))
  Eigen::ArrayXd length(const Eigen::ArrayXd& ages) const {
    return l_inf * (1 - (-k * (ages - t0)).exp());
  }

  /// w = alpha L^beta
  Eigen::ArrayXd weight(const Eigen::ArrayXd& ages) const { return alpha * length(ages).pow(beta); }
};

/// A logistic ogive, for maturity or selectivity at age or length.
struct Logistic {
  double midpoint = 0;
  double scale = 1;

  /// 1 / (1 + exp(-(x - midpoint) / scale))
  Eigen::ArrayXd at(const Eigen::ArrayXd& x) const {
    return 1 / (1 + ((midpoint - x) / scale).exp());
  }
};

}  // namespace leeway
