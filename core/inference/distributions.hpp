#pragma once

#include <cmath>
#include <numbers>

#include "support/root.hpp"

namespace leeway {

/// The 97.5% point of the standard normal.
constexpr double kZ975 = 1.959963984540054;

inline double normal_cdf(double z) { return std::erfc(-z / std::numbers::sqrt2) / 2; }

/// The x at which a rising `cdf` is p, sought outwards from `centre` in steps of `scale`.
template <class Function>
double quantile_of(Function cdf, double p, double centre, double scale) {
  // Distances are counted from 1, since the root's tolerance is relative.
  const double sign = cdf(centre) < p ? 1 : -1;
  const auto gap = [&](double far) { return cdf(centre + sign * scale * (far - 1)) - p; };
  Sample inner{1, gap(1)}, outer{2, gap(2)};
  for (int step = 0; step < 60 && sign * outer.value < 0; ++step) {
    inner = outer;
    outer = {2 * outer.x, gap(2 * outer.x)};
  }
  return centre + sign * scale * (find_root(gap, outer, inner, 1e-10) - 1);
}

/// Student's t for whole degrees of freedom, by the finite series in cos(atan(t / sqrt(freedom))).
inline double student_cdf(double t, int freedom) {
  const double angle = std::atan(t / std::sqrt(freedom)), c = std::cos(angle);
  const bool is_odd = freedom % 2 == 1;
  double sum = 0, term = is_odd ? c : 1;
  for (int power = is_odd ? 1 : 0; power <= freedom - 2; power += 2) {
    sum += term;
    term *= c * c * (power + 1) / (power + 2);
  }
  return 0.5 +
         (is_odd ? (angle + std::sin(angle) * sum) / std::numbers::pi : std::sin(angle) * sum / 2);
}

}  // namespace leeway
