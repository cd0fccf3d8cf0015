#pragma once

#include <limits>

#include "support/lanes.hpp"

namespace leeway {

/// Recruits of age 0 come from the same year's B, which may count them in turn. This solves
/// spawned(parents) = parents, and its last call of `spawned` is at the answer. Repeating the call
/// is quickest, but swings for ever on the steep side of a domed curve; then the bracket is halved.
template <class Spawned>
void find_own_parents(Lanes parents, Spawned spawned) {
  constexpr double kNone = std::numeric_limits<double>::max();
  Lanes low = 0.0, high = kNone;
  for (int step = 0; step < 200; ++step) {
    const Lanes B = spawned(parents);
    const Mask differs = distance(B, parents) > parents * 1e-11;
    if (!any(differs)) return;
    low = select(B > parents, max(low, parents), low);
    high = select(B < parents, min(high, parents), high);
    parents = step < 30 ? B : select(differs, select(high < kNone, (low + high) * 0.5, B), parents);
  }
}

}  // namespace leeway
