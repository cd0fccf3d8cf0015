#pragma once

#include "inference/mixed/design.hpp"
#include "inference/mixed/family.hpp"
#include "inference/mixed/precision.hpp"

namespace leeway::mixed {

/// A generalised linear mixed model: each y lies about eta = offset + X b + A u, and u is normal.
struct MixedModel {
  Family family = Family::binomial;
  std::vector<double> y, offset;
  Predictors predictors;
  std::vector<double> first_coefficients;  ///< a rough b
  std::vector<Effect> effects;
  Mesh mesh;
  double first_sd = 0.5, first_range = 1;
};

/// Minus the log likelihood of x = (b, theta, psi), with u integrated out by Laplace's method:
///   misfit + u'Q u / 2 - ln |Q| / 2 + ln |H| / 2,   H = Q + A' D A
/// at the u that minimises the first two terms. D holds the misfit's second slopes.
class Laplace {
 public:
  /// The model must outlive it.
  explicit Laplace(const MixedModel& model);

  Eigen::VectorXd start() const;
  /// With its exact gradient. It is not finite where it cannot be found.
  double evaluate(const Eigen::VectorXd& x, Eigen::VectorXd& gradient);

  // These are of the x last evaluated.
  const Eigen::VectorXd& b() const { return b_; }
  const Eigen::VectorXd& theta() const { return theta_; }
  const Eigen::VectorXd& psi() const { return psi_; }
  const Eigen::VectorXd& u() const { return u_; }
  /// The Hessian in b, but for its log determinant: X'D X - X'D A H^-1 A'D X.
  Eigen::MatrixXd curvature_of_coefficients() const;

  /// For a quantity with these slopes in b and u.
  struct Sensitivity {
    Eigen::VectorXd gradient;  ///< in x, as u moves with it
    double variance;           ///< from u, were x known
  };
  Sensitivity sensitivity(const Eigen::VectorXd& in_b, const Eigen::VectorXd& in_u) const;

 private:
  Misfit misfit(const Eigen::ArrayXd& eta) const { return {model_.family, y_, eta, psi_}; }
  bool factorise(const Eigen::ArrayXd& D);
  bool find_mode();
  /// The gradient of `of(psi)`, by central differences.
  template <class Function>
  Eigen::VectorXd slopes_in_psi(Function of) const;

  const MixedModel& model_;
  const Design &X_, &A_;
  Eigen::ArrayXd y_;
  Precision precision_;
  SparseFactor factor_;
  std::vector<int> pairs_;  ///< row after row, the slot of each pair of its random effects
  bool has_factor_ = false;
  Eigen::VectorXd b_, theta_, psi_, u_, Q_;
  Eigen::ArrayXd eta_, D_;
};

}  // namespace leeway::mixed
