#include "projection/fishery.hpp"

namespace leeway {

std::unique_ptr<Fishery> make_fishery(const Conventions& conventions,
                                      std::span<const DrawBlock> blocks) {
  if (conventions.removals == Removals::midyear) return make_midyear_fishery(conventions.max_u);
  const auto suits_series = [&](const DrawBlock& block) {
    const std::vector<FleetLanes>& fleets = block.biology->fleets;
    return fleets.size() == 1 &&
           conventions.max_F * largest(fleets[0].peak_selectivity) <= kSeriesReach;
  };
  if (std::all_of(blocks.begin(), blocks.end(), suits_series))
    return make_series_fishery(conventions.max_F);
  return make_newton_fishery(conventions.max_F, static_cast<int>(blocks[0].biology->fleets.size()));
}

}  // namespace leeway
