#pragma once

#include "biology/recruitment.hpp"
#include "inference/operations.hpp"

// The recursions over years, each one operation with its adjoint written out. Arrays are cell by
// year; where one column is given, it serves for every year. Years count from 0.

namespace leeway {

/// Numbers at the start of each year and of the year after, when survival does not depend on them.
/// `recruits` is sex by year, one more year than `survival` has, and replaces the youngest age
/// of `first`.
Var cohorts(const Var& first, const Var& recruits, const Var& survival);

/// A population from which known catches are taken in one pulse a year.
struct PulseFishery {
  int ages = 0;
  Var first;                     ///< numbers in year 0, its recruits included
  Var natural_survival;          ///< exp(-M)
  Var fecundity;                 ///< B is the sum of this times start-of-year numbers
  std::vector<Var> selectivity;  ///< by gear, at most 1
  std::vector<Var> available;    ///< by gear: V is the sum of this times start-of-year numbers
  Eigen::ArrayXXd catches;       ///< gear by year; there is at least one gear
  double max_u = 1;              ///< the cap on the gears' summed harvest rate

  StockRecruit<Var> stock_recruit;
  int recruit_age = 1;           ///< recruits come from B this many years before, or from year 0's
  Var recruit_factors;           ///< multiply the curve's recruits in years 1 and on
  Eigen::ArrayXd recruit_share;  ///< by sex
};

/// Each year u = catch / V for each gear, scaled down if their sum passes the cap, and survivors
/// are N exp(-M) (1 - sum of selectivity times u).
struct PulseHistory {
  explicit PulseHistory(const PulseFishery& fishery);

  Var N;       ///< through the year after the last
  Var B;       ///< a row, likewise
  Var u;       ///< gear by year
  Var excess;  ///< a row: how far the summed u would have passed the cap
};

/// Cell by each of these years: N seen (1 - sum of selectivity times u / 2), which counts the fish
/// when half the catch has gone. `seen` and the selectivities are single columns.
Var seen_halfway(const PulseFishery& fishery, const PulseHistory& history, const Var& seen,
                 const ad::Positions& steps);

}  // namespace leeway
