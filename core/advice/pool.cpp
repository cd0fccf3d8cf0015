#include "advice/pool.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {

Pool::Pool(const std::vector<Member>& members, Terms terms) : terms_(std::move(terms)) {
  const auto is_catch = [](const Step& step) { return step.tonnes >= 0 && step.tonnes <= 1e15; };
  if (terms_.settled_years() >= kMaxHorizon ||
      !std::all_of(terms_.settled.begin(), terms_.settled.end(), is_catch)) {
    throw InputError(say("refuse.settled"));
  }
  double total = 0;
  for (const Member& member : members) {
    if (!(member.weight >= 0 && member.weight <= 1e15)) {
      throw InputError("run weights", show(member.weight) + " is out of range", "Give 0 or more");
    }
    if (member.weight > 0) members_.push_back(member);
    total += member.weight;
  }
  if (members_.empty()) throw InputError(say("refuse.noWeights"));
  for (Member& member : members_) {
    member.weight /= total;
    const Assessment& run = member.advisor->assessment();
    if (run.year == year()) continue;
    throw InputError(
        say("refuse.poolYears", {{"run", run.run}, {"year", run.year}, {"first", year()}}));
  }
}

bool Pool::has_B0() const {
  return std::all_of(members_.begin(), members_.end(),
                     [](const Member& member) { return member.advisor->has_B0(); });
}

}  // namespace leeway
