#pragma once

#include "assessment/draw_fleets.hpp"

namespace leeway {

/// One draw's steady state under constant fishing and recruitment without deviations.
class Equilibrium {
 public:
  Equilibrium(const Assessment& assessment, int draw);

  struct State {
    double spawners_per_recruit;  ///< kg
    double yield_per_recruit;     ///< kg
    double recruits;              ///< thousands; negative where the stock cannot replace itself

    double biomass() const { return recruits * spawners_per_recruit; }
    double yield() const { return recruits * yield_per_recruit; }
  };

  /// The state at F summed over the fleets in the TAC. Those that hold shares of the catch divide
  /// it so that each one has its share of the yield. Under mid-year removals the harvest rate is 1
  /// - exp(-F).
  State at(double F);
  /// That summed F, on the stock's own measure.
  double measured(double F);

  /// With no fishing at all, even outside the TAC.
  double unfished_spawners_per_recruit() const { return biology_.unfished_spawners_per_recruit; }

  /// The largest F that reference points consider. Under mid-year removals it is the cap on the
  /// harvest rate. Baranov's equation holds at any F, so there the bound is far above the cap.
  double F_bound() const { return F_bound_; }

 private:
  /// Fishes at `rate` in total, split by split_. Leaves each fleet's yield per recruit per unit
  /// of its own rate in unit_yield_, and returns how far the log catch shares are from their aims.
  Eigen::VectorXd share_error(double rate);

  /// Broyden's (1965) second method, whose slopes carry over from one rate to the next. It does
  /// nothing, and says so, unless its step halves the error.
  bool secant_step(double rate, Eigen::VectorXd& error);
  /// Both improve split_ and update its `error`. Newton's step is quick, but at a very high F it
  /// can stall; it then falls back on easing each fleet's rate towards its share.
  void newton_step(double rate, Eigen::VectorXd& error);
  void relax(double rate, Eigen::VectorXd& error);

  DrawBiology biology_;
  DrawFleets fleets_;
  std::vector<int> active_;  ///< the units with a share
  Removals removals_;
  double F_bound_;
  Eigen::MatrixXd selectivity_;      ///< step by active unit
  Eigen::MatrixXd selected_weight_;  ///< likewise
  Eigen::ArrayXd share_;
  Eigen::VectorXd split_;  ///< ln of each fleet's rate over the last fleet's, for all but the last
  Eigen::MatrixXd inverse_slope_;             ///< of split_ in its error
  Eigen::ArrayXd half_survival_;              ///< by step, under mid-year removals: exp(-M / 2)
  Eigen::ArrayXd rates_, unit_yield_;         // by fleet
  Eigen::ArrayXd survival_, alive_, caught_;  // by step; caught per unit of exposure
};

}  // namespace leeway
