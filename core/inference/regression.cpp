#include "inference/regression.hpp"

#include <utility>

#include "inference/linear_algebra.hpp"
#include "inference/operations.hpp"
#include "inference/optimiser.hpp"
#include "support/sweep.hpp"

namespace leeway {
namespace {

/// X'y
Eigen::VectorXd cross(const Eigen::MatrixXd& X, const double* y) {
  Eigen::VectorXd products(X.cols());
  for (int j = 0; j < X.cols(); ++j) products[j] = dot(static_cast<int>(X.rows()), &X(0, j), y);
  return products;
}

Minimum minimum_of(const Var& input, const Var& objective, const Eigen::VectorXd& start) {
  const ad::Program program({input}, {objective});
  return minimise(
      [&](const Eigen::VectorXd& x, Eigen::VectorXd& gradient) {
        program.evaluate(x);
        program.differentiate(objective, 0, gradient);
        return objective.scalar();
      },
      start);
}

}  // namespace

Eigen::MatrixXd invert_if_determined(const Eigen::MatrixXd& products) {
  const Eigen::MatrixXd L = cholesky(products);
  for (int j = 0; j < products.cols(); ++j) {
    if (L.size() == 0 || !(L(j, j) * L(j, j) > 1e-11 * products(j, j))) return {};
  }
  return invert_symmetric(products).matrix;
}

LeastSquares::LeastSquares(Eigen::MatrixXd X) : X_(std::move(X)) {
  if (X_.rows() < X_.cols()) return;
  Eigen::MatrixXd products(X_.cols(), X_.cols());
  for (int j = 0; j < X_.cols(); ++j) products.col(j) = cross(X_, &X_(0, j));
  unscaled_ = invert_if_determined(products);
}

Eigen::VectorXd LeastSquares::coefficients(const Eigen::VectorXd& y) const {
  return times(unscaled_, cross(X_, y.data()));
}

Eigen::ArrayXd LeastSquares::residuals(const Eigen::VectorXd& y) const {
  return y - times(X_, coefficients(y));
}

Eigen::ArrayXd LeastSquares::leverages() const {
  return (times(X_, unscaled_).array() * X_.array()).rowwise().sum();
}

Estimated by_least_squares(const Formula& residuals, const Eigen::VectorXd& start) {
  const Var input = Var::input(start), errors = residuals(input);
  // The log frees the search from the data's unit. The floor is for a curve that fits exactly.
  const Var objective = 0.5 * errors.size() * log(sum_of_squares(errors) + 1e-12);
  Estimated fit{minimum_of(input, objective, start).x, {}, {}};

  const ad::Program program({input}, {errors});
  const auto at = [&](int j, double step) {
    Eigen::VectorXd x = fit.x;
    x[j] += step;
    program.evaluate(x);
    return Eigen::ArrayXd(errors.flat());
  };
  Eigen::MatrixXd J(errors.size(), start.size());
  for (int j = 0; j < J.cols(); ++j) J.col(j) = (at(j, 1e-5) - at(j, -1e-5)) / 2e-5;
  fit.residuals = at(0, 0);
  const auto freedom = static_cast<double>(J.rows() - J.cols());
  if (freedom > 0)
    fit.covariance = LeastSquares(J).unscaled_covariance() * fit.residuals.square().sum() / freedom;
  return fit;
}

Estimated by_likelihood(const Formula& negative_log, const Eigen::VectorXd& start) {
  const Var input = Var::input(start);
  const Minimum minimum = minimum_of(input, negative_log(input), start);
  const bool is_settled = minimum.positive_definite && std::isfinite(minimum.value) &&
                          minimum.gradient.dot(times(minimum.covariance, minimum.gradient)) < 1e-6;
  return {minimum.x, is_settled ? minimum.covariance : Eigen::MatrixXd(), {}};
}

}  // namespace leeway
