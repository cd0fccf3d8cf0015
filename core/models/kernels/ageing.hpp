#pragma once

#include "inference/expression.hpp"
#include "support/sweep.hpp"

// A year's ageing and its adjoint, on arrays by cell that each have room for one more element.

namespace leeway {

/// next[a + 1] = survivors[a], the plus group keeping its own survivors. The youngest age of each
/// sex is left for the caller to fill. `survivors` gives them at a place in a sweep.
template <class Function>
void age_one_year(int cells, int ages, double* next, Function survivors) {
  sweep(cells, [&](auto at) { at.set(next + 1, survivors(at)); });
  for (int plus = ages - 1; plus < cells; plus += ages) next[plus] += next[plus + 1];
}

/// The same where the survivors are N S.
inline void age_one_year(int cells, int ages, const double* N, const double* S, double* next) {
  age_one_year(cells, ages, next, [&](auto at) { return at(N) * at(S); });
}

/// Turns the adjoint of next year's numbers, whose youngest ages have been used, into that of each
/// cell's survivors. It works in place, and returns where that array starts.
inline double* adjoint_of_survivors(int cells, int ages, double* next) {
  for (int plus = ages - 1; plus < cells; plus += ages) next[plus + 1] = next[plus];
  return next + 1;
}

/// The adjoint of `x` from an element on. For a constant it is `unused`, so that one pass can serve
/// several inputs whichever of them vary.
inline double* adjoint_or_unused(const Var& x, int first, std::vector<double>& unused) {
  return x.varies() ? x.adjoint() + first : unused.data();
}

}  // namespace leeway
