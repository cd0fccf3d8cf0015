#pragma once

#include <cmath>

namespace leeway {

/// A point and the value of a function there.
struct Sample {
  double x;
  double value;
};

/// The root of `f` between two samples of opposite sign, to a relative `tolerance`, by false
/// position with Anderson and Björck's (1973) scaling of the end that stays put.
template <class Function>
double find_root(Function&& f, Sample kept, Sample latest, double tolerance) {
  for (int step = 0; step < 200 && latest.value != 0; ++step) {
    const double x = latest.x - latest.value * (latest.x - kept.x) / (latest.value - kept.value);
    const Sample next{x, f(x)};
    if ((next.value < 0) == (latest.value < 0)) {
      const double scale = 1 - next.value / latest.value;
      kept.value *= scale > 0.01 ? scale : 0.5;
    } else {
      kept = latest;
    }
    latest = next;
    if (std::abs(latest.x - kept.x) <= tolerance * std::abs(latest.x)) break;
  }
  return latest.x;
}

}  // namespace leeway
