#include "support/linear_system.hpp"

#include <Eigen/LU>

namespace leeway {

Eigen::VectorXd solve_linear(const Eigen::MatrixXd& A, const Eigen::VectorXd& b) {
  return A.partialPivLu().solve(b);
}

}  // namespace leeway
