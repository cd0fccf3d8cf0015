#pragma once

#include <array>
#include <span>

#include "support/floats.hpp"
#include "support/small_count.hpp"

// The exponentials of the loops over cells. Multiplications are what limits those loops.

namespace leeway {

/// out[c] = factor(c) exp(-rate exposure[c]), to about 3e-11 of
/// itself for each unit of the exponent. `largest_exponent` bounds that over all cells and lanes.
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

/// What becomes of fish under a total mortality Z, at a cost that does not grow with Z. It is given
/// as x = Z / ln 2, the number of times that they halve, which must be at least 1e-6.
///
/// With k the nearest whole number and r = x - k, S = 2^-x = 2^-k (E - O) / (E + O), where O / E is
/// a ratio of polynomials that meets tanh(r ln 2 / 2) at Chebyshev's points. The error in S and in
/// 1 - S is at most 6e-10 of itself in a Pair, and about 3e-6 in Floats.
template <class Vector>
class Halvings {
 public:
  static constexpr bool kIsDouble = std::is_same_v<Vector, Pair>;

  /// The work is in two halves, for passes of their own. A processor overlaps several cells of a
  /// short pass, and waits on a long one.
  struct Split {
    Vector x;     ///< or in Floats, whose divisions are quick, 1 / x
    Vector r, k;  // -k is in the lowest bits of the last
  };

  /// In a Pair, `part` may be only that of fishing, with the share that the rest spares given to
  /// fate_of. The error then vanishes with the fishing. In Floats it must be all of x.
  Split split(const Vector& x, const Vector& part) const {
    const Vector felt = min(part, most_), k = rounder_ - felt;
    return {kIsDouble ? x : one_ / x, felt + (k - rounder_), k};
  }

  struct Fate {
    Vector left;    ///< N S
    Vector deaths;  ///< N (1 - S) / x, which is N ln 2 times the g of Baranov's equation
  };

  Fate fate_of(const Vector& N, const Split& mortality, const Vector& spared = {}) const {
    using Bits = std::conditional_t<kIsDouble, PairBits, FloatBits>;
    const auto [x, r, k] = mortality;
    const Vector r2 = r * r, E = e0_ + r2, O = r * (kIsDouble ? o1_ + o3_ * r2 : o1_);
    const Vector below = E + O;
    const auto above = reinterpret_cast<Vector>(
        reinterpret_cast<Bits>(E - O) + (reinterpret_cast<Bits>(k) << (kIsDouble ? 52 : 23)));
    if constexpr (kIsDouble) {
      const Vector each = N / (below * x), alive = above * spared;
      return {alive * x * each, (below - alive) * each};
    } else {
      const Vector left = N / below * above;
      return {left, (N - left) * x};
    }
  }

 private:
  using PairBits = std::uint64_t __attribute__((vector_size(16)));
  using FloatBits = std::uint32_t __attribute__((vector_size(16)));

  Vector one_ = held<Vector>(1);
  Vector most_ = held<Vector>(kIsDouble ? 1000 : 30);  ///< that its exponent has room for
  Vector rounder_ = held<Vector>(kIsDouble ? 0x1.8p52 : 0x1.8p23);
  Vector e0_ = held<Vector>(kIsDouble ? 20.818168445125952 : 25.026465275283343);
  Vector o1_ = held<Vector>(kIsDouble ? 7.2150273772121404 : 8.6734902597640183);
  Vector o3_ = held<Vector>(0.057700398115816666);
};

}  // namespace leeway
