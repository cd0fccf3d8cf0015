#pragma once

#include <functional>

#include "inference/mixed/laplace.hpp"

namespace leeway::mixed {

/// Is told roughly what share of some work is done.
using Progress = std::function<void(double)>;

/// A mixed model at its maximum likelihood.
class MixedFit {
 public:
  /// The model must outlive it.
  MixedFit(const MixedModel& model, const Progress& report);

  /// False if it could not start, as when one coefficient follows from the others. Nothing else may
  /// then be used.
  bool exists() const { return covariance_.size() > 0; }
  bool has_converged() const { return has_converged_; }
  double objective() const { return objective_; }
  const Laplace& at() const { return laplace_; }
  /// Of an element of (b, theta, psi).
  double standard_error(Eigen::Index element) const {
    return std::sqrt(covariance_(element, element));
  }

  Eigen::ArrayXd predict(const Predictors& rows) const;
  /// By the delta method, that of a quantity with these slopes in the rows' predictions.
  double variance(const Predictors& rows, const Eigen::ArrayXd& slopes) const;

 private:
  Eigen::MatrixXd rough_covariance(double observations) const;

  Laplace laplace_;
  double objective_ = 0;
  bool has_converged_ = false;
  Eigen::MatrixXd covariance_;
};

}  // namespace leeway::mixed
