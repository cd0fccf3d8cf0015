#pragma once

#include "assessment/assessment.hpp"
#include "text/json.hpp"

namespace leeway {

// Seasons, areas, groups, sources of recruits and the kind of uncertainty, as keys of an
// assessment's description.

std::vector<std::string> division_keys();
void read_divisions(const JsonNode& json, Assessment& assessment);
/// Those keys, and what the arrays imply: "fleets_hold", "outside_tac", "moves", "biology_years",
/// "has_discards", "survival_noise" and "recruit_factor".
Json describe_divisions(const Assessment& assessment);

}  // namespace leeway
