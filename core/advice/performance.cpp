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

Eigen::ArrayXd in_any_year(const Eigen::ArrayXXd& flags, int first, int end) {
  Eigen::ArrayXd most = flags.col(first);
  for (int t = first + 1; t < end; ++t) {
    sweep(static_cast<int>(most.size()),
          [to = most.data(), from = &flags(0, t)](auto at) { at.set(to, max(at(to), at(from))); });
  }
  return most;
}

CatchMeasures::CatchMeasures(const Trajectories& futures, int years, int settled_years)
    : mean_catch(futures.taken.col(settled_years)),
      variability(Eigen::ArrayXd::Zero(mean_catch.size())),
      closure(in_any_year(futures.closed, settled_years, years)),
      shortfall(in_any_year(futures.fell_short, 0, years)) {
  double *sum = mean_catch.data(), *changes = variability.data();
  for (int t = settled_years + 1; t < years; ++t) {
    const double *now = &futures.taken(0, t), *before = &futures.taken(0, t - 1);
    sweep(static_cast<int>(mean_catch.size()), [=](auto at) {
      at.add(sum, at(now));
      at.add(changes, distance(at(now), at(before)));
    });
  }
  mean_catch /= years - settled_years;
  variability /= std::max(years - settled_years - 1, 1) * mean_catch.max(1e-300);
}

std::optional<int> years_to_rebuild(const std::vector<Zones>& zones) {
  for (const Zones& year : zones) {
    if (year.healthy >= 0.5) return year.year - zones.front().year;
  }
  return std::nullopt;
}

}  // namespace leeway
