#pragma once

#include <array>
#include <cstddef>
#include <span>

#include "support/lanes.hpp"

namespace leeway {

/// Coefficients p of a polynomial with sum p[j] x^j = exp(-x) for x from 0 to `reach`, and
/// p[0] = 1 exactly. The Taylor series of (exp(-x) - 1) / x is shortened by Chebyshev
/// economisation: each surplus top term is replaced by its best approximation of lower degree.
template <std::size_t Terms>
constexpr std::array<double, Terms> decay_polynomial(double reach) {
  constexpr std::size_t kTaylorTerms = 40;
  std::array<double, kTaylorTerms> q{};  // in powers of x / reach
  q[0] = -1;
  for (std::size_t j = 1; j < kTaylorTerms; ++j) {
    q[j] = -q[j - 1] * reach / static_cast<double>(j + 1);
  }
  for (std::size_t top = kTaylorTerms - 1; top + 1 >= Terms; --top) {
    // Subtract q[top] times the monic shifted Chebyshev polynomial of degree `top`.
    double term = q[top];
    const auto n = static_cast<double>(top);
    for (std::size_t j = top; j > 0; --j) {
      const auto k = static_cast<double>(j);
      term *= -k * (2 * k - 1) / (2 * (n + k - 1) * (n - k + 1));
      q[j - 1] -= term;
    }
  }
  std::array<double, Terms> p{1};
  double power = 1;
  for (std::size_t j = 1; j < Terms; ++j) {
    p[j] = q[j - 1] / power;
    power *= reach;
  }
  return p;
}

/// out[c] = factor[c] exp(-rate exposure[c]), to about 1e-11 (relative) for exponents up to 1
/// and 1e-10 up to 10. `largest_exponent` bounds rate * exposure over all cells and lanes.
void decay(std::span<const Lanes> factor, const Lanes& rate, std::span<const Lanes> exposure,
           double largest_exponent, std::span<Lanes> out);

}  // namespace leeway
