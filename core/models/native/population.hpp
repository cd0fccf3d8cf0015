#pragma once

#include "models/model.hpp"
#include "models/native/inputs.hpp"

namespace leeway::native {

/// The stock's history. Every year's recruits are parameters, which a penalty ties to the curve.
class Population {
 public:
  /// Declares the parameters, and adds the terms of the catch and of recruitment.
  Population(const Inputs& inputs, Assembly& assembly);

  /// What a gear's samples of ages would be in proportion to in these years, by cell.
  Var sampled(int gear, const ad::Positions& steps) const;

  /// What its index would be in proportion to, as a row.
  Var vulnerable(int gear, const ad::Positions& steps) const;

  Blueprint blueprint() const;

  Var index_sd;  ///< of the logs of all indices, under a fixed variance ratio; otherwise empty

 private:
  void declare_recruitment(Assembly& assembly);
  Var fished_selectivity(int fleet) const;
  void fish_by_baranov(const Var& first, Assembly& assembly);
  void fish_in_pulses(const Var& first, Assembly& assembly);
  void add_recruitment(Assembly& assembly);
  Var alive(double timing, const ad::Positions& steps) const;

  const Inputs& in_;
  int years_;
  Var weight_,
      fecundity_;  ///< by cell, and by year if they change; one year more than the model has
  Var M_;
  std::vector<Var> selectivity_;  ///< by gear
  StockRecruit<Var> curve_;
  Var sigma_,
      rho_;  ///< of the recruitment deviations: each year's shock, and their autocorrelation
  Var log_cohorts_;  ///< ln recruits, from the cohort that is the plus group in the first year
  Var last_deviation_;
  Var R_, N_, B_;
  std::vector<Var> rates_;  ///< by fleet, each a row of F or of u
  Var fishing_;             ///< cell by year: the sum over fleets of selectivity times that rate
  Var mean_N_;              ///< Baranov: N (1 - exp(-Z)) / Z
};

}  // namespace leeway::native
