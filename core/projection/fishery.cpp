#include "projection/fishery.hpp"

namespace leeway {

std::unique_ptr<Fishery> make_fishery(const Assessment& assessment, std::size_t fleets) {
  const Conventions& conventions = assessment.conventions;
  if (conventions.removals == Removals::midyear) return make_midyear_fishery(conventions.max_u);
  const double reach = conventions.max_F * assessment.selectivity.values().maxCoeff();
  if (fleets == 1 && reach <= kSeriesReach) return make_series_fishery(conventions.max_F);
  return make_newton_fishery(conventions.max_F);
}

}  // namespace leeway
