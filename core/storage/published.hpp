#pragma once

#include "assessment/assessment.hpp"
#include "text/json.hpp"

namespace leeway {

/// Sets the assessment beside a report's figures, which a settings file lists as one table or
/// several (docs/formats.md). The checks replace any earlier ones of that kind.
void check_against_published(const JsonNode& tables, Assessment& assessment);

}  // namespace leeway
