#pragma once

#include <Eigen/Core>

namespace leeway {

/// The x of A x = b, by LU with partial pivoting. Eigen's solver takes seconds to compile, so it
/// is instantiated here alone.
Eigen::VectorXd solve_linear(const Eigen::MatrixXd& A, const Eigen::VectorXd& b);

}  // namespace leeway
