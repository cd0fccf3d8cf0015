#pragma once

#include "assessment/assessment.hpp"

namespace leeway {

/// Throws InputError unless the stock has a curve or sources of recruits, and those can be drawn
/// from.
void validate_recruit_sources(const Assessment& assessment, const std::string& file);

}  // namespace leeway
