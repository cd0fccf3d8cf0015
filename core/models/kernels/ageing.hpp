#pragma once

#include "support/sweep.hpp"

// A year's ageing and its adjoint, on arrays by cell that each have room for one more element.

namespace leeway {

/// next[a + 1] = N[a] S[a], the plus group keeping its own survivors. The youngest age of each sex
/// is left for the caller to fill.
inline void age_one_year(int cells, int ages, const double* N, const double* S, double* next) {
  sweep(cells, [&](auto at) { at.set(next + 1, at(N) * at(S)); });
  for (int plus = ages - 1; plus < cells; plus += ages) next[plus] += next[plus + 1];
}

/// Turns the adjoint of next year's numbers, whose youngest ages have been used, into that of each
/// cell's survivors. It works in place, and returns where that array starts.
inline double* adjoint_of_survivors(int cells, int ages, double* next) {
  for (int plus = ages - 1; plus < cells; plus += ages) next[plus + 1] = next[plus];
  return next + 1;
}

}  // namespace leeway
