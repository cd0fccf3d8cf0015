#pragma once

#include <cstdint>
#include <limits>
#include <numbers>

#include "support/lanes.hpp"

// exp, log and log-gamma in every lane at once, to within a few units in the last place.

namespace leeway::lanewise {

using Bits = std::uint64_t __attribute__((vector_size(16)));

/// ln 2 in two parts, the first of which any exponent multiplies exactly.
constexpr double kLn2High = 0x1.62e42feep-1;
constexpr double kLn2Low = 0x1.a39ef35793c76p-33;

/// exp(x) = 2^k exp(r), with |r| at most ln(2) / 2 and exp(r) by its series to r^13.
[[gnu::always_inline]] inline Lanes exp(const Lanes& x) {
  if (!all(x * x < 700.0 * 700.0)) return leeway::exp(x);
  constexpr double kRounder = 0x1.8p52;  // adding it leaves k in the lowest bits
  Lanes power = x * std::numbers::log2e + kRounder;
  const Lanes k = power - kRounder;
  const Lanes r = x - k * kLn2High - k * kLn2Low;
  const Lanes r2 = r * r, r4 = r2 * r2;
  const Lanes low = 1.0 / 2 + r * (1.0 / 6) + r2 * (1.0 / 24 + r * (1.0 / 120));
  const Lanes middle = 1.0 / 720 + r * (1.0 / 5040) + r2 * (1.0 / 40320 + r * (1.0 / 362880));
  const Lanes high =
      1.0 / 3628800 + r * (1.0 / 39916800) + r2 * (1.0 / 479001600 + r * (1.0 / 6227020800));
  for (Pair& pair : power.pairs) {
    pair = reinterpret_cast<Pair>((reinterpret_cast<Bits>(pair) + 1023) << 52);
  }
  return (1.0 + (r + r2 * (low + r4 * (middle + r4 * high)))) * power;
}

/// ln(2^k m) = k ln 2 + 2 atanh(s), with m from sqrt(1/2) to sqrt(2) and s = (m - 1) / (m + 1).
[[gnu::always_inline]] inline Lanes log(const Lanes& x) {
  using Limits = std::numeric_limits<double>;
  if (!all((x > Limits::min()) & (x < Limits::max()))) return leeway::log(x);
  constexpr std::uint64_t kOne = 0x3ff0000000000000, kRootHalf = 0x3fe6a09e667f3bcd;
  Lanes k, m;
  for (int i = 0; i < kPairs; ++i) {
    const Bits bits = reinterpret_cast<Bits>(x.pairs[i]) + (kOne - kRootHalf);
    k.pairs[i] = reinterpret_cast<Pair>((bits >> 52) | 0x4330000000000000) - (0x1p52 + 1023);
    m.pairs[i] = reinterpret_cast<Pair>((bits & 0x000fffffffffffff) + kRootHalf);
  }
  const Lanes s = (m - 1.0) / (m + 1.0);
  const Lanes s2 = s * s, s4 = s2 * s2, s8 = s4 * s4;
  const Lanes low = 2.0 / 3 + s2 * (2.0 / 5) + s4 * (2.0 / 7 + s2 * (2.0 / 9));
  const Lanes high = 2.0 / 11 + s2 * (2.0 / 13) + s4 * (2.0 / 15 + s2 * (2.0 / 17));
  return k * kLn2High + (s * (2.0 + s2 * (low + s8 * (high + s8 * (2.0 / 19)))) + k * kLn2Low);
}

struct ValueAndSlope {
  Lanes value;
  Lanes slope;
};

/// ln Gamma(x) and its slope for x above 0, to 1e-13: Stirling's series at z = x + 6, less the log
/// of P = x (x + 1) ... (x + 5), which is t (t + 4) (t + 6) with t = x (x + 5).
[[gnu::always_inline]] inline ValueAndSlope log_gamma(const Lanes& x) {
  constexpr double kLogRootTwoPi = 0.91893853320467274178;
  const Lanes z = x + 6.0, t = x * (x + 5.0), P = t * (t + 4.0) * (t + 6.0);
  const Lanes inverse = 1.0 / (z * P), w = inverse * P, w2 = w * w, w4 = w2 * w2;
  const Lanes log_z = lanewise::log(z);
  const Lanes series = 1.0 / 12 - w2 * (1.0 / 360) +
                       w4 * (1.0 / 1260 - w2 * (1.0 / 1680) +
                             w4 * (1.0 / 1188 - w2 * (691.0 / 360360) + w4 * (1.0 / 156)));
  const Lanes slope_series = 1.0 / 12 - w2 * (1.0 / 120) +
                             w4 * (1.0 / 252 - w2 * (1.0 / 240) +
                                   w4 * (1.0 / 132 - w2 * (691.0 / 32760) + w4 * (1.0 / 12)));
  return {(z - 0.5) * log_z - z + kLogRootTwoPi + w * series - lanewise::log(P),
          log_z - 0.5 * w - w2 * slope_series -
              (x + x + 5.0) * ((3.0 * t + 20.0) * t + 24.0) * (inverse * z)};
}

}  // namespace leeway::lanewise
