#pragma once

#include "inference/operations.hpp"

// Selectivity curves over a column of ages or lengths. None is rescaled to peak at 1. Parameters
// that are rows give a column for each of their elements.

namespace leeway {

/// 1 / (1 + exp(-slope (x - midpoint)))
inline Var logistic_curve(const Var& x, const Var& midpoint, const Var& slope) {
  return logistic((x - midpoint) * slope);
}

/// exp(-(x - peak)^2 / v), where ln v is `log_left` below the peak and `log_right` above it.
inline Var double_half_gaussian(const Var& x, const Var& peak, const Var& log_left,
                                const Var& log_right) {
  const Var above = positive_part(x - peak), below = positive_part(peak - x);
  return exp(square(below) * -exp(-log_left) - square(above) * exp(-log_right));
}

}  // namespace leeway
