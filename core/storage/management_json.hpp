#pragma once

#include "assessment/management.hpp"
#include "text/json.hpp"

// An assessment's Management as JSON, which every format holds under the key "policy".

namespace leeway {

/// Whatever is absent keeps its present value. A framework is applied first, so that the other
/// keys can amend it.
void read_management(const JsonNode& json, Management& management);

Json describe(const Management& management);

/// If links with this fingerprint were made under one of the former policies, goes back to it.
void revert_to_policy_of(std::uint32_t fingerprint, Management& management);

/// What bears on results beyond the reference points and the current TAC, for a fingerprint.
/// Empty for all that format versions 1 and 2 can hold, so that their links still match.
std::string basis_of_results(const Management& management);

/// Tonnes, or {"F": 0.3} or {"F": "Fsq"}, for each year.
std::vector<Step> read_steps(const JsonNode& json);

RuleShape read_rule_shape(const JsonNode& json);
std::string name_of(RuleShape shape);

}  // namespace leeway
