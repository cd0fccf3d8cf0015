#pragma once

#include "assessment/assessment.hpp"
#include "formats/files.hpp"

namespace leeway {

/// Applies a settings file (docs/formats.md) to a valid assessment: names, policy, and a
/// published decision table, which becomes one of its checks.
void apply_settings(const File& settings, Assessment& assessment);

}  // namespace leeway
