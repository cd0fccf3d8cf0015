#pragma once

#include "assessment/fit_record.hpp"
#include "formats/json.hpp"

// The record of a fit as JSON, apart from its traces. What is not a finite number is null.

namespace leeway {

Json describe(const Convergence& convergence);
Json describe(const FitRecord& record);
FitRecord read_fit_record(const JsonNode& json);

}  // namespace leeway
