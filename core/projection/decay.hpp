#pragma once

#include <array>
#include <span>

#include "support/floats.hpp"
#include "support/small_count.hpp"

namespace leeway {

/// out[c] = factor(c) exp(-rate exposure[c]), to about 3e-11 of itself for each unit of the
/// exponent. `largest_exponent` bounds that over all cells and lanes.
///
/// exp(-x) = exp(-x / 2^n)^(2^n), which is positive whatever the rounding. The inner one is the
/// sextic that meets it at Chebyshev's points, in the form that takes three multiplications (Knuth,
/// Seminumerical Algorithms, 4.6.4).
template <class Factor>
void decay_of(Factor factor, const Lanes& rate, std::span<const Lanes> exposure,
              double largest_exponent, std::span<Lanes> out) {
  constexpr double kReach = 0.32, kScale = 0.32538920382164392;
  constexpr std::array kA{-0.49004508330008408, 1.0295435034175227, -1.1405934628445712,
                          0.81762849910577808, -2.3609485689134671};
  constexpr double kAtZero = kA[2] * kA[1] + kA[3];
  const Pair a0 = held<Pair>(kA[0]), a1 = held<Pair>(kA[1]), a2 = held<Pair>(kA[2]),
             a3 = held<Pair>(kA[3]), a4 = held<Pair>(kA[4]),
             a5 = held<Pair>(1 - (kAtZero + (kA[1] + kA[4])) * kAtZero);
  int squarings = 0;
  double scale = kScale;
  for (; largest_exponent * scale > kReach * kScale; ++squarings) scale /= 2;
  const Lanes scaled = rate * scale;
  with_small_count<0, 5>(squarings, [&](auto count) {
    for (std::size_t c = 0; c < out.size(); ++c) {
      Lanes value;
      for (int i = 0; i < kPairs; ++i) {
        const Pair u = scaled.pairs[i] * exposure[c].pairs[i];
        const Pair z = (u + a0) * u + a1, w = (u + a2) * z + a3;
        value.pairs[i] = (w + (z + a4)) * w + a5;
      }
      for (int n = 0; n < count; ++n) value *= value;
      out[c] = factor(c) * value;
    }
  });
}

/// The same for a factor that is an array.
[[gnu::noinline]] inline void decay(std::span<const Lanes> factor, const Lanes& rate,
                                    std::span<const Lanes> exposure, double largest_exponent,
                                    std::span<Lanes> out) {
  decay_of([factor](std::size_t c) { return factor[c]; }, rate, exposure, largest_exponent, out);
}

}  // namespace leeway
