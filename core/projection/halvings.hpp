#pragma once

#include <cstdint>

#include "support/floats.hpp"

namespace leeway {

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
