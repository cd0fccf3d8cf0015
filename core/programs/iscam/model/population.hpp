#pragma once

#include "models/model.hpp"
#include "programs/iscam/model/inputs.hpp"

namespace leeway::iscam {

/// Growth and maturity, which are data in iSCAM and so the same in every draw.
struct Biology {
  explicit Biology(const Inputs& inputs);

  Eigen::ArrayXd maturity;  ///< by cell
  /// Cell by year, through the year after the last, which has the projection's mean weights.
  Eigen::ArrayXXd weight;
  /// (weight / a)^(1/b), by cell and, if there are empirical weights, by year through the last.
  Eigen::ArrayXXd length;

  Eigen::ArrayXd mean_weight() const { return weight.col(weight.cols() - 1); }
};

/// iSCAM's parameters, declared in the order of its .psv file.
struct Parameters {
  struct Curve {
    Var selectivity;        ///< by cell, in a column for each block, or for each year
    ad::Positions columns;  ///< by year: which one applies
  };

  Parameters(const Inputs& inputs, const Biology& biology, Assembly& assembly);

  Var R0, h;
  Var first_M;                ///< by cell, in the first year
  Var log_Rbar, log_Rinit;    ///< mean recruitment, and that of the cohorts alive at the start
  Var sigma, tau;             ///< SDs of the indices and of recruitment, on the log scale
  std::vector<Var> log_phi;   ///< by age series
  std::vector<Curve> curves;  ///< by gear, before any borrowing
  Var log_F;                  ///< by catch row
  Var initial_deviations;     ///< by age, from the second
  Var deviations;             ///< by year
  Var M_nodes;                ///< empty if M is constant
};

/// The history that the parameters give. Years count from the first, in the units of the files.
class Population : public Parameters {
 public:
  /// The inputs and the biology must outlive it.
  Population(const Inputs& inputs, const Biology& biology, Assembly& assembly);

  /// A gear's selectivity in these years, by cell; one column if it never changes.
  Var selectivity(int gear, const ad::Positions& steps) const;

  /// The same, by age, for one sex (from 0) in each of the years.
  Var selectivity(int gear, const ad::Positions& steps, const ad::Positions& sexes) const;

  Var last_selectivity(int gear) const { return selectivity(gear, {inputs_.data.years() - 1}); }

  /// M by cell, averaged over these years.
  Var mean_M(YearRange years) const;

  Blueprint blueprint() const;

  /// The catch rows of one gear and sex.
  struct Fishery {
    int sex;
    ad::Positions rows, steps;
    Var selectivity;  ///< by cell and, if it changes, year; 0 for the other sex
    Var F;            ///< a row by year
  };

  std::vector<Fishery> fisheries;
  Var M_changes;  ///< ln(M[t] / M[t - 1]); empty if M is constant
  Var M;          ///< by cell and, if it changes, year
  Var Z, S;       ///< cell by year: total mortality, and exp(-Z)
  Var R;          ///< a row by year, both sexes
  Var N;          ///< cell by year, at its start, through the year after the last
  Var B;          ///< a row, likewise; that last year has no fishing
  StockRecruit<Var> stock_recruit;

 private:
  /// The curve that a gear (from 1) has, and its column in each of these years.
  std::pair<Var, ad::Positions> curve_of(int gear, const ad::Positions& steps) const;
  void set_mortality();

  const Inputs& inputs_;
  const Biology& biology_;
};

}  // namespace leeway::iscam
