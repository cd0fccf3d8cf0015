#include "inference/mixed/mixed_fit.hpp"

#include "inference/linear_algebra.hpp"
#include "inference/optimiser.hpp"
#include "inference/regression.hpp"

namespace leeway::mixed {

/// It is close for the coefficients, and of the usual size for the rest.
Eigen::MatrixXd MixedFit::rough_covariance(double observations) const {
  const Eigen::MatrixXd own = invert_if_determined(laplace_.curvature_of_coefficients());
  if (own.size() == 0) return {};
  Eigen::VectorXd variances = Eigen::VectorXd::Constant(laplace_.start().size(), 0.02);
  variances.tail(laplace_.psi().size()).setConstant(1 / observations);
  Eigen::MatrixXd all = variances.asDiagonal();
  all.topLeftCorner(own.rows(), own.cols()) = own;
  return all;
}

MixedFit::MixedFit(const MixedModel& model, const Progress& report) : laplace_(model) {
  Eigen::VectorXd x = laplace_.start(), gradient, moved;
  const auto n = static_cast<double>(x.size());
  // The search takes some tens of steps, and the Hessian one for each parameter.
  const double searching = 40 / (40 + n);
  double steps = 0;
  const Target target = [&](const Eigen::VectorXd& at, Eigen::VectorXd& slopes) {
    report(searching * -std::expm1(-++steps / 20));
    return laplace_.evaluate(at, slopes);
  };
  if (!std::isfinite(target(x, gradient))) return;
  // The curvature is taken again near the optimum, where it may be quite another.
  for (const double tolerance : {10.0, 1e-3}) {
    const Eigen::MatrixXd guess = rough_covariance(static_cast<double>(model.y.size()));
    if (guess.size() == 0) return;
    x = descend(target, x, tolerance, guess);
    objective_ = target(x, gradient);
  }

  constexpr double kStep = 3e-4;
  Eigen::MatrixXd H(x.size(), x.size());
  for (int j = 0; j < x.size(); ++j) {
    report(searching + (1 - searching) * j / n);
    laplace_.evaluate(x + kStep * Eigen::VectorXd::Unit(x.size(), j), moved);
    H.col(j) = (moved - gradient) / kStep;
  }
  laplace_.evaluate(x, gradient);
  // An SD that has fallen to nothing leaves the likelihood flat in its log.
  H.diagonal().segment(laplace_.b().size(), laplace_.theta().size()).array() += 1e-3;
  const ShiftedInverse inverse = invert_symmetric((H + H.transpose()) / 2);
  covariance_ = inverse.matrix;
  has_converged_ = !inverse.shifted && gradient.dot(times(covariance_, gradient)) < 0.01;
}

Eigen::ArrayXd MixedFit::predict(const Predictors& rows) const {
  return rows.fixed.times(laplace_.b()) + rows.random.times(laplace_.u());
}

double MixedFit::variance(const Predictors& rows, const Eigen::ArrayXd& slopes) const {
  const auto [gradient, own] =
      laplace_.sensitivity(rows.fixed.transposed_times(slopes, laplace_.b().size()),
                           rows.random.transposed_times(slopes, laplace_.u().size()));
  return own + gradient.dot(times(covariance_, gradient));
}

}  // namespace leeway::mixed
