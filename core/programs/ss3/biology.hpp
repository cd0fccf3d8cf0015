#pragma once

#include "assessment/assessment.hpp"
#include "programs/ss3/draws.hpp"

namespace leeway::ss3 {

/// Sets M, fecundity, selectivity and catch weights, and says what spawning biomass means.
/// `weights` is the run's wtatage file, or null.
void set_biology(const Report& report, const Draws& draws, const File* weights,
                 Assessment& assessment, ImportLog& log);

}  // namespace leeway::ss3
