#include "storage/runs.hpp"

#include <set>

#include "advice/policy.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {

void join_runs(std::vector<Assessment>& runs, const std::string& file) {
  if (runs.size() > kMaxRuns) {
    throw InputError(file, "there are " + std::to_string(runs.size()) + " runs",
                     "Keep at most " + std::to_string(kMaxRuns));
  }
  std::set<std::string> names;
  for (Assessment& run : runs) {
    const std::string place = runs.size() == 1 ? file : file + ", run " + quote(run.run);
    if (runs.size() > 1 && (run.run.empty() || !names.insert(run.run).second)) {
      throw InputError(place, "the name is empty or repeated", "Give each run a name of its own");
    }
    if (!(run.run_weight >= 0 && run.run_weight <= 1e15)) {
      throw InputError(place, "its weight is " + show(run.run_weight), "Give 0 or more");
    }
    const Assessment& first = runs.front();
    run.name = first.name;
    run.description = first.description;
    run.notes = first.notes;
    run.policy = first.policy;
    // A run that starts later cannot look back at a table's early years, nor need it.
    std::erase_if(run.policy.years, [&](int year) { return &run != &first && year < run.year; });
    // Nor can it average recruits that it has not seen.
    if (!run.policy.recruit_years.empty())
      run.policy.recruit_years[1] = std::min(run.policy.recruit_years[1], run.year - 1);
    Advisor advisor(run);
    validate_policy(advisor, place);
  }
}

}  // namespace leeway
