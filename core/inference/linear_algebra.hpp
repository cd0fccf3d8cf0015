#pragma once

#include <Eigen/Core>

// The dense algebra of the optimiser and the sampler. Eigen does not vectorise for WebAssembly, so
// the products that run at every step are written over lanes.

namespace leeway {

/// A x
Eigen::VectorXd times(const Eigen::MatrixXd& A, const Eigen::VectorXd& x);

/// A B
Eigen::MatrixXd times(const Eigen::MatrixXd& A, const Eigen::MatrixXd& B);

/// The lower triangular L with L L' = A, or an empty matrix if A is not positive definite.
Eigen::MatrixXd cholesky(const Eigen::MatrixXd& A);

/// The inverse of a lower triangular matrix.
Eigen::MatrixXd invert_lower(const Eigen::MatrixXd& L);

struct ShiftedInverse {
  Eigen::MatrixXd matrix;
  bool shifted = false;  ///< its diagonal had to be raised to make it positive definite
};

ShiftedInverse invert_symmetric(const Eigen::MatrixXd& A);

/// The symmetric square root of a positive definite matrix.
Eigen::MatrixXd square_root(const Eigen::MatrixXd& A);

}  // namespace leeway
