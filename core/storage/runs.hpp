#pragma once

#include <vector>

#include "assessment/assessment.hpp"

namespace leeway {

constexpr std::size_t kMaxRuns = 40;

/// Makes separate assessments the runs of one: all take the first one's stock name, labels and
/// policy, and keep their own provenance. Throws InputError unless their `run` names differ,
/// their weights are usable and the policy suits each of them.
void join_runs(std::vector<Assessment>& runs, const std::string& file);

}  // namespace leeway
