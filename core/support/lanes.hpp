#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <type_traits>

#ifdef __wasm_simd128__
#include <wasm_simd128.h>
#endif

// Several numbers at once, one in each lane of a few 128-bit vectors: draws in a projection, or
// neighbouring elements of an array in a fit. Using more than one vector gives the processor
// independent work while each operation completes.

namespace leeway {

using Pair = double __attribute__((vector_size(16)));
using PairMask = decltype(Pair{} < Pair{});

constexpr int kPairs = 2;
constexpr int kLanes = 2 * kPairs;

/// kLanes numbers. A plain double converts to the same value in every lane.
struct Lanes {
  std::array<Pair, kPairs> pairs;

  Lanes() = default;
  Lanes(double value) { pairs.fill(Pair{value, value}); }

  double operator[](int lane) const { return pairs[lane / 2][lane % 2]; }
  void set(int lane, double value) { pairs[lane / 2][lane % 2] = value; }
};

/// One truth value for each lane.
struct Mask {
  std::array<PairMask, kPairs> pairs;

  bool operator[](int lane) const { return pairs[lane / 2][lane % 2] != 0; }
};

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types and operators
#define LEEWAY_LANEWISE(Result, Operand, op)                                     \
  inline Result operator op(const Operand& a, const Operand& b) {                \
    Result result;                                                               \
    for (int i = 0; i < kPairs; ++i) result.pairs[i] = a.pairs[i] op b.pairs[i]; \
    return result;                                                               \
  }
// NOLINTEND(bugprone-macro-parentheses)
LEEWAY_LANEWISE(Lanes, Lanes, +)
LEEWAY_LANEWISE(Lanes, Lanes, -)
LEEWAY_LANEWISE(Lanes, Lanes, *)
LEEWAY_LANEWISE(Lanes, Lanes, /)
LEEWAY_LANEWISE(Mask, Lanes, <)
LEEWAY_LANEWISE(Mask, Lanes, >)
LEEWAY_LANEWISE(Mask, Mask, |)
LEEWAY_LANEWISE(Mask, Mask, &)
#undef LEEWAY_LANEWISE

inline Lanes& operator+=(Lanes& a, const Lanes& b) { return a = a + b; }
inline Lanes& operator-=(Lanes& a, const Lanes& b) { return a = a - b; }
inline Lanes& operator*=(Lanes& a, const Lanes& b) { return a = a * b; }

inline Mask differs(const Lanes& a, const Lanes& b) {
  Mask result;
  for (int i = 0; i < kPairs; ++i) result.pairs[i] = a.pairs[i] != b.pairs[i];
  return result;
}

inline bool any(const Mask& mask) {
  PairMask merged = mask.pairs[0];
  for (int i = 1; i < kPairs; ++i) merged |= mask.pairs[i];
#ifdef __wasm_simd128__
  return wasm_v128_any_true(reinterpret_cast<v128_t>(merged));
#else
  return (merged[0] | merged[1]) != 0;
#endif
}

inline bool all(const Mask& mask) {
  PairMask merged = mask.pairs[0];
  for (int i = 1; i < kPairs; ++i) merged &= mask.pairs[i];
#ifdef __wasm_simd128__
  return wasm_i32x4_all_true(reinterpret_cast<v128_t>(merged));
#else
  return (merged[0] & merged[1]) != 0;
#endif
}

inline Lanes select(const Mask& mask, const Lanes& if_true, const Lanes& if_false) {
  Lanes result;
  for (int i = 0; i < kPairs; ++i) {
    result.pairs[i] = mask.pairs[i] ? if_true.pairs[i] : if_false.pairs[i];
  }
  return result;
}

// With a constant, the compiler would choose the minimum that passes NaN on, which takes a browser
// eight instructions in place of one.
#ifdef __wasm_simd128__
inline Pair min(const Pair& a, const Pair& b) {
  return reinterpret_cast<Pair>(
      wasm_f64x2_pmin(reinterpret_cast<v128_t>(a), reinterpret_cast<v128_t>(b)));
}
inline Pair max(const Pair& a, const Pair& b) {
  return reinterpret_cast<Pair>(
      wasm_f64x2_pmax(reinterpret_cast<v128_t>(a), reinterpret_cast<v128_t>(b)));
}
#else
inline Pair min(const Pair& a, const Pair& b) { return b < a ? b : a; }
inline Pair max(const Pair& a, const Pair& b) { return a < b ? b : a; }
#endif

inline Lanes min(Lanes a, const Lanes& b) {
  for (int i = 0; i < kPairs; ++i) a.pairs[i] = min(a.pairs[i], b.pairs[i]);
  return a;
}
inline Lanes max(Lanes a, const Lanes& b) {
  for (int i = 0; i < kPairs; ++i) a.pairs[i] = max(a.pairs[i], b.pairs[i]);
  return a;
}
inline Lanes distance(const Lanes& a, const Lanes& b) { return max(a - b, b - a); }

inline double largest(const Lanes& x) {
  Pair most = x.pairs[0];
  for (int i = 1; i < kPairs; ++i) most = max(most, x.pairs[i]);
  return max(most, Pair{most[1], most[0]})[0];
}

/// Lanes filled one at a time by `value(lane)`: for work outside the loops over ages.
template <class Function>
Lanes each_lane(Function&& value) {
  Lanes result;
  for (int i = 0; i < kPairs; ++i) result.pairs[i] = Pair{value(2 * i), value(2 * i + 1)};
  return result;
}

inline Lanes sqrt(const Lanes& x) {
  return each_lane([&](int lane) { return std::sqrt(x[lane]); });
}

inline Lanes exp(const Lanes& x) {
  return each_lane([&](int lane) { return std::exp(x[lane]); });
}

inline Lanes log(const Lanes& x) {
  return each_lane([&](int lane) { return std::log(x[lane]); });
}

}  // namespace leeway
