#pragma once

#include "assessment/council_advice.hpp"
#include "assessment/fit_record.hpp"
#include "text/json.hpp"

// The record of a fit, apart from its traces, and a council's advice as JSON. What is not a finite
// number is null.

namespace leeway {

Json describe(const Convergence& convergence);
Json describe(const FitRecord& record);
FitRecord read_fit_record(const JsonNode& json);

Json describe(const std::vector<ScenarioRow>& rows);
Json describe(const CouncilAdvice& advice);
CouncilAdvice read_council_advice(const JsonNode& json);

}  // namespace leeway
