#include "advice/pool.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {

Pool::Pool(const std::vector<Member>& members) {
  double total = 0;
  for (const Member& member : members) {
    if (!(member.weight >= 0 && member.weight <= 1e15)) {
      throw InputError("run weights", show(member.weight) + " is out of range", "Give 0 or more");
    }
    if (member.weight > 0) members_.push_back(member);
    total += member.weight;
  }
  if (members_.empty()) throw InputError("run weights", "they are all 0", "Give some run a weight");
  for (Member& member : members_) {
    member.weight /= total;
    const Assessment& run = member.advisor->assessment();
    if (run.year == year()) continue;
    throw InputError("run " + quote(run.run),
                     "it starts in " + std::to_string(run.year) + ", not " + std::to_string(year()),
                     "Pool only runs that start in the same year");
  }
}

}  // namespace leeway
