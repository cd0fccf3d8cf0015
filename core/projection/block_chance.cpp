#include "projection/block_chance.hpp"

#include "projection/deviations.hpp"

namespace leeway {

BlockChance::BlockChance(const Assessment& a, const Assumptions& assumptions,
                         const DrawBlock& block, int years)
    : curve_(&block.stock_recruit) {
  const auto in_each_draw = [&](auto values) {
    std::array<Eigen::ArrayXd, kLanes> own;
    for (int lane = 0; lane < kLanes; ++lane) own.at(lane) = values(block.draw(lane)).reshaped();
    return side_by_side([&](int lane) -> const Eigen::ArrayXd& { return own.at(lane); });
  };
  const auto& past = assumptions.resample_recruits;
  if (past || a.recruit_sources.empty()) {
    recruit_factors_ = in_each_draw([&](int draw) -> Eigen::ArrayXd {
      return recruitment_scale(assumptions, a.seed, draw) *
             (past ? resampled_recruits(a, draw, years, past->first, past->last)
                   : recruitment_factors(a, draw, years));
    });
  } else {
    pick_recruits(a, assumptions, block, years);
  }
  if (!a.survival_sd.empty())
    survival = in_each_draw([&](int draw) { return survival_factors(a, draw, years); });
  if (const AssessmentError& error = assumptions.estimate; error.cv > 0 || error.bias != 0)
    estimate = in_each_draw([&](int draw) { return estimate_factors(error, a.seed, draw, years); });
  if (const double cv = assumptions.catch_cv; cv > 0)
    caught = in_each_draw([&](int draw) { return catch_factors(cv, a.seed, draw, years); });
}

void BlockChance::pick_recruits(const Assessment& a, const Assumptions& assumptions,
                                const DrawBlock& block, int years) {
  recruit_factors_.assign(years, 0.0);
  picks_.assign(years, {{}, 0.0});
  for (int lane = 0; lane < kLanes; ++lane) {
    const double scale = recruitment_scale(assumptions, a.seed, block.draw(lane));
    const std::vector<RecruitPick> own = picked_recruits(a, block.draw(lane), years);
    for (int t = 0; t < years; ++t) {
      recruit_factors_[t].set(lane, scale * own[t].value);
      picks_[t].low_values.set(lane, scale * own[t].low_value);
      picks_[t].sources.at(lane) = own[t].source;
    }
  }
  if (!a.recruits_respond()) picks_ = {};
}

Lanes BlockChance::responded(const Lanes& parents, int t) const {
  return each_lane([&](int lane) {
    const RecruitSource& source = *picks_[t].sources.at(lane);
    const double B = parents[lane];
    if (source.response == RecruitSource::Response::step && B <= source.biomass)
      return picks_[t].low_values[lane];
    return recruit_factors_[t][lane] * source.response_to(B);
  });
}

}  // namespace leeway
