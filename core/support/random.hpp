#pragma once

#include <cmath>
#include <cstdint>
#include <numbers>

namespace leeway {

/// Random numbers that are the same on every platform: SplitMix64 (Steele, Lea and Flood 2014).
class Random {
 public:
  /// Each `stream` of a seed is independent of the others. `skipped` numbers are passed over.
  Random(std::uint32_t seed, std::uint64_t stream, std::uint64_t skipped = 0)
      : state_(split_mix(split_mix(seed, 0), stream)), index_(skipped) {}

  /// Uniform on (0, 1), ends excluded.
  double uniform() {
    return (static_cast<double>(split_mix(state_, index_++) >> 12U) + 0.5) * 0x1p-52;
  }

  /// Standard normal, from two uniform numbers by Box and Muller's transform.
  double normal() {
    const double radius = std::sqrt(-2 * std::log(uniform()));
    return radius * std::cos(2 * std::numbers::pi * uniform());
  }

  /// The uniform numbers given so far, skipped ones included.
  std::uint64_t used() const { return index_; }

 private:
  static std::uint64_t split_mix(std::uint64_t state, std::uint64_t index) {
    std::uint64_t x = state + (index + 1) * 0x9E3779B97F4A7C15ULL;
    x = (x ^ (x >> 30U)) * 0xBF58476D1CE4E5B9ULL;
    x = (x ^ (x >> 27U)) * 0x94D049BB133111EBULL;
    return x ^ (x >> 31U);
  }

  std::uint64_t state_;
  std::uint64_t index_;
};

}  // namespace leeway
