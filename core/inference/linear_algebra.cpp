#include "inference/linear_algebra.hpp"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

#include "support/sweep.hpp"

namespace leeway {

using Eigen::MatrixXd;
using Eigen::VectorXd;

VectorXd times(const MatrixXd& A, const VectorXd& x) {
  VectorXd y = VectorXd::Zero(A.rows());
  for (int k = 0; k < A.cols(); ++k) {
    if (x[k] != 0) add_scaled(static_cast<int>(A.rows()), y.data(), x[k], &A(0, k));
  }
  return y;
}

MatrixXd times(const MatrixXd& A, const MatrixXd& B) {
  MatrixXd product(A.rows(), B.cols());
  for (int j = 0; j < B.cols(); ++j) product.col(j) = times(A, VectorXd(B.col(j)));
  return product;
}

MatrixXd cholesky(const MatrixXd& A) {
  if (!A.allFinite()) return {};
  const Eigen::LLT<MatrixXd> factors(A);
  return factors.info() == Eigen::Success ? MatrixXd(factors.matrixL()) : MatrixXd();
}

MatrixXd invert_lower(const MatrixXd& L) {
  const int n = static_cast<int>(L.rows());
  MatrixXd inverse = MatrixXd::Identity(n, n);
  for (int j = 0; j < n; ++j) {
    for (int k = j; k < n; ++k) {
      const double x = inverse(k, j) /= L(k, k);
      add_scaled(n - k - 1, &inverse(k, j) + 1, -x, &L(k, k) + 1);
    }
  }
  return inverse;
}

ShiftedInverse invert_symmetric(const MatrixXd& A) {
  const MatrixXd identity = MatrixXd::Identity(A.rows(), A.rows());
  for (int power = -7; power < 20; ++power) {
    const bool shifted = power > -7;
    const MatrixXd L = cholesky(A + (shifted ? std::pow(10, power) : 0) * identity);
    if (L.size() != A.size()) continue;
    const MatrixXd root = invert_lower(L);
    return {times(MatrixXd(root.transpose()), root), shifted};
  }
  return {identity, true};
}

MatrixXd square_root(const MatrixXd& A) {
  const Eigen::SelfAdjointEigenSolver<MatrixXd> solver(A);
  const MatrixXd& V = solver.eigenvectors();
  return times(MatrixXd(V * solver.eigenvalues().cwiseMax(0).cwiseSqrt().asDiagonal()),
               MatrixXd(V.transpose()));
}

}  // namespace leeway
