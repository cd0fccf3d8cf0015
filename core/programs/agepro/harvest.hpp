#pragma once

#include "assessment/assessment.hpp"
#include "programs/agepro/input_file.hpp"

namespace leeway::agepro {

/// Gives the assessment what the run says of its management: the fleets' shares, what a quota
/// counts, the settled years, the thresholds and the default table.
void set_management(const Input& input, Assessment& assessment);

/// Whether a year's catch, as the input states it, is what the assessment's TAC counts.
bool is_in_terms_of_tac(const Input& input, int year_offset, const Assessment& assessment);

}  // namespace leeway::agepro
