#pragma once

#include <cmath>
#include <numbers>
#include <random>

namespace leeway {

/// The random numbers that ADMB makes from a seed.
class AdmbRandom {
 public:
  explicit AdmbRandom(int seed) : generator_(seed) { generator_.discard(1); }

  double uniform() { return (static_cast<double>(generator_()) + 0.5) * 0x1p-32; }

  double normal() {
    const double radius = std::sqrt(-2 * std::log(uniform()));
    return radius * std::cos(2 * std::numbers::pi * uniform());
  }

 private:
  std::mt19937 generator_;
};

}  // namespace leeway
