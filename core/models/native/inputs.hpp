#pragma once

#include "biology/recruitment.hpp"
#include "models/assembly.hpp"
#include "models/parts/cells.hpp"

// Leeway's own model file (docs/model-file.md). Mass is in tonnes, fish in thousands, weights in
// kg.

namespace leeway::native {

enum class Fishing { baranov, midyear, start_of_year };

struct Selectivity {
  enum class Form { logistic, double_half_gaussian, nonparametric, schnute_richards };

  Form form = Form::logistic;
  int same_as = 0;  ///< another gear, from 1, whose curve this one has
  bool by_sex = false;
  bool free_first_age = false;    ///< logistic: the youngest age has a parameter of its own
  double walk_sd = 0;             ///< of each step of a random walk; 0 if it does not change
  bool walk_on_curve = false;     ///< logistic: that SD is of ln selectivity, not of its parameters
  std::vector<int> change_years;  ///< of those steps, or of the one mesh change
  int flat_from = 0;              ///< nonparametric: the age from which it is constant
  double curvature_sd = 0;        ///< nonparametric: of the second differences of its log
};

struct Gear {
  enum class Ages { multinomial, robust, dirichlet_multinomial, logistic };
  enum class Errors { lognormal, normal };

  Selectivity selectivity;
  Ages ages = Ages::multinomial, lengths = Ages::multinomial;
  double smallest = 0;  ///< the logistic pools ages with no more than this proportion
  Errors errors = Errors::lognormal;
  double timing = 0.5;
  /// The mean of its index's values above 0. The cv of a value of 0 is a share of this.
  double mean_index = 0;
  int plus_group = 0;  ///< the age at which its compositions end; 0 if only their table says
  /// Of its index, on the scale of its errors, by year of the model; empty if they are independent.
  Eigen::MatrixXd covariance;
};

/// The gears are the fleets and then the surveys. Each has an index series and an age series, and
/// after all of those, if there are length bins, a series of lengths.
struct Inputs : Observations, Cells {
  int fleets = 0;
  std::vector<Gear> gears;
  Eigen::ArrayXXd weight;        ///< cell by year, or one column for all
  Eigen::ArrayXd maturity;       ///< by cell
  Eigen::ArrayXXd ageing_error;  ///< read age by true age; empty if there is none
  Eigen::ArrayXd length_bins;    ///< their lower edges; empty if there are none
  Eigen::ArrayXXd size_at_age;   ///< bin by cell: the chance of each length
  double spawn_time = 0;
  Fishing fishing = Fishing::baranov;
  double catch_sd = 0.05;
  RecruitmentCurve curve = RecruitmentCurve::beverton_holt;
  /// Recruitment's share of the variance of recruitment and the indices together, if that is fixed.
  std::optional<double> variance_ratio;
  std::vector<ParameterChange> parameters;
};

}  // namespace leeway::native
