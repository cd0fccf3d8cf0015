#include "inference/mixed/laplace.hpp"

#include <limits>

namespace leeway::mixed {
namespace {

using Eigen::ArrayXd;
using Eigen::VectorXd;

/// Visits each row's pairs of terms, and each term with itself, in a fixed order.
template <class Function>
void each_pair(const Design& A, Function visit) {
  for (int i = 0; i < A.rows(); ++i) {
    const auto terms = A.row(i);
    for (std::size_t j = 0; j < terms.size(); ++j) {
      for (std::size_t k = 0; k <= j; ++k) visit(i, terms[j], terms[k]);
    }
  }
}

Pattern with_pairs(Pattern pattern, const Design& A) {
  each_pair(A, [&](int, const auto& a, const auto& b) { pattern.add(a.column, b.column); });
  return pattern;
}

}  // namespace

Laplace::Laplace(const MixedModel& model)
    : model_(model),
      X_(model.predictors.fixed),
      A_(model.predictors.random),
      y_(ArrayXd::Map(model.y.data(), std::ssize(model.y))),
      precision_(model.effects, model.mesh),
      factor_(with_pairs(precision_.pattern(), A_)),
      b_(VectorXd::Map(model.first_coefficients.data(), std::ssize(model.first_coefficients))),
      theta_(VectorXd::Constant(precision_.parameters(), std::log(model.first_sd))),
      psi_(first_dispersion(model.family, y_)),
      u_(VectorXd::Zero(precision_.size())) {
  if (precision_.has_fields()) theta_[theta_.size() - 1] = std::log(model.first_range);
  precision_.find_slots(factor_);
  each_pair(A_, [&](int, const auto& a, const auto& b) {
    pairs_.push_back(factor_.slot(a.column, b.column));
  });
}

VectorXd Laplace::start() const {
  VectorXd x(b_.size() + theta_.size() + psi_.size());
  x.head(b_.size()) = b_;
  x.segment(b_.size(), theta_.size()) = theta_;
  x.tail(psi_.size()) = psi_;
  return x;
}

bool Laplace::factorise(const ArrayXd& D) {
  VectorXd H = Q_;
  const int* slot = pairs_.data();
  each_pair(A_,
            [&](int i, const auto& a, const auto& b) { H[*slot++] += D[i] * a.value * b.value; });
  return has_factor_ = factor_.factorise(H);
}

/// A factor costs as much as tens of solves. So an earlier one serves for as long as it can, to
/// precondition conjugate gradients, whose steps have Newton's length.
bool Laplace::find_mode() {
  constexpr int kStepsPerFactor = 20;
  VectorXd u = u_, Qu = factor_.times(Q_, u), direction, earlier;
  eta_ = X_.times(b_) + A_.times(u);
  if (!model_.offset.empty()) eta_ += ArrayXd::Map(model_.offset.data(), y_.size());
  Misfit here = misfit(eta_);
  double last_size = 0;
  for (int step = 1; step <= 10 * kStepsPerFactor; ++step) {
    const bool afresh = !has_factor_ || step % kStepsPerFactor == 0;
    if (!std::isfinite(here.value) || (afresh && !factorise(here.second))) return false;
    const VectorXd gradient = Qu + A_.transposed_times(here.first, u.size());
    const VectorXd newton = factor_.solve(gradient);
    const double size = gradient.dot(newton);
    if (size < 1e-15) {
      u_ = u;
      D_ = here.second;
      return factorise(D_);
    }
    if (afresh || step == 1) {
      direction = -newton;
    } else {
      direction = std::max((size - earlier.dot(newton)) / last_size, 0.0) * direction - newton;
    }
    earlier = gradient;
    last_size = size;

    const ArrayXd moved = A_.times(direction);
    const VectorXd Qd = factor_.times(Q_, direction);
    const double bend = direction.dot(Qd), slope = gradient.dot(direction);
    double length = -slope / (bend + (here.second * moved.square()).sum());
    for (int halving = 0;; ++halving, length /= 2) {
      Misfit next = misfit(eta_ + length * moved);
      const double rise =
          next.value - here.value + length * (direction.dot(Qu) + length * bend / 2);
      if (halving == 40) return false;
      if (!(rise < 1e-11 * std::abs(here.value) + 1e-9)) continue;
      here = std::move(next);
      break;
    }
    u += length * direction;
    Qu += length * Qd;
    eta_ += length * moved;
  }
  return false;
}

template <class Function>
VectorXd Laplace::slopes_in_psi(Function of) const {
  constexpr double kStep = 1e-4;
  VectorXd slopes(psi_.size());
  for (int k = 0; k < psi_.size(); ++k) {
    VectorXd above = psi_, below = psi_;
    above[k] += kStep;
    below[k] -= kStep;
    slopes[k] = (of(above) - of(below)) / (2 * kStep);
  }
  return slopes;
}

/// With v the variance of each A u, ln |H| / 2 has the slopes s = v (third slopes) / 2 in eta.
/// They reach x through the mode too, by w = H^-1 A's.
double Laplace::evaluate(const VectorXd& x, VectorXd& gradient) {
  b_ = x.head(b_.size());
  theta_ = x.segment(b_.size(), theta_.size());
  psi_ = x.tail(psi_.size());
  gradient.setZero(x.size());
  VectorXd log_slopes;
  const double log_Q = precision_.log_determinant(theta_, log_slopes);
  const double constant = misfit_constant(model_.family, y_, psi_);
  Q_ = precision_.values(theta_);
  if (!std::isfinite(log_Q + constant) || !find_mode())
    return std::numeric_limits<double>::infinity();

  const VectorXd inverse = factor_.inverse_on_pattern();
  ArrayXd v = ArrayXd::Zero(y_.size());
  const int* slot = pairs_.data();
  each_pair(A_, [&](int i, const auto& a, const auto& b) {
    v[i] += (&a == &b ? 1 : 2) * a.value * b.value * inverse[*slot++];
  });
  const Misfit here = misfit(eta_);
  const ArrayXd s = v * here.third / 2;
  const VectorXd w = factor_.solve(A_.transposed_times(s, u_.size()));
  const ArrayXd Aw = A_.times(w);

  gradient.head(b_.size()) = X_.transposed_times(here.first + s - D_ * Aw, b_.size());
  gradient.segment(b_.size(), theta_.size()) =
      (precision_.slopes(theta_, u_ - 2 * w, u_, inverse) - log_slopes) / 2;
  gradient.tail(psi_.size()) = slopes_in_psi([&](const VectorXd& psi) {
    const Misfit at(model_.family, y_, eta_, psi);
    return at.value + misfit_constant(model_.family, y_, psi) +
           (at.second * v / 2 - at.first * Aw).sum();
  });
  return here.value + constant +
         (u_.dot(factor_.times(Q_, u_)) - log_Q + factor_.log_determinant()) / 2;
}

Eigen::MatrixXd Laplace::curvature_of_coefficients() const {
  Eigen::MatrixXd curvature(b_.size(), b_.size());
  for (int j = 0; j < b_.size(); ++j) {
    const ArrayXd column = X_.times(VectorXd::Unit(b_.size(), j));
    const VectorXd taken_up = factor_.solve(A_.transposed_times(D_ * column, u_.size()));
    curvature.col(j) = X_.transposed_times(D_ * (column - A_.times(taken_up)), b_.size());
  }
  return curvature;
}

Laplace::Sensitivity Laplace::sensitivity(const VectorXd& in_b, const VectorXd& in_u) const {
  const VectorXd z = factor_.solve(in_u);
  const ArrayXd Az = A_.times(z);
  VectorXd gradient = start();
  gradient.head(b_.size()) = in_b - X_.transposed_times(D_ * Az, b_.size());
  gradient.segment(b_.size(), theta_.size()) = -precision_.slopes(theta_, z, u_);
  gradient.tail(psi_.size()) = slopes_in_psi([&](const VectorXd& psi) {
    return -(Misfit(model_.family, y_, eta_, psi).first * Az).sum();
  });
  return {gradient, in_u.dot(z)};
}

}  // namespace leeway::mixed
