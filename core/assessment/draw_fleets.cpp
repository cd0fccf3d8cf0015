#include "assessment/draw_fleets.hpp"

namespace leeway {
namespace {

Exposure no_exposure(Eigen::Index steps) {
  const Eigen::ArrayXd zeros = Eigen::ArrayXd::Zero(steps);
  return {zeros, zeros, zeros};
}

bool act_as_one(const Assessment& a, const std::vector<double>& catch_shares) {
  return a.fleet_count() == 1 ||
         (!a.F_share.empty() && catch_shares.empty() && !a.conventions.quotas_by_fleet);
}

}  // namespace

void Exposure::add(double rate, const Exposure& other) {
  killed += rate * other.killed;
  dead += rate * other.dead;
  landed += rate * other.landed;
}

DrawFleets::DrawFleets(const DrawBiology& biology, int draw, int year,
                       const std::vector<double>& catch_shares)
    : counts_landings(biology.assessment.conventions.tac_is_landings) {
  using Eigen::ArrayXd;
  const Assessment& a = biology.assessment;
  const Eigen::Index seasons = a.season_count(), steps = biology.M.size();
  const Eigen::Map<const ArrayXd> lengths(a.structure.seasons.data(), seasons);
  const auto of_fleet = [&](const DrawArray& array, int k, Eigen::Index size) -> ArrayXd {
    if (array.empty()) return ArrayXd::Zero(size);
    return in_year(array, draw, year, static_cast<int>(size) * a.fleet_count())
        .segment(k * size, size);
  };
  const auto exposure_of = [&](int k, const ArrayXd& by_season) -> Exposure {
    ArrayXd killed = biology.selectivity.col(k);
    for (Eigen::Index s = 0; s < seasons; ++s)
      killed.segment(s * biology.cells, biology.cells) *= by_season[s];
    const ArrayXd dead = killed * biology.catch_weight.col(k);
    if (a.landed_weight.empty()) return {killed, dead, dead};
    return {killed, dead, killed * of_fleet(a.landed_weight, k, steps)};
  };

  // A fleet spreads its F over the seasons by its shares of F, or else evenly through the year.
  ArrayXd F_shares(a.fleet_count());
  for (int k = 0; k < a.fleet_count(); ++k) {
    const ArrayXd by_season = of_fleet(a.F_share, k, seasons);
    F_shares[k] = by_season.sum();
    units.push_back(exposure_of(k, F_shares[k] > 0 ? ArrayXd(by_season / F_shares[k]) : lengths));
  }
  share = biology.catch_share;
  if (!catch_shares.empty()) {
    share = Eigen::Map<const ArrayXd>(catch_shares.data(), a.fleet_count());
    share /= share.sum();
  } else if (a.fleet_count() > 1 && !a.F_share.empty()) {
    F_share = F_shares / F_shares.sum();
    if (act_as_one(a, catch_shares)) merge_by_F();
  }

  outside = no_exposure(steps);
  for (int k = 0; k < a.fleet_count() && !a.outside_F.empty(); ++k) {
    const ArrayXd by_season = of_fleet(a.outside_F, k, seasons) * lengths;
    outside.add(1, exposure_of(k, by_season));
    outside_F += by_season.sum();
  }
}

void DrawFleets::merge_by_F() {
  if (F_share.size() == 0) return;
  Exposure all = no_exposure(units.front().killed.size());
  for (int k = 0; k < F_share.size(); ++k) all.add(F_share[k], units[k]);
  units = {all};
  share = Eigen::ArrayXd::Ones(1);
  F_share.resize(0);
}

std::vector<int> active_units(const Assessment& a, const std::vector<double>& catch_shares) {
  if (act_as_one(a, catch_shares)) return {0};
  std::vector<int> active;
  const auto has_share = [&](int k) {
    const Eigen::ArrayXXd& shares = a.catch_share.values();
    return a.conventions.quotas_by_fleet ||
           (shares.reshaped(a.fleet_count(), Eigen::AutoSize).row(k) > 0).any();
  };
  for (int k = 0; k < a.fleet_count(); ++k) {
    if (catch_shares.empty() ? has_share(k) : catch_shares[k] > 0) active.push_back(k);
  }
  return active;
}

}  // namespace leeway
