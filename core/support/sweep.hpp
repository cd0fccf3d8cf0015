#pragma once

#include <cstring>

#include "support/lanes.hpp"

// Loops over arrays, kLanes elements at a time.

namespace leeway {

/// A place in the arrays of a sweep. The last chunk may be short: its spare lanes repeat its first
/// element, and are never stored.
template <bool kWhole>
struct Chunk {
  int first;
  int count;

  Lanes operator()(const double* array) const {
    Lanes x;
    if constexpr (kWhole) {
      for (int i = 0, at = first; i < kPairs; ++i, at += 2) {
        std::memcpy(&x.pairs[i], array + at, sizeof(Pair));
      }
    } else {
      x = each_lane([&](int lane) { return array[first + (lane < count ? lane : 0)]; });
    }
    return x;
  }

  void set(double* array, const Lanes& x) const {
    if constexpr (kWhole) {
      for (int i = 0, at = first; i < kPairs; ++i, at += 2) {
        std::memcpy(array + at, &x.pairs[i], sizeof(Pair));
      }
    } else {
      for (int lane = 0; lane < kLanes; ++lane) {
        if (lane < count) array[first + lane] = x[lane];
      }
    }
  }

  void add(double* array, const Lanes& x) const { set(array, (*this)(array) + x); }

  /// `x` with `spare` in the spare lanes, for a sum or a product.
  Lanes only(const Lanes& x, double spare = 0) const {
    if constexpr (kWhole) return x;
    return each_lane([&](int lane) { return lane < count ? x[lane] : spare; });
  }
};

template <class Function>
[[gnu::always_inline]] inline void sweep(int size, Function&& visit) {
  int first = 0;
  for (; first + kLanes <= size; first += kLanes) visit(Chunk<true>{first, kLanes});
  if (first < size) visit(Chunk<false>{first, size - first});
}

/// The sum of what `term` gives over a sweep.
template <class Function>
[[gnu::always_inline]] inline double sweep_sum(int size, Function&& term) {
  Lanes sums = 0;
  sweep(size, [&](auto at) { sums += at.only(term(at)); });
  Pair both = sums.pairs[0];
  for (int i = 1; i < kPairs; ++i) both += sums.pairs[i];
  return both[0] + both[1];
}

inline double dot(int size, const double* a, const double* b) {
  return sweep_sum(size, [&](auto at) { return at(a) * at(b); });
}

/// target += factor x
inline void add_scaled(int size, double* target, double factor, const double* x) {
  const Lanes scale = factor;
  sweep(size, [&](auto at) { at.add(target, scale * at(x)); });
}

}  // namespace leeway
