#pragma once

#include "assessment/assessment.hpp"

namespace leeway {

// The parts of assessment/validate.hpp that concern seasons, areas and groups.

/// Before any array is sized.
void validate_divisions(const Assessment& assessment, const std::string& file);
/// Once every array is known to have its shape and range.
void validate_divided_arrays(const Assessment& assessment, const std::string& file);

}  // namespace leeway
