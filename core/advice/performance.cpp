#include "advice/performance.hpp"

#include "advice/policy.hpp"

namespace leeway {

ZoneLines::ZoneLines(const Pool& pool) : pool_(pool) {
  for (const Pool::Member& member : pool.members()) {
    if (limit_of(member.advisor->assessment()).empty()) return;
  }
  for (const auto& [advisor, weight] : pool.members()) {
    const Assessment& assessment = advisor->assessment();
    limit_.push_back(advisor->threshold_by_draw(Quantity::B, limit_of(assessment)));
    // Lines of different kinds can cross in a draw; it is then critical below the limit.
    upper_.emplace_back(
        advisor->threshold_by_draw(Quantity::B, upper_of(assessment)).max(limit_.back()));
  }
}

CatchMeasures::CatchMeasures(const Trajectories& futures, int years, int settled_years)
    : mean_catch(futures.taken.middleCols(settled_years, years - settled_years).rowwise().mean()),
      variability(Eigen::ArrayXd::Zero(mean_catch.size())),
      closure(futures.closed.middleCols(settled_years, years - settled_years).rowwise().maxCoeff()),
      shortfall(futures.fell_short.leftCols(years).rowwise().maxCoeff()) {
  for (int t = settled_years + 1; t < years; ++t)
    variability += (futures.taken.col(t) - futures.taken.col(t - 1)).abs();
  variability /= std::max(years - settled_years - 1, 1) * mean_catch.max(1e-300);
}

std::optional<int> years_to_rebuild(const std::vector<Zones>& zones) {
  for (const Zones& year : zones) {
    if (year.healthy >= 0.5) return year.year - zones.front().year;
  }
  return std::nullopt;
}

}  // namespace leeway
