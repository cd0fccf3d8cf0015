#pragma once

#include "inference/target.hpp"

namespace leeway {

/// Descends from x by BFGS with a dense inverse Hessian, until no element of the gradient is
/// above `tolerance` or no step helps. It backs away from values that are not finite, which
/// population models give in plenty far from their optimum. `guess` is an inverse Hessian to start
/// from, if one is known.
Eigen::VectorXd descend(const Target& target, Eigen::VectorXd x, double tolerance,
                        const Eigen::MatrixXd& guess = {});

/// A few steps of the same, until `guess` and its updates expect to gain under 0.02. An element
/// whose row and column of `guess` are zero is held. Gives where it ends, and the value there.
std::pair<Eigen::VectorXd, double> descend_roughly(const Target& target, Eigen::VectorXd x,
                                                   const Eigen::MatrixXd& guess);

/// Second derivatives by central differences of the exact gradient.
Eigen::MatrixXd hessian_at(const Target& target, const Eigen::VectorXd& x);

struct Minimum {
  Eigen::VectorXd x;
  double value = 0;
  Eigen::VectorXd gradient;
  Eigen::VectorXd curvature;  ///< the Hessian's diagonal
  bool positive_definite = false;
  /// The inverse of the Hessian, which was first shifted if it was not positive definite.
  Eigen::MatrixXd covariance;
};

/// Descends, then takes Newton steps to the precision of the arithmetic.
Minimum minimise(const Target& target, const Eigen::VectorXd& start);

}  // namespace leeway
