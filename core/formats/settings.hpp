#pragma once

#include "assessment/assessment.hpp"
#include "formats/files.hpp"

namespace leeway {

/// Applies a settings file (docs/formats.md) to valid runs: names, policy, and a
/// published decision table, which becomes a check of the first run.
void apply_settings(const File& settings, std::vector<Assessment>& runs);

}  // namespace leeway
