#pragma once

#include "assessment/assessment.hpp"
#include "models/assembly.hpp"

namespace leeway::plausibility {

/// What is implausible in the data that a model was fitted to, and the estimated parameters that
/// none of them inform. The file does not keep those data, so this cannot be found again later.
Warnings doubts_about_fit(const Observations& data, const Assembly& assembly,
                          const Assessment& fitted);

}  // namespace leeway::plausibility
