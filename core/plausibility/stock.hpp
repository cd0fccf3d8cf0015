#pragma once

#include <span>

#include "assessment/assessment.hpp"

// "Does it make sense?" This folder holds every such test (docs/plausibility.md). Each looks for a
// slip that is wrong by orders of magnitude, names it, and refuses nothing.

namespace leeway::plausibility {

/// Puts into the assessment's warnings whatever is implausible about the stock and its management,
/// in place of the findings of any earlier review.
void review(Assessment& assessment);

/// Adds a warning if the unit of mass that the user stated, if any, gives an unlikely stock.
void review_stated_unit(Assessment& assessment, std::optional<double> tonnes_per_unit);

/// Why these runs should not be pooled or compared with the first of them.
Warnings doubts_about_runs(std::span<const Assessment* const> runs);

}  // namespace leeway::plausibility
