#pragma once

#include <array>

#include "models/model.hpp"
#include "models/parts/cells.hpp"

// The Alaska Fisheries Science Center's model of Gulf of Alaska arrowtooth flounder
// (docs/models.md). Weights are a thousandth of the file's, so that fish times weights are in the
// unit of its catches.

namespace leeway::atf {

/// Gear 1 is the fishery and gear 2 the survey.
struct Inputs : Observations, Cells {
  enum Series { kFisheryLengths, kSurveyLengths, kSurveyAges };
  using BySex = std::array<double, 2>;

  std::array<std::map<int, BySex>, 3> sample_sizes;  ///< by series and year
  Eigen::ArrayXd weight, maturity;                   ///< by cell; males are never mature
  Eigen::ArrayXXd size_at_age;                       ///< each sex's bins, by cell
  BySex M{};
  double q = 1;
  double last_recruits = 0;  ///< of each sex, in the last year

  std::array<Parameter, 4> survey_curve;  ///< slope and age at 50%, of females and then males
  int fishery_flat_from = 0, survey_flat_from = 0;
  int selectivity_phase = 0;
  bool has_spr_penalty = false;
  double first_log_recruits = 0, first_log_F = 0;
  Bounds F_deviations;

  BySex curvature_weight{}, fall_weight{};
  double survey_weighting = 1, catch_weighting = 1, constant = 0;
  double tonnes_per_unit = 1, kg_per_unit = 1;
};

/// Declares the parameters and the objective, and gives the history.
struct Population {
  Population(const Inputs& inputs, Assembly& assembly);
  Blueprint blueprint(const Inputs& inputs) const;

  Var M, selectivity, survey_selectivity;  ///< by cell
  Var N;                                   ///< cell by year, through the year after the last
  Var F, R, B;                             ///< rows by year; R is of both sexes
  Var mean_recruits;                       ///< over recruit_years
};

/// The first and last year of the recruits that are averaged for B100%. They are those born within
/// the model's years, but for the last year's, which are not estimated.
inline std::vector<int> recruit_years(const Inputs& in) {
  return {in.first_year + 1, in.last_year - 1};
}

}  // namespace leeway::atf
