#include "inference/bends.hpp"

#include "inference/linear_algebra.hpp"
#include "support/sweep.hpp"

namespace leeway {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

/// h(t) = sqrt(t^2 + c^2), less about its mean under a standard normal, and its derivatives.
struct Arms {
  explicit Arms(double t) {
    constexpr double kKnee = 1.5, kMean = 1.77;
    const double root = std::sqrt(t * t + kKnee * kKnee);
    value = root - kMean;
    slope = t / root;
    curvature = kKnee * kKnee / (root * root * root);
  }
  double value, slope, curvature;
};

/// A sample in whitened coordinates, with what keeps it from being normal.
struct Whitened {
  MatrixXd z, gradients;

  MatrixXd misfit() const {
    MatrixXd gaps = gradients - z;
    gaps.colwise() -= VectorXd(gaps.rowwise().mean());
    return gaps;
  }

  /// To first order, the best `a` for z = new z + a h(u . new z), and how far the misfit falls.
  std::pair<VectorXd, double> best_along(const VectorXd& u, const MatrixXd& gaps) const {
    const int n = static_cast<int>(z.rows());
    VectorXd pull = VectorXd::Zero(n);
    double weight = 0;
    for (int d = 0; d < z.cols(); ++d) {
      const Arms h(dot(n, u.data(), &z(0, d)));
      const double own = dot(n, u.data(), &gaps(0, d));
      add_scaled(n, pull.data(), h.value, &gaps(0, d));
      add_scaled(n, pull.data(), h.slope * own, &gradients(0, d));
      add_scaled(n, pull.data(), -h.curvature * own, u.data());
      weight += h.value * h.value + h.slope * h.slope;
    }
    return {-pull / weight, pull.squaredNorm() / weight};
  }

  Whitened after(const VectorXd& u, const VectorXd& a) const {
    Whitened next = *this;
    const double own = u.dot(a);
    for (int d = 0; d < z.cols(); ++d) {
      const double aim = u.dot(z.col(d));
      double t = aim;
      for (double step = 1 + std::abs(t);
           std::abs(step) > 1e-9 * (1 + std::abs(t));) {  // Newton's, on a convex or concave curve
        const Arms h(t);
        t -= step = (t + own * h.value - aim) / (1 + own * h.slope);
      }
      const Arms h(t);
      next.z.col(d) -= h.value * a;
      next.gradients.col(d) +=
          (h.slope * a.dot(gradients.col(d)) - own * h.curvature / (1 + own * h.slope)) * u;
    }
    return next;
  }
};

}  // namespace

VectorXd bent(const std::vector<Bend>& bends, VectorXd y) {
  for (auto bend = bends.rbegin(); bend != bends.rend(); ++bend)
    y += Arms((y[bend->driver] - bend->centre) / bend->scale).value * bend->along;
  return y;
}

Target over_bends(const std::vector<Bend>& bends, const Target& target) {
  return [&bends, &target, x = VectorXd(), arms = std::vector<Arms>()](const VectorXd& y,
                                                                       VectorXd& gradient) mutable {
    const int n = static_cast<int>(y.size());
    x = y;
    arms.clear();
    for (auto bend = bends.rbegin(); bend != bends.rend(); ++bend) {
      const Arms& h = arms.emplace_back((x[bend->driver] - bend->centre) / bend->scale);
      add_scaled(n, x.data(), h.value, bend->along.data());
    }
    const double value = target(x, gradient);
    double jacobian = 1;
    auto h = arms.rbegin();
    for (const Bend& bend : bends) {
      const double own = bend.along[bend.driver] / bend.scale, stretch = 1 + own * h->slope;
      gradient[bend.driver] +=
          (h->slope * dot(n, bend.along.data(), gradient.data()) - own * h->curvature / stretch) /
          bend.scale;
      jacobian *= stretch;
      ++h;
    }
    return value - std::log(jacobian);
  };
}

void add_bends(std::vector<Bend>& bends, const VectorXd& centre, const MatrixXd& L, MatrixXd& z,
               MatrixXd& gradients) {
  constexpr int kMostAdded = 24;
  constexpr double kSteepest = 0.7;  // of a bend along its own driver, so that it can be undone
  // A bend that fits only noise takes 1 / draws of the misfit.
  const double least_gain = 3 / static_cast<double>(z.cols());
  const VectorXd scales = L.rowwise().norm();
  const MatrixXd drivers = (scales.cwiseInverse().asDiagonal() * L).transpose();
  Whitened sample{std::move(z), std::move(gradients)};
  MatrixXd gaps = sample.misfit();
  // Each driver's gain is worked out once, and again only when it comes to the top.
  VectorXd gains(scales.size());
  for (int i = 0; i < gains.size(); ++i) gains[i] = sample.best_along(drivers.col(i), gaps).second;
  for (int added = 0, tries = 0; added < kMostAdded && tries < 5 * kMostAdded; ++tries) {
    const double before = gaps.squaredNorm();
    int driver = 0;
    if (!(gains.maxCoeff(&driver) > least_gain * before)) break;
    const VectorXd u = drivers.col(driver);
    auto [a, gain] = sample.best_along(u, gaps);
    gains[driver] = gain;
    if (gain < gains.maxCoeff()) continue;
    gains[driver] = 0;
    a *= std::min(1.0, kSteepest / std::abs(u.dot(a)));
    for (int halving = 0; halving < 4; ++halving, a /= 2) {
      Whitened next = sample.after(u, a);
      MatrixXd next_gaps = next.misfit();
      if (!(next_gaps.squaredNorm() < (1 - least_gain) * before)) continue;
      sample = std::move(next);
      gaps = std::move(next_gaps);
      bends.push_back({driver, centre[driver], scales[driver], times(L, a)});
      gains[driver] = gain;
      ++added;
      break;
    }
  }
  z = std::move(sample.z);
  gradients = std::move(sample.gradients);
}

}  // namespace leeway
