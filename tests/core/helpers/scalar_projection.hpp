#pragma once

#include <vector>

#include "assessment/assessment.hpp"
#include "projection/assumptions.hpp"
#include "projection/strategy.hpp"

struct ScalarYear {
  double B, R, taken, rate;
  bool fell_short, closed;
};

/// One draw projected straight from docs/equations.md, with the library's exp and the slowest,
/// surest solvers. It shares only the random factors and picks with the engine.
std::vector<ScalarYear> scalar_projection(const leeway::Assessment& stock, int draw,
                                          const leeway::Strategy& strategy, int years,
                                          const leeway::Assumptions& assumptions = {});
