#pragma once

#include "assessment/assessment.hpp"
#include "text/json.hpp"

// The JSON that describes an assessment, apart from its arrays. The open format's stock.json,
// a settings file and the manifest of a .leeway file share these keys.

namespace leeway {

/// Year, ages, sexes, fleets, the model's conventions and any council's advice.
void read_structure(const JsonNode& json, Assessment& assessment);
std::vector<std::string> structure_keys();

/// Names, credits, seed and policy. Whatever is absent keeps its present value.
void read_labels_and_policy(const JsonNode& json, Assessment& assessment);
std::vector<std::string> label_and_policy_keys();

/// Run, source, method and checks, which only Leeway writes.
void read_provenance(const JsonNode& json, Assessment& assessment);

/// All of the above.
Json describe(const Assessment& assessment);

}  // namespace leeway
