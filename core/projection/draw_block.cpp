#include "projection/draw_block.hpp"

#include <numeric>

#include "assessment/draw_biology.hpp"

namespace leeway {

DrawBlock::DrawBlock(const Assessment& assessment, const Assumptions& assumptions,
                     const std::vector<int>& active_fleets, int first_draw)
    : first_draw(first_draw),
      draws(std::min(kLanes, assessment.draws - first_draw)),
      ages(assessment.ages()) {
  std::vector<DrawBiology> biology;
  biology.reserve(kLanes);
  for (int lane = 0; lane < kLanes; ++lane) biology.emplace_back(assessment, draw(lane));
  const auto from_biology = [&](auto value) {
    return each_lane([&](int lane) { return value(biology[lane]); });
  };
  using Draw = const DrawBiology&;

  spawn_time = from_biology([](Draw d) { return d.spawn_time; });
  stock_recruit = {assessment.conventions.recruitment,
                   from_biology([](Draw d) { return d.stock_recruit.R0; }),
                   from_biology([](Draw d) { return d.stock_recruit.h; }),
                   from_biology([](Draw d) { return d.stock_recruit.B0; })};
  if (assumptions.resample_recruits) stock_recruit = {RecruitmentCurve::mean, 1.0, 1.0, 1.0};
  for (int sex = 0; sex < assessment.sex_count(); ++sex) {
    recruit_share.push_back(from_biology([&](Draw d) { return d.recruit_share[sex]; }));
  }

  const int cell_count = assessment.cells();
  for (auto* by_cell : {&N, &M, &natural_survival, &spawning_weight}) by_cell->resize(cell_count);
  for (int c = 0; c < cell_count; ++c) {
    N[c] = each_lane([&](int lane) { return assessment.N.at(draw(lane), c); });
    M[c] = from_biology([&](Draw d) { return d.M[c]; });
    natural_survival[c] = exp(0.0 - M[c]);
    spawning_weight[c] =
        from_biology([&](Draw d) { return d.fecundity[c]; }) * exp(0.0 - spawn_time * M[c]);
  }

  const std::vector<double>& shares = assumptions.fleet_shares;
  for (const int k : active_fleets) {
    FleetLanes& fleet = fleets.emplace_back();
    fleet.share = shares.empty() ? from_biology([&](Draw d) { return d.catch_share[k]; })
                                 : shares[k] / std::accumulate(shares.begin(), shares.end(), 0.0);
    fleet.peak_selectivity = from_biology([&](Draw d) { return d.selectivity.col(k).maxCoeff(); });
    fleet.selectivity.resize(cell_count);
    fleet.selected_weight.resize(cell_count);
    for (int c = 0; c < cell_count; ++c) {
      fleet.selectivity[c] = from_biology([&](Draw d) { return d.selectivity(c, k); });
      fleet.selected_weight[c] =
          fleet.selectivity[c] * from_biology([&](Draw d) { return d.catch_weight(c, k); });
    }
  }

  const Series& history = assessment.history.B;
  for (int year = assessment.year - assessment.youngest_age; year < assessment.year; ++year) {
    const auto index = history.index_of(year);
    past_biomass.push_back(
        each_lane([&](int lane) { return index ? history.values.at(draw(lane), *index) : 0.0; }));
  }
}

std::vector<int> active_fleets(const Assessment& assessment, const Assumptions& assumptions) {
  if (assessment.fleet_count() == 1) return {0};
  std::vector<int> active;
  for (int fleet = 0; fleet < assessment.fleet_count(); ++fleet) {
    if (assumptions.fleet_shares.empty() ? (assessment.catch_share.values().row(fleet) > 0).any()
                                         : assumptions.fleet_shares[fleet] > 0)
      active.push_back(fleet);
  }
  return active;
}

}  // namespace leeway
