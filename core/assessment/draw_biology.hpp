#pragma once

#include "assessment/assessment.hpp"
#include "biology/any_curve.hpp"

namespace leeway {

/// Stands for the years after any in which biology changes. Reference points use them.
constexpr int kLastingYear = 1'000'000;

/// One draw's values of an array with `size` of them a year, `year` years after the first.
Eigen::Map<const Eigen::ArrayXd> in_year(const DrawArray& array, int draw, int year, int size);

/// exp(-Z), element by element.
Eigen::ArrayXd survival_from(Eigen::ArrayXd Z);

/// By group, then area: the group that its fish join there, or -1 if there is none.
std::vector<int> destinations(const Assessment& assessment);

/// B0 in one draw of a stock with a curve: as given, or else R0 times unfished spawning biomass per
/// recruit.
double unfished_biomass(const Assessment& assessment, int draw);

/// One draw's mature biomass at the start of the first year, before any mortality.
double first_biomass(const Assessment& assessment, int draw);

/// One draw's biology and fisheries in one year, with every optional array resolved to its default.
/// Arrays "by step" hold every cell of the first season, then every cell of the next.
struct DrawBiology {
  DrawBiology(const Assessment& assessment, int draw, int year = kLastingYear);

  const Assessment& assessment;
  int ages, cells;
  Eigen::ArrayXd M;              ///< by step, over the season: the yearly rate times its length
  Eigen::ArrayXd fecundity;      ///< by cell: spawning biomass per fish, kg
  Eigen::ArrayXd weight;         ///< by cell at the start of the year, kg; empty if not given
  Eigen::ArrayXd settlers;       ///< by group: the fish that join it, per recruit
  Eigen::ArrayXd movement;       ///< by season, group, area and age; empty if fish stay
  Eigen::ArrayXXd selectivity;   ///< step by fleet
  Eigen::ArrayXXd catch_weight;  ///< step by fleet, kg for each fish killed
  Eigen::ArrayXd catch_share;    ///< by fleet, adding up to 1
  double spawn_time;             ///< the part of the spawning season's mortality before spawning
  /// By cell, those parts of M and of F, where the assessment tells them apart; otherwise empty.
  Eigen::ArrayXd spawn_M, spawn_F;

  Eigen::ArrayXd unfished_per_recruit;   ///< fish by step, at the start of the season
  double unfished_spawners_per_recruit;  ///< kg
  AnyCurve<double> stock_recruit;        ///< a constant 1 for a stock with no curve

  /// Equilibrium fish by step per recruit, under each step's total `survival`.
  Eigen::ArrayXd per_recruit(const Eigen::ArrayXd& survival) const;
  /// B = sum of N f exp(-spawn_M M - spawn_F F) in the spawning season, from numbers and survival
  /// by step.
  double spawning_biomass(const Eigen::ArrayXd& numbers, const Eigen::ArrayXd& survival) const;
  /// Fish of one age, by group, after the movement that ends a season.
  Eigen::ArrayXd moved(const Eigen::ArrayXd& fish, int season, int age) const;

 private:
  std::vector<int> destinations_;
};

}  // namespace leeway
