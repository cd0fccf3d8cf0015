#pragma once

#include <vector>

#include "advice/advisor.hpp"

namespace leeway {

constexpr std::size_t kMaxRuns = 40;

/// Makes separate assessments the runs of one: all take the first one's stock name, labels and
/// policy, and keep their own provenance. Throws InputError unless their `run` names differ,
/// their weights are usable and the policy suits each of them.
void join_runs(std::vector<Assessment>& runs, const std::string& file);

/// The two halves of that. The second is for each run in turn.
void share_labels_and_policy(std::vector<Assessment>& runs, const std::string& file);
void check_run_policy(Advisor& advisor, std::size_t runs, const std::string& file);

/// Drops a further burn-in from a stored chain, with the comparisons of figures that rested on all
/// its draws. Throws InputError if that leaves under two, or if the run carries the record of a fit
/// or a council's advice, which cannot be worked out again.
void drop_first_draws(Assessment& run, int count);

}  // namespace leeway
