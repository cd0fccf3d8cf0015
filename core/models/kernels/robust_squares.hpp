#pragma once

#include "inference/expression.hpp"

namespace leeway {

/// The sum of -ln(exp(-weight (x - centre)^2) + 0.01), which an outlier cannot dominate.
Var robust_squares(const Var& x, const Eigen::ArrayXXd& centre, const Eigen::ArrayXXd& weight);

}  // namespace leeway
