#pragma once

#include <Eigen/Core>
#include <functional>

#include "inference/expression.hpp"

namespace leeway {

/// Least squares of any number of responses on one set of columns.
class LeastSquares {
 public:
  explicit LeastSquares(Eigen::MatrixXd X);

  /// False if one column follows from the others. Nothing else may then be used.
  bool is_determined() const { return unscaled_.size() > 0; }
  /// (X'X)^-1
  const Eigen::MatrixXd& unscaled_covariance() const { return unscaled_; }
  Eigen::VectorXd coefficients(const Eigen::VectorXd& y) const;
  Eigen::ArrayXd residuals(const Eigen::VectorXd& y) const;
  Eigen::ArrayXd leverages() const;

 private:
  Eigen::MatrixXd X_, unscaled_;
};

/// The inverse of a matrix of cross products, or an empty one if a column follows from the others.
Eigen::MatrixXd invert_if_determined(const Eigen::MatrixXd& products);

/// A few parameters with their covariance.
struct Estimated {
  Eigen::VectorXd x;
  Eigen::MatrixXd covariance;  ///< empty if the data do not settle them
  Eigen::ArrayXd residuals;    ///< of least squares
};

using Formula = std::function<Var(const Var& parameters)>;

/// Minimises the squares of `residuals`. The covariance is s^2 (J'J)^-1, with s^2 their sum over
/// the degrees of freedom.
Estimated by_least_squares(const Formula& residuals, const Eigen::VectorXd& start);

/// Minimises a negative log likelihood. The covariance is the inverse of its Hessian.
Estimated by_likelihood(const Formula& negative_log, const Eigen::VectorXd& start);

}  // namespace leeway
