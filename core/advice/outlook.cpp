#include "advice/outlook.hpp"

#include <algorithm>

#include "advice/policy.hpp"

namespace leeway {
namespace {

template <class Function>
Biomass biomass_of(const Pool& pool, Function B) {
  if (!pool.has_B0()) return {pool.distribution(B), std::nullopt};
  return {pool.distribution(B), pool.distribution([&](std::size_t run) -> Eigen::ArrayXd {
            return B(run) / pool.advisor(run).unfished();
          })};
}

template <class Function>
void add_year(Fan& fan, const Pool& pool, const ZoneLines& lines, int year, Function B) {
  fan.biomass.push_back(biomass_of(pool, B));
  fan.zones.push_back(lines.zones(year, B));
}

/// How many years' catches bear on the biomass of `year`; at least one.
int catch_years_before(const Pool& pool, int year) {
  Advisor& advisor = pool.advisor();
  return std::max(advisor.projector().years_through(year) - (advisor.spawns_late() ? 0 : 1), 1);
}

/// Draws spaced evenly through the pool, so that the same ones are shown under every plan.
std::vector<SingleFuture> single_futures(const Pool& pool, const std::vector<Trajectories>& futures,
                                         int count, int years) {
  std::vector<SingleFuture> singles;
  for (int i = 0; i < count; ++i) {
    double position = (i + 0.5) / count;
    std::size_t run = 0;
    for (; run + 1 < pool.size() && position >= pool.members()[run].weight; ++run) {
      position -= pool.members()[run].weight;
    }
    const int draws = pool.advisor(run).assessment().draws;
    const int draw =
        std::min(static_cast<int>(position / pool.members()[run].weight * draws), draws - 1);
    SingleFuture& single = singles.emplace_back();
    for (const double B : futures[run].B.row(draw).head(years)) {
      single.tonnes.push_back(B);
      if (pool.has_B0()) single.depletion.push_back(B / pool.advisor(run).unfished()[draw]);
    }
  }
  return singles;
}

std::vector<BiomassChange> changes_in(const Pool& pool, const std::vector<Trajectories>& futures,
                                      const std::vector<int>& years, int base_year) {
  const auto B = [&](std::size_t run, int year) -> Eigen::ArrayXd {
    return futures[run].B.col(pool.advisor().projector().years_through(year) - 1);
  };
  const auto base = [&](std::size_t run) {
    if (base_year >= pool.year()) return B(run, base_year);
    return pool.advisor(run).threshold_by_draw(Quantity::B, "B" + std::to_string(base_year));
  };
  std::vector<BiomassChange> changes;
  changes.reserve(years.size());
  for (const int year : years) {
    changes.push_back(
        {pool.distribution([&](std::size_t run) { return B(run, year); }),
         pool.distribution([&](std::size_t run) -> Eigen::ArrayXd {
           return B(run, year).max(1e-100) / base(run).max(1e-100) - 1;
         }),
         pool.mean([&](std::size_t run) {
           return in_any_year(futures[run].fell_short, 0, catch_years_before(pool, year)).mean();
         })});
  }
  return changes;
}

}  // namespace

Outlook outlook(const Pool& pool, const OutlookRequest& request) {
  const int years = pool.advisor().projector().years_through(request.last_year);
  const int settled_years = pool.terms().settled_years();
  const int catch_years = std::max(catch_years_before(pool, request.horizon), settled_years + 1);
  const int base = base_year(pool.advisor(), settled_years);
  int last_kept = std::max(request.last_year, pool.year() + catch_years - 1);
  for (const int year : request.change_years) last_kept = std::max({last_kept, year, base});
  const int kept_years = pool.advisor().projector().years_through(last_kept);
  std::vector<TableCounter> counters;
  std::vector<Trajectories> futures;
  std::vector<CatchMeasures> measures;
  for (const auto& [advisor, weight] : pool.members()) {
    TableCounter& counter = counters.emplace_back(*advisor, request.columns, 1, pool.terms());
    Trajectories& run = futures.emplace_back(advisor->assessment().draws, kept_years);
    const Strategy strategy = strategy_for(*advisor, request.plan, pool.terms().settled);
    const int last = std::max({last_kept, request.horizon, pool.plan_year(), counter.last_year()});
    const int all_years = advisor->projector().years_through(last);
    Needs needs = counter.needs(all_years);
    needs.last_catch =
        needs.last_catch || all_years <= std::max(catch_years, catch_years_before(pool, last));
    const auto record = [&](const Futures& block) {
      counter.add(block);
      run.add(block);
    };
    advisor->projector().project({&strategy, 1}, last, record, needs);
    measures.emplace_back(run, catch_years, settled_years);
  }

  Fan fan;
  const ZoneLines lines(pool);
  for (int t = 0; t < years; ++t) {
    add_year(fan, pool, lines, pool.year() + t,
             [&](std::size_t run) { return futures[run].B.col(t); });
  }
  const auto mean = [&](Eigen::ArrayXd CatchMeasures::*measure) {
    return pool.mean([&](std::size_t run) { return (measures[run].*measure).mean(); });
  };
  return {fan,
          pooled_row(pool, counters, 0, request.columns.size()),
          single_futures(pool, futures, request.single_futures, years),
          mean(&CatchMeasures::mean_catch),
          mean(&CatchMeasures::variability),
          mean(&CatchMeasures::closure),
          mean(&CatchMeasures::shortfall),
          years_to_rebuild(fan.zones),
          changes_in(pool, futures, request.change_years, base)};
}

Fan past_fan(const Pool& pool) {
  Fan fan;
  const ZoneLines lines(pool);
  for (const int year : pool.advisor().assessment().history.B.years) {
    std::vector<Eigen::ArrayXd> B;
    for (const auto& member : pool.members()) {
      const Assessment& run = member.advisor->assessment();
      if (const auto i = run.history.B.index_of(year))
        B.push_back(run.history.B.values.across(run.draws, *i));
    }
    if (year >= pool.year() || B.size() < pool.size()) continue;
    add_year(fan, pool, lines, year, [&](std::size_t run) { return B[run]; });
  }
  return fan;
}

Biomass reference_line(const Pool& pool, const std::string& threshold) {
  return biomass_of(pool, [&](std::size_t run) {
    return pool.advisor(run).threshold_by_draw(Quantity::B, threshold);
  });
}

std::vector<BiomassChange> biomass_changes(const Pool& pool, const Plan& plan,
                                           const std::vector<int>& years, int base_year) {
  int last_year = std::max(pool.year(), base_year);
  for (const int year : years) last_year = std::max(last_year, year);
  return changes_in(pool, project(pool, plan, last_year), years, base_year);
}

}  // namespace leeway
