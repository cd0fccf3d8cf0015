#include "storage/runs.hpp"

#include <set>

#include "advice/policy.hpp"
#include "assessment/fields.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

/// The base run's management, apart from what describes a run's own figures.
Management shared_from(Management base, const Management& own) {
  base.F_measure = own.F_measure;
  base.msy_proxy = own.msy_proxy;
  base.settled_catches = own.settled_catches;
  base.official = own.official;
  return base;
}

std::string place_of(const Assessment& run, std::size_t runs, const std::string& file) {
  return runs == 1 ? file : file + ", run " + quote(run.run);
}

}  // namespace

void check_run_policy(Advisor& advisor, std::size_t runs, const std::string& file) {
  validate_policy(advisor, place_of(advisor.assessment(), runs, file));
}

void join_runs(std::vector<Assessment>& runs, const std::string& file) {
  share_labels_and_policy(runs, file);
  for (const Assessment& run : runs) {
    Advisor advisor(run);
    check_run_policy(advisor, runs.size(), file);
  }
}

void share_labels_and_policy(std::vector<Assessment>& runs, const std::string& file) {
  if (runs.size() > kMaxRuns) {
    throw InputError(file, "there are " + std::to_string(runs.size()) + " runs",
                     "Keep at most " + std::to_string(kMaxRuns));
  }
  std::set<std::string> names;
  for (Assessment& run : runs) {
    const std::string place = place_of(run, runs.size(), file);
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
    run.management = shared_from(first.management, run.management);
    // A run that starts later cannot look back at a table's early years, nor need it.
    std::erase_if(run.management.years,
                  [&](int year) { return &run != &first && year < run.year; });
    // Nor can it average recruits that it has not seen.
    if (!run.management.recruit_years.empty())
      run.management.recruit_years[1] = std::min(run.management.recruit_years[1], run.year - 1);
  }
}

void drop_first_draws(Assessment& run, int count) {
  if (count == 0) return;
  if (!run.chain || run.fit || run.council) {
    throw InputError(run.name, "its burn-in cannot be changed without its source",
                     "Import or fit the original files again");
  }
  if (count < 0 || count > run.draws - 2) {
    throw InputError(run.name, "it has " + std::to_string(run.draws) + " draws",
                     "Choose a burn-in from 0 to " + std::to_string(run.draws - 2));
  }
  run.draws -= count;
  const auto shorten = [&](DrawArray& array) {
    if (!array.empty() && !array.shared()) array = DrawArray(array.values().rightCols(run.draws));
  };
  for (const Field& field : fields()) shorten(run.*field.member);
  for (const SeriesField& field : series_fields()) shorten((run.history.*field.member).values);
  std::erase_if(run.provenance.checks,
                [](const Check& check) { return check.verdict == Verdict::explained; });
  run.provenance.method += say("import.droppedLater", {{"dropped", count}});
}

}  // namespace leeway
