#include "projection/decay.hpp"

#include "support/small_count.hpp"

namespace leeway {
namespace {

constexpr double kTableReach = 0.5;
constexpr std::size_t kTerms = 8;
constexpr auto kPolynomial = decay_polynomial<kTerms>(kTableReach);

/// exp(-x) = exp(-x / 2^n)^(2^n), which is positive whatever the rounding. The polynomial is
/// evaluated in Estrin's order, whose short chains of operations let neighbouring cells overlap.
template <class Count>
void decay_by_squaring(std::span<const Lanes> factor, const Lanes& rate,
                       std::span<const Lanes> exposure, Count squarings, std::span<Lanes> out) {
  const std::size_t cells = out.size();
  for (int i = 0; i < kPairs; ++i) {
    std::array<Pair, kTerms> p;  // in powers of the exposure
    Pair power{1, 1};
    for (std::size_t j = 1; j < kTerms; ++j) {
      power *= rate.pairs[i];
      p[j] = kPolynomial[j] * power;
    }
    for (std::size_t c = 0; c < cells; ++c) {
      const Pair x = exposure[c].pairs[i];
      const Pair x2 = x * x;
      const Pair high = (p[4] + p[5] * x) + (p[6] + p[7] * x) * x2;
      Pair value = (1.0 + p[1] * x) + ((p[2] + p[3] * x) + high * x2) * x2;
      for (int n = 0; n < squarings; ++n) value *= value;
      out[c].pairs[i] = factor[c].pairs[i] * value;
    }
  }
}

}  // namespace

void decay(std::span<const Lanes> factor, const Lanes& rate, std::span<const Lanes> exposure,
           double largest_exponent, std::span<Lanes> out) {
  int squarings = 0;
  double scale = 1;
  for (; largest_exponent * scale > kTableReach; ++squarings) scale /= 2;
  with_small_count<0, 4>(squarings, [&](auto count) {
    decay_by_squaring(factor, rate * scale, exposure, count, out);
  });
}

}  // namespace leeway
