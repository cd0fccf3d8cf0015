#pragma once

#include "programs/iscam/model/population.hpp"

// iSCAM's own two-year projection, quirks and random numbers included. It exists to reproduce
// official figures in the checks; Leeway's advice never comes from it.

namespace leeway::iscam {

/// Spawning biomass in the two years after the model's last, in the units of the input files.
struct ReplayedBiomass {
  double first;
  double second;
};

class ProjectionReplay {
 public:
  /// The inputs and the population must outlive it.
  ProjectionReplay(const Inputs& inputs, const Biology& biology, const Population& population,
                   const Assembly& assembly);

  /// Turns to the draw with parameters x. Its `row` in the .psv file, from 1, seeds its recruits.
  void take_draw(const Eigen::VectorXd& x, int row);

  /// The 2019 and October 2022 programs, whichever the files' layout is. They project one sex
  /// after the other, and charge each the whole catch.
  ReplayedBiomass sex_by_sex(double tac) const;

  /// The November 2022 program, which splits the catch by the proportion female. Its first
  /// recruits have an unset mean; the stock-recruit curve's value is used here.
  ReplayedBiomass repaired(double tac) const;

 private:
  Eigen::ArrayXd total_mortality(const Eigen::ArrayXd& N, int sex, int weight_sex,
                                 double tac) const;
  Eigen::ArrayXd of_sex(const Eigen::ArrayXd& by_cell, int sex) const;

  const Inputs& inputs_;
  const Population& population_;
  std::vector<int> fleets_;            ///< the gears with an allocation
  Var M_, selectivity_;                ///< the projection's, by cell, and by cell and fleet
  Eigen::ArrayXd weight_, fecundity_;  ///< its averages, by cell
  ad::Program program_;
  StockRecruit<double> curve_;
  std::array<double, 3> factors_{};  ///< on the recruits of the last year and the two after it
};

}  // namespace leeway::iscam
