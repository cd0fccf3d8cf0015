#include "assessment/draw_biology.hpp"

#include "support/elementary.hpp"
#include "support/linear_system.hpp"
#include "support/sweep.hpp"

namespace leeway {
namespace {

using Eigen::ArrayXd;
using Eigen::Index;

ArrayXd shares(const DrawArray& given, int draw) {
  if (given.empty()) return ArrayXd::Ones(1);
  return given.of(draw) / given.of(draw).sum();
}

/// Where fleets hold shares of F and no shares of catch are given, those of F stand in for display.
ArrayXd catch_shares(const Assessment& a, int draw, int year) {
  if (!a.catch_share.empty()) {
    const auto given = in_year(a.catch_share, draw, year, a.fleet_count());
    return given / given.sum();
  }
  if (a.F_share.empty()) return ArrayXd::Ones(1);
  const ArrayXd by_season = in_year(a.F_share, draw, 0, a.fleet_count() * a.season_count());
  return by_season.reshaped(a.season_count(), a.fleet_count()).colwise().sum() / by_season.sum();
}

/// The shares that leave a cell are rescaled to add up to exactly 1.
ArrayXd movement_in(const Assessment& a, int draw, int year) {
  const Index size = static_cast<Index>(a.area_count()) * a.ages();
  ArrayXd shares = in_year(a.movement, draw, year, a.season_count() * a.cells() * a.area_count());
  for (Index first = 0; first < shares.size(); first += size) {
    Eigen::Map<Eigen::ArrayXXd> by_age_and_area(&shares[first], a.ages(), a.area_count());
    by_age_and_area.colwise() /= by_age_and_area.rowwise().sum().eval();
  }
  return shares;
}

}  // namespace

Eigen::Map<const ArrayXd> in_year(const DrawArray& array, int draw, int year, int size) {
  const Index layer = std::min(year, array.elements() / size - 1);
  return {array.of(draw).data() + layer * size, size};
}

ArrayXd survival_from(ArrayXd Z) {
  sweep(static_cast<int>(Z.size()),
        [&](auto at) { at.set(Z.data(), lanewise::exp(0.0 - at(Z.data()))); });
  return Z;
}

double unfished_biomass(const Assessment& a, int draw) {
  return a.B0.empty() ? DrawBiology(a, draw).stock_recruit.B0 : a.B0.at(draw);
}

double first_biomass(const Assessment& a, int draw) {
  return (a.N.of(draw) * DrawBiology(a, draw, 0).fecundity).sum();
}

std::vector<int> destinations(const Assessment& a) {
  std::vector<int> joined(static_cast<std::size_t>(a.group_count()) * a.area_count(), -1);
  for (int from = 0; from < a.group_count(); ++from) {
    for (int to = 0; to < a.group_count(); ++to) {
      if (a.group(to).sex == a.group(from).sex && a.group(to).morph == a.group(from).morph)
        joined[from * a.area_count() + a.group(to).area] = to;
    }
  }
  return joined;
}

DrawBiology::DrawBiology(const Assessment& a, int draw, int year)
    : assessment(a),
      ages(a.ages()),
      cells(a.cells()),
      M(in_year(a.M, draw, year, a.season_count() * cells)),
      settlers(shares(a.recruit_share, draw)),
      catch_share(catch_shares(a, draw, year)),
      spawn_time(a.spawn_time.empty() ? 0 : a.spawn_time.at(draw)) {
  const int steps = a.season_count() * cells;
  for (int g = 0; g < a.group_count(); ++g) {
    const Group group = a.group(g);
    if (group.settle_time == 0) continue;
    settlers[g] *=
        std::exp(M[group.settle_season * cells + g * ages + group.settle_age] * group.settle_time);
  }
  for (Index s = 0; s < a.season_count(); ++s)
    M.segment(s * cells, cells) *= a.structure.seasons[s];

  const auto by_fleet = [&](const DrawArray& array) {
    return Eigen::Map<const Eigen::ArrayXXd>(
        in_year(array, draw, year, steps * a.fleet_count()).data(), steps, a.fleet_count());
  };
  if (!a.weight.empty()) weight = in_year(a.weight, draw, year, cells);
  selectivity = by_fleet(a.selectivity);
  if (a.catch_weight.empty()) {
    catch_weight = weight.replicate(a.season_count(), a.fleet_count());
  } else {
    catch_weight = by_fleet(a.catch_weight);
  }
  if (a.fecundity.empty()) {
    fecundity = weight * in_year(a.maturity, draw, year, cells);
  } else {
    fecundity = in_year(a.fecundity, draw, year, cells);
  }
  if (!a.spawn_M.empty() || !a.spawn_F.empty()) {
    const auto before_spawning = [&](const DrawArray& part) -> ArrayXd {
      if (part.empty()) return ArrayXd::Constant(cells, spawn_time);
      return in_year(part, draw, year, cells);
    };
    spawn_M = before_spawning(a.spawn_M);
    spawn_F = before_spawning(a.spawn_F);
  }
  if (!a.movement.empty()) {
    movement = movement_in(a, draw, year);
    destinations_ = destinations(a);
  }

  const ArrayXd survival = survival_from(M);
  unfished_per_recruit = per_recruit(survival);
  unfished_spawners_per_recruit = spawning_biomass(unfished_per_recruit, survival);

  const auto or_one = [&](const DrawArray& array) { return array.empty() ? 1 : array.at(draw); };
  const double R0 = or_one(a.R0);
  stock_recruit = {{a.has_curve() ? a.conventions.recruitment : RecruitmentCurve::mean, R0,
                    or_one(a.h), a.B0.empty() ? R0 * unfished_spawners_per_recruit : a.B0.at(draw)},
                   or_one(a.curve_power),
                   or_one(a.z_frac)};
}

ArrayXd DrawBiology::moved(const ArrayXd& fish, int season, int age) const {
  if (movement.size() == 0) return fish;
  const int areas = assessment.area_count();
  ArrayXd after = ArrayXd::Zero(fish.size());
  for (int route = 0; route < fish.size() * areas; ++route) {
    if (destinations_[route] < 0) continue;
    after[destinations_[route]] +=
        fish[route / areas] * movement[season * cells * areas + route * ages + age];
  }
  return after;
}

ArrayXd DrawBiology::per_recruit(const ArrayXd& survival) const {
  const Index groups = settlers.size();
  if (assessment.is_annual()) {
    ArrayXd alive = survivorship(survival, ages);
    for (Index g = 0; g < groups; ++g) alive.segment(g * ages, ages) *= settlers[g];
    return alive;
  }
  // One cohort is followed through its seasons, a year of age at a time.
  const int seasons = assessment.season_count(), plus = ages - 1;
  ArrayXd alive(survival.size());
  const auto live_through = [&](int age, ArrayXd fish) {
    for (int s = 0; s < seasons; ++s) {
      for (int g = 0; g < groups; ++g) {
        const Group group = assessment.group(g);
        if (group.settle_age == age && group.settle_season == s) fish[g] += settlers[g];
        const int step = s * cells + g * ages + age;
        alive[step] = fish[g];
        fish[g] *= survival[step];
      }
      if (movement.size() > 0)
        fish = moved(fish, s, s + 1 < seasons ? age : std::min(age + 1, plus));
    }
    return fish;
  };
  ArrayXd arriving = ArrayXd::Zero(groups);
  for (int age = 0; age < plus; ++age) arriving = live_through(age, std::move(arriving));
  // The plus group P = arriving + T P, where T carries each group through a year.
  Eigen::MatrixXd I_less_T = Eigen::MatrixXd::Identity(groups, groups);
  for (Index g = 0; g < groups; ++g)
    I_less_T.col(g) -= live_through(plus, I_less_T.col(g)).matrix();
  const Eigen::VectorXd inflow = arriving;
  const Eigen::VectorXd P = solve_linear(I_less_T, inflow);
  live_through(plus, P);
  return alive;
}

double DrawBiology::spawning_biomass(const ArrayXd& numbers, const ArrayXd& survival) const {
  const Index first = static_cast<Index>(assessment.structure.spawn_season) * cells;
  const auto mature = numbers.segment(first, cells) * fecundity;
  if (spawn_F.size() > 0) {
    // exp(-F) is the survival over that from M alone.
    const ArrayXd from_M = (M.segment(first, cells) * (spawn_F - spawn_M)).exp();
    return (mature * from_M * survival.segment(first, cells).pow(spawn_F)).sum();
  }
  if (spawn_time == 0) return mature.sum();
  return sweep_sum(cells, [&](auto at) {
    const Lanes spared = lanewise::exp(spawn_time * lanewise::log(at(&survival[first])));
    return at(&numbers[first]) * at(fecundity.data()) * spared;
  });
}

}  // namespace leeway
