#pragma once

#include "projection/decay.hpp"
#include "support/floats.hpp"
#include "support/small_count.hpp"

namespace leeway {

/// Calls visit(cell, vector, Z, g, S) for each vector of each cell's total mortality Z, where
/// S = exp(-Z) and g = (1 - S) / Z, to about 1e-10 in Lanes and 1e-7 in Floats. Over the first
/// 1 / 2^n of the year g is a short polynomial, and each doubling of that time makes it g (1 + S).
template <class Numbers, class Function>
void year_of_deaths(std::span<const Numbers> mortality, double largest_Z, Function visit) {
  using Vector = VectorOf<Numbers>;
  using Scalar = std::conditional_t<std::is_same_v<Vector, Pair>, double, float>;
  constexpr int kTerms = std::is_same_v<Vector, Pair> ? 8 : 6;
  constexpr double kReach = 1;
  static constexpr auto kDecay = decay_polynomial<kTerms + 1>(kReach);

  int doublings = 0;
  double time = 1, power = -1;
  for (; largest_Z * time > kReach; ++doublings) time /= 2;
  std::array<Vector, kTerms> p;
  for (int j = 0; j < kTerms; ++j) {
    power *= time;
    p[j] = Vector{} + static_cast<Scalar>(kDecay[j + 1] * power);
  }
  const Vector one = Vector{} + static_cast<Scalar>(time / time);  // so that it stays in a register
  with_small_count<0, 4>(doublings, [&](auto count) {
    for (std::size_t c = 0; c < mortality.size(); ++c) {
      for (int i = 0; i < kVectorsIn<Numbers>; ++i) {
        const Vector Z = vectors_of(mortality[c])[i], Z2 = Z * Z;
        Vector g = p[kTerms - 2] + p[kTerms - 1] * Z;
        for (int j = kTerms - 4; j >= 0; j -= 2) g = (p[j] + p[j + 1] * Z) + g * Z2;
        Vector S = one - Z * g;
        for (int n = 0; n < count; ++n) {
          g *= one + S;
          S *= S;
        }
        visit(c, i, Z, g, S);
      }
    }
  });
}

}  // namespace leeway
