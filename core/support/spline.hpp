#pragma once

#include <Eigen/Core>

namespace leeway {

/// The cubic spline through `nodes` (two or more), evenly spaced on [0, 1], with zero slope at
/// both ends, evaluated at each of `x`.
Eigen::ArrayXd clamped_spline(const Eigen::ArrayXd& nodes, const Eigen::ArrayXd& x);

}  // namespace leeway
