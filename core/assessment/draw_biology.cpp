#include "assessment/draw_biology.hpp"

namespace leeway {
namespace {

Eigen::ArrayXd shares(const DrawArray& given, int draw) {
  if (given.empty()) return Eigen::ArrayXd::Ones(1);
  return given.of(draw) / given.of(draw).sum();
}

}  // namespace

DrawBiology::DrawBiology(const Assessment& assessment, int draw)
    : ages(assessment.ages()),
      M(assessment.M.of(draw)),
      recruit_share(shares(assessment.recruit_share, draw)),
      catch_share(shares(assessment.catch_share, draw)),
      spawn_time(assessment.spawn_time.empty() ? 0 : assessment.spawn_time.at(draw)) {
  const Assessment& a = assessment;
  const auto by_fleet = [&](const DrawArray& array) {
    return Eigen::Map<const Eigen::ArrayXXd>(array.of(draw).data(), a.cells(), a.fleet_count());
  };
  selectivity = by_fleet(a.selectivity);
  if (a.catch_weight.empty()) {
    catch_weight = a.weight.of(draw).replicate(1, a.fleet_count());
  } else {
    catch_weight = by_fleet(a.catch_weight);
  }
  if (a.fecundity.empty()) {
    fecundity = a.weight.of(draw) * a.maturity.of(draw);
  } else {
    fecundity = a.fecundity.of(draw);
  }

  const Eigen::ArrayXd survival = (-M).exp();
  unfished_per_recruit = per_recruit(survival);
  unfished_spawners_per_recruit = spawning_biomass(unfished_per_recruit, survival);
  const double R0 = a.R0.at(draw);
  stock_recruit = {a.conventions.recruitment, R0, a.h.empty() ? 1 : a.h.at(draw),
                   a.B0.empty() ? R0 * unfished_spawners_per_recruit : a.B0.at(draw)};
}

Eigen::ArrayXd DrawBiology::per_recruit(const Eigen::ArrayXd& survival) const {
  Eigen::ArrayXd alive = survivorship(survival, ages);
  for (Eigen::Index sex = 0; sex < recruit_share.size(); ++sex) {
    alive.segment(sex * ages, ages) *= recruit_share[sex];
  }
  return alive;
}

double DrawBiology::spawning_biomass(const Eigen::ArrayXd& numbers,
                                     const Eigen::ArrayXd& survival) const {
  if (spawn_time == 0) return (numbers * fecundity).sum();
  return (numbers * fecundity * survival.pow(spawn_time)).sum();
}

}  // namespace leeway
