#pragma once

#include <numbers>

#include "models/assembly.hpp"

// Negative log densities, summed over their elements. An SD is one number or one per element.

namespace leeway {

/// x^2 / (2 sd^2)
inline Var half_squares(const Var& x, const Var& sd) { return 0.5 * sum_of_squares(x / sd); }

/// ln sd + x^2 / (2 sd^2)
inline Var normal_kernel(const Var& x, const Var& sd) {
  return sum(log(sd)) * (sd.size() == 1 ? x.size() : 1) + half_squares(x, sd);
}

/// ln(2 pi) / 2 + ln sd + x^2 / (2 sd^2)
inline Var normal_density(const Var& x, const Var& sd) {
  return normal_kernel(x, sd) + 0.5 * std::log(2 * std::numbers::pi) * x.size();
}

/// The SD of the log of a lognormal quantity: sqrt(ln(1 + cv^2)).
inline Eigen::ArrayXXd log_sd(const Eigen::ArrayXXd& cv) { return cv.square().log1p().sqrt(); }

}  // namespace leeway
