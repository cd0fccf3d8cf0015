#include "inference/target.hpp"

#include <utility>

namespace leeway {
namespace {

struct Mapped {
  double x;
  double slope;      ///< dx/du
  double log_slope;  ///< d ln|dx/du| / du
};

Mapped map_within(const Bounds& bounds, double u) {
  const bool below = std::isfinite(bounds.lower), above = std::isfinite(bounds.upper);
  if (below && above) {
    // From the nearer bound, so that no precision is lost beside it.
    const double width = bounds.upper - bounds.lower, share = 1 / (1 + std::exp(std::abs(u)));
    return {u < 0 ? bounds.lower + width * share : bounds.upper - width * share,
            width * share * (1 - share), u < 0 ? 1 - 2 * share : 2 * share - 1};
  }
  if (below) return {bounds.lower + std::exp(u), std::exp(u), 1};
  if (above) return {bounds.upper - std::exp(-u), std::exp(-u), -1};
  return {u, 1, 0};
}

}  // namespace

Eigen::VectorXd BoundedSpace::bounded(const Eigen::VectorXd& u) const {
  Eigen::VectorXd x(u.size());
  for (int i = 0; i < u.size(); ++i) x[i] = map_within(bounds_[i], u[i]).x;
  return x;
}

Eigen::VectorXd BoundedSpace::slopes(const Eigen::VectorXd& u) const {
  Eigen::VectorXd slope(u.size());
  for (int i = 0; i < u.size(); ++i) slope[i] = map_within(bounds_[i], u[i]).slope;
  return slope;
}

Eigen::VectorXd BoundedSpace::freed(const Eigen::VectorXd& x) const {
  Eigen::VectorXd u = x;
  for (int i = 0; i < x.size(); ++i) {
    const auto [lower, upper] = bounds_[i];
    if (std::isinf(lower) && std::isinf(upper)) continue;
    const double margin = 0.01 * (std::isfinite(upper - lower) ? upper - lower : 1);
    const double inside = x[i] <= lower ? lower + margin : x[i] >= upper ? upper - margin : x[i];
    u[i] = (std::isfinite(lower) ? std::log(inside - lower) : 0) -
           (std::isfinite(upper) ? std::log(upper - inside) : 0);
  }
  return u;
}

Target BoundedSpace::over_free(Target target, bool with_jacobian) const {
  return [bounds = bounds_, target = std::move(target), with_jacobian, x = Eigen::VectorXd(),
          mapped = std::vector<Mapped>(bounds_.size())](const Eigen::VectorXd& u,
                                                        Eigen::VectorXd& gradient) mutable {
    x.resize(u.size());
    for (int i = 0; i < u.size(); ++i) x[i] = (mapped[i] = map_within(bounds[i], u[i])).x;
    double value = target(x, gradient);
    double jacobian = 1;  // one log serves for many factors
    for (int i = 0; i < u.size(); ++i) {
      gradient[i] *= mapped[i].slope;
      if (!with_jacobian) continue;
      gradient[i] -= mapped[i].log_slope;
      jacobian *= mapped[i].slope;
      if (jacobian < 1e-100 || jacobian > 1e100) value -= std::log(std::exchange(jacobian, 1));
    }
    return value - std::log(jacobian);
  };
}

}  // namespace leeway
