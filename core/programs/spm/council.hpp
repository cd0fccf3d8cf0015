#pragma once

#include "assessment/assessment.hpp"

// What the readers of fm and spm share.

namespace leeway {

/// Gives the assessment the council's advice, and with it the council's lines and default table.
void set_council_advice(Assessment& assessment, CouncilAdvice advice,
                        bool protects_sea_lions = false);

/// The official scenarios beside those of Leeway's engine.
Check check_scenarios(const Assessment& assessment);

/// fm's projection for Tier 1 beside Leeway's. It is asked for `wanted` tonnes and takes `removed`.
Check check_tier1_projection(const Assessment& assessment, double wanted, double removed);

}  // namespace leeway
