#pragma once

#include "assessment/assessment.hpp"
#include "text/files.hpp"

namespace leeway {

/// Applies a settings file (docs/formats.md) to valid runs: names, policy, and a
/// published decision table, which becomes a check of the first run.
/// Published figures are those of a base run, so they are passed over unless the first run is one.
void apply_settings(const File& settings, std::vector<Assessment>& runs, bool is_base = true);

}  // namespace leeway
