#include "support/spline.hpp"

#include <algorithm>

namespace leeway {

Eigen::ArrayXd clamped_spline(const Eigen::ArrayXd& nodes, const Eigen::ArrayXd& x) {
  // Slopes per node spacing satisfy s[i-1] + 4 s[i] + s[i+1] = 3 (y[i+1] - y[i-1]).
  const Eigen::Index last = nodes.size() - 1;
  Eigen::ArrayXd slope = Eigen::ArrayXd::Zero(last + 1);
  Eigen::ArrayXd upper = Eigen::ArrayXd::Zero(last + 1);
  for (Eigen::Index i = 1; i < last; ++i) {
    upper[i] = 1 / (4 - upper[i - 1]);
    slope[i] = (3 * (nodes[i + 1] - nodes[i - 1]) - slope[i - 1]) * upper[i];
  }
  for (Eigen::Index i = last - 1; i > 0; --i) slope[i] -= upper[i] * slope[i + 1];

  return x.unaryExpr([&](double position) {
    const double scaled = position * static_cast<double>(last);
    const Eigen::Index i = std::min(static_cast<Eigen::Index>(scaled), last - 1);
    const double t = scaled - static_cast<double>(i);
    const double rise = nodes[i + 1] - nodes[i];
    return nodes[i] + t * rise +
           t * (1 - t) * ((1 - t) * (slope[i] - rise) + t * (rise - slope[i + 1]));
  });
}

}  // namespace leeway
