#include "programs/ss3/replay/forecast.hpp"

#include <numeric>

#include "assessment/draw_biology.hpp"
#include "projection/fishery.hpp"

namespace leeway {

ReplayedForecast replay_forecast(const Assessment& assessment, const Forecast& forecast) {
  const Eigen::Index years = forecast.B.rows();
  ReplayedForecast out{forecast.B, forecast.R, forecast.B};
  const std::unique_ptr<Fishery> fishery = make_fishery(assessment, assessment.fleets.size());
  std::vector<int> fleets(assessment.fleets.size());
  std::iota(fleets.begin(), fleets.end(), 0);

  for (int first = 0; first < assessment.draws; first += kLanes) {
    DrawBlock block(assessment, {}, fleets, first);
    std::vector<DrawBiology> biology;
    std::vector<Eigen::ArrayXd> N;
    for (int lane = 0; lane < kLanes; ++lane) {
      biology.emplace_back(assessment, block.draw(lane));
      N.emplace_back(assessment.N.of(block.draw(lane)));
    }
    for (Eigen::Index t = 0; t < years; ++t) {
      for (int lane = 0; lane < kLanes; ++lane) {
        const int draw = block.draw(lane);
        const StockRecruit<double>& curve = biology[lane].stock_recruit;
        const double B = out.B(t, draw) = (N[lane] * biology[lane].fecundity).sum();
        auto recruits = N[lane](Eigen::seqN(0, assessment.sex_count(), block.ages));
        if (t > 0) {
          recruits = biology[lane].recruit_share * curve.recruits(B) * forecast.R(t, draw) /
                     std::max(curve.recruits(forecast.B(t, draw)), kNoFish);
        }
        out.R(t, draw) = recruits.sum();
        for (int c = 0; c < block.cells(); ++c) block.N[c].set(lane, N[lane][c]);
      }
      for (const int k : fleets) block.fleets[k].share = forecast.shares(t, k);
      fishery->load(block);
      const Lanes tac = each_lane([&](int lane) { return forecast.catches(t, block.draw(lane)); });
      const Harvest harvest = fishery->take_catch(block.N, tac, true);
      const std::span<const Lanes> survival = fishery->year_survival();
      for (int lane = 0; lane < kLanes; ++lane) {
        out.rate(t, block.draw(lane)) = harvest.rate[lane];
        Eigen::ArrayXd own(block.cells());
        for (int c = 0; c < block.cells(); ++c) own[c] = survival[c][lane];
        N[lane] = survivors(N[lane], own, block.ages);
      }
    }
  }
  return out;
}

}  // namespace leeway
