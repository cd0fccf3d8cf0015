#pragma once

#include "support/lanes.hpp"

// The lanes in single precision, all in one vector: half the work, for a search's early steps.

namespace leeway {

using Floats = float __attribute__((vector_size(16)));
using FloatMask = decltype(Floats{} < Floats{});
static_assert(kLanes == 4);

inline Floats in_every_lane(double value) { return static_cast<float>(value) - Floats{}; }

inline Floats narrowed(const Lanes& x) {
#ifdef __wasm_simd128__
  const auto half = [&](int i) {
    return wasm_f32x4_demote_f64x2_zero(reinterpret_cast<v128_t>(x.pairs[i]));
  };
  return reinterpret_cast<Floats>(wasm_i64x2_shuffle(half(0), half(1), 0, 2));
#else
  const auto of = [&](int lane) { return static_cast<float>(x[lane]); };
  return Floats{of(0), of(1), of(2), of(3)};
#endif
}

inline Lanes widened(const Floats& x) {
#ifdef __wasm_simd128__
  const auto bits = reinterpret_cast<v128_t>(x);
  Lanes wide;
  wide.pairs[0] = reinterpret_cast<Pair>(wasm_f64x2_promote_low_f32x4(bits));
  wide.pairs[1] =
      reinterpret_cast<Pair>(wasm_f64x2_promote_low_f32x4(wasm_i64x2_shuffle(bits, bits, 1, 1)));
  return wide;
#else
  return each_lane([&](int lane) { return static_cast<double>(x[lane]); });
#endif
}

inline Mask widened(const FloatMask& mask) {
  return {{reinterpret_cast<PairMask>(__builtin_shufflevector(mask, mask, 0, 0, 1, 1)),
           reinterpret_cast<PairMask>(__builtin_shufflevector(mask, mask, 2, 2, 3, 3))}};
}

inline bool any(const FloatMask& mask) {
#ifdef __wasm_simd128__
  return wasm_v128_any_true(reinterpret_cast<v128_t>(mask));
#else
  return (mask[0] | mask[1] | mask[2] | mask[3]) != 0;
#endif
}

#ifdef __wasm_simd128__
inline Floats min(const Floats& a, const Floats& b) {
  return reinterpret_cast<Floats>(
      wasm_f32x4_pmin(reinterpret_cast<v128_t>(a), reinterpret_cast<v128_t>(b)));
}
inline Floats max(const Floats& a, const Floats& b) {
  return reinterpret_cast<Floats>(
      wasm_f32x4_pmax(reinterpret_cast<v128_t>(a), reinterpret_cast<v128_t>(b)));
}
#else
inline Floats min(const Floats& a, const Floats& b) { return b < a ? b : a; }
inline Floats max(const Floats& a, const Floats& b) { return a < b ? b : a; }
#endif

/// `x` where the mask holds, and elsewhere 0.
inline Floats where(const FloatMask& mask, const Floats& x) {
  return reinterpret_cast<Floats>(mask & reinterpret_cast<FloatMask>(x));
}
inline Floats magnitude(const Floats& x) { return max(x, -x); }
inline double largest(const Floats& x) { return std::max({x[0], x[1], x[2], x[3]}); }

/// Without the numbers that are tiny beside `peak`, whose products would be slow to work with.
inline Floats flushed(const Floats& x, const Floats& peak) {
  return where(magnitude(x) > peak * 1e-8F, x);
}

/// For loops that serve both precisions: the vectors that make up some lanes.
inline const auto& vectors_of(const Lanes& x) { return x.pairs; }
inline auto& vectors_of(Lanes& x) { return x.pairs; }
inline const Floats* vectors_of(const Floats& x) { return &x; }
inline Floats* vectors_of(Floats& x) { return &x; }
template <class Numbers>
using VectorOf = std::conditional_t<std::is_same_v<Numbers, Lanes>, Pair, Floats>;
template <class Numbers>
constexpr int kVectorsIn = std::is_same_v<Numbers, Lanes> ? kPairs : 1;

/// A constant that the compiler cannot see through. Otherwise it is built afresh in each pass of a
/// loop, which takes a browser three instructions.
template <class Numbers>
Numbers held(double value) {
  if constexpr (std::is_same_v<Numbers, Lanes>) {
    Lanes all;
    all.pairs.fill(held<Pair>(value));
    return all;
  } else {
    using Scalar = std::conditional_t<std::is_same_v<Numbers, Floats>, float, double>;
    Numbers vector = static_cast<Scalar>(value) - Numbers{};
#ifdef __wasm_simd128__
    asm("" : "+r"(vector));
#endif
    return vector;
  }
}

}  // namespace leeway
