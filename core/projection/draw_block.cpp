#include "projection/draw_block.hpp"

#include "assessment/draw_fleets.hpp"
#include "support/elementary.hpp"

namespace leeway {
namespace {

Lanes peak_of(const std::vector<Lanes>& values) {
  Lanes peak = 0.0;
  for (const Lanes& value : values) peak = max(peak, value);
  return peak;
}

}  // namespace

YearLanes::YearLanes(const Assessment& a, const Assumptions& assumptions,
                     const std::array<int, kLanes>& draws, int year, bool is_seasonal) {
  using Array = const Eigen::ArrayXd&;
  std::vector<DrawBiology> biology;
  std::vector<DrawFleets> fishing;
  biology.reserve(kLanes);
  fishing.reserve(kLanes);
  for (const int draw : draws)
    fishing.emplace_back(biology.emplace_back(a, draw, year), draw, year, assumptions.fleet_shares);
  const auto of_biology = [&](Eigen::ArrayXd DrawBiology::*member) {
    return side_by_side([&](int lane) -> Array { return biology[lane].*member; });
  };

  spawn_time = each_lane([&](int lane) { return biology[lane].spawn_time; });
  settlers = of_biology(&DrawBiology::settlers);
  M = of_biology(&DrawBiology::M);
  natural_survival.reserve(M.size());
  for (const Lanes& rate : M) natural_survival.push_back(lanewise::exp(0.0 - rate));
  spawning_weight = of_biology(&DrawBiology::fecundity);
  const std::vector<Lanes> spawn_M = of_biology(&DrawBiology::spawn_M);
  for (int c = 0; c < a.cells() && (!spawn_M.empty() || any(spawn_time > 0.0)); ++c) {
    const Lanes part = spawn_M.empty() ? spawn_time : spawn_M[c];
    spawning_weight[c] *= lanewise::exp(0.0 - part * M[a.structure.spawn_season * a.cells() + c]);
  }
  divides_F = fishing[0].F_share.size() > 0;
  if (a.management.F_measure.kind == FMeasure::Kind::catch_over_biomass)
    weight = of_biology(&DrawBiology::weight);

  for (const int k : active_units(a, assumptions.fleet_shares)) {
    const auto of_unit = [&](Eigen::ArrayXd Exposure::*member) {
      return side_by_side([&](int lane) -> Array { return fishing[lane].units[k].*member; });
    };
    FleetLanes& fleet = fleets.emplace_back();
    fleet.share = each_lane([&](int lane) { return fishing[lane].share[k]; });
    if (divides_F) fleet.F_share = each_lane([&](int lane) { return fishing[lane].F_share[k]; });
    fleet.selectivity = of_unit(&Exposure::killed);
    fleet.peak_selectivity = peak_of(fleet.selectivity);
    fleet.selected_weight =
        side_by_side([&](int lane) -> Array { return fishing[lane].counted(k); });
    if (!is_seasonal) {
      fleet.usual_rate = max(fleet.share, 1e-3) / each_lane([&](int lane) {
                           const auto N = a.N.of(draws.at(lane));
                           return std::max((fishing[lane].counted(k) * N).sum(), 1e-100);
                         });
      continue;
    }
    dead.push_back(of_unit(&Exposure::dead));
    landed.push_back(of_unit(&Exposure::landed));
  }
  if (!is_seasonal) return;
  if (!a.spawn_F.empty()) spawn_F = of_biology(&DrawBiology::spawn_F);
  movement = of_biology(&DrawBiology::movement);
  outside.selectivity =
      side_by_side([&](int lane) -> Array { return fishing[lane].outside.killed; });
  outside.selected_weight =
      side_by_side([&](int lane) -> Array { return fishing[lane].outside.dead; });
  outside.peak_selectivity = peak_of(outside.selectivity);
  outside_F = each_lane([&](int lane) { return fishing[lane].outside_F; });
  for (std::size_t step = 0; step < M.size() && any(outside.peak_selectivity > 0.0); ++step) {
    M_and_outside.push_back(M[step] + outside.selectivity[step]);
    survival_of_both.push_back(lanewise::exp(0.0 - M_and_outside.back()));
  }
}

std::array<int, kLanes> DrawBlock::lane_draws() const {
  std::array<int, kLanes> all{};
  for (int lane = 0; lane < kLanes; ++lane) all.at(lane) = draw(lane);
  return all;
}

DrawBlock::DrawBlock(const Assessment& a, const Assumptions& assumptions, int first_draw)
    : first_draw(first_draw), draws(std::min(kLanes, a.draws - first_draw)), ages(a.ages()) {
  const auto of = [&](const DrawArray& array, int element = 0) {
    return each_lane([&](int lane) { return array.empty() ? 1 : array.at(draw(lane), element); });
  };
  N.reserve(a.cells());
  for (int c = 0; c < a.cells(); ++c) N.push_back(of(a.N, c));
  // A group's youngest fish are its recruits, swollen by the mortality before they settle.
  for (int g = 0; g < a.group_count(); ++g)
    first_recruits +=
        N[static_cast<std::size_t>(g) * ages] * exp(of(a.M, g * ages) * -a.group(g).settle_time);

  if (assumptions.resample_recruits || !a.recruit_sources.empty()) {
    stock_recruit = {{RecruitmentCurve::mean, 1.0, 1.0, 1.0}};
  } else {
    const bool ignores_stock = a.conventions.projects_mean_recruits;
    stock_recruit = {
        {ignores_stock ? RecruitmentCurve::mean : a.conventions.recruitment, of(a.R0), of(a.h),
         each_lane([&](int lane) { return unfished_biomass(a, draw(lane)); })},
        of(a.curve_power),
        of(a.z_frac)};
  }

  const auto past = [&](const Series& series, int year) {
    const auto index = series.index_of(year);
    return index ? of(series.values, *index) : 0.0;
  };
  for (int year = a.year - a.youngest_age; year < a.year; ++year)
    past_biomass.push_back(past(a.history.B, year));
  for (int back = 1; back <= a.longest_settle_delay(); ++back)
    past_recruits.push_back(past(a.history.R, a.year - back));
}

}  // namespace leeway
