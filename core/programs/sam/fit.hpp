#pragma once

#include <Eigen/Core>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "storage/forecast_choices.hpp"
#include "text/r_object.hpp"

// What Leeway uses of a fit, in the fit's own units.

namespace leeway::sam {

/// One of the tables of biology.
struct AtAge {
  std::string name;                    ///< SAM's
  std::map<int, Eigen::ArrayXd> rows;  ///< by year. NaN marks a missing cell
  bool is_modelled = false;            ///< its rows are estimates, which run on past the data
};

/// A quantity's logarithm with its standard error, by year from the first.
struct Reported {
  Eigen::ArrayXd log_value, sd;
};

struct Fit {
  std::string path, version;
  YearRange years;
  int last_catch_year = 0;
  int youngest_age = 0, plus_age = 0;
  int first_Fbar_age = 0, last_Fbar_age = 0;
  bool has_converged = true;

  std::vector<int> F_state;  ///< by age: its place among the F states, or -1 if it is not fished
  /// A column for each year: log N at each age, and then each state's log F.
  Eigen::ArrayXXd states;
  std::map<int, Eigen::MatrixXd> covariances;  ///< of that column, for the years that have one
  Eigen::ArrayXd survival_sd;                  ///< by age, of the yearly step in log N

  AtAge stock_weight, maturity, M, M_before_spawning, F_before_spawning;
  AtAge catch_weight, landed_share, landed_weight;
  Reported B, R, Fbar, catches;

  int ages() const { return plus_age - youngest_age + 1; }
  Eigen::ArrayXd state_in(int year) const { return states.col(year - years.first); }
  Eigen::ArrayXd F_at_age(const Eigen::ArrayXd& state) const;
  double mean_over_Fbar_ages(const Eigen::ArrayXd& F) const {
    return F.segment(first_Fbar_age - youngest_age, last_Fbar_age - first_Fbar_age + 1).mean();
  }
};

/// Throws InputError if the fit is incomplete, or is configured in a way that cannot be projected.
Fit read_fit(const RObject& object, const std::string& path);

}  // namespace leeway::sam
