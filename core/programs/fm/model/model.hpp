#pragma once

#include "models/model.hpp"
#include "models/parts/cells.hpp"

// The Alaska Fisheries Science Center's flatfish model, fm (docs/models.md), in its files' units.

namespace leeway::flatfish {

/// Gear 1 is the fishery and gear 2 the survey. Each has an age series.
struct Inputs : Observations, Cells {
  Eigen::ArrayXXd fishery_weight, survey_weight, weight;  ///< cell by year
  Eigen::ArrayXXd maturity;                               ///< likewise; 0 for males
  double spawn_time = 0;
  double survey_time = 0;

  struct Phases {
    int initial_ages, mean_recruits, recruits, mean_F, F, projection, selectivity,
        selectivity_changes, survey_males, q, M_female, M_male, curve, male_level;
  } phases{};
  double first_log_q = 0;
  double q_median = 0, q_sd = 0, M_median = 0, M_sd = 0, sigma_R = 0;
  double msy_selectivity_sd = 0, midpoint_sd = 0, slope_sd = 0;
  int flat_from = 0;  ///< the age from which all selectivity is the same
  double recruitment_weight = 1, survey_weighting = 1, catch_weighting = 1;
  int first_curve_year = 0;
  int years_after_curve = 0;  ///< between the last recruits that the curve is fitted to and the end

  int youngest_fishable = 0;  ///< in the biomass that Tier 1 multiplies
  std::vector<double> future_catches;
  double tonnes_per_unit = 1, kg_per_unit = 1;
};

/// Its parameters, declared in the order of its .psv file, and the history that they give.
struct Population {
  /// fm estimates the log of the selectivity for MSY. Here the parameter is its distance from its
  /// prior's centre, unless `as_stored`: the posterior is the same, and far easier to sample.
  Population(const Inputs& inputs, Assembly& assembly, bool as_stored = false);

  Var log_q, M;                                            ///< M by cell
  Var mean_log_R, recruit_deviations, initial_deviations;  ///< those by age and sex, from age 2
  Var F_deviations, F;                                     ///< rows by year
  Var slope_deviations, midpoint_deviations;               ///< of both sexes
  Var selectivity;                                         ///< of the fishery, cell by year
  Var survey_selectivity;                                  ///< by cell
  Var alpha, beta;                                         ///< R = alpha B exp(-beta B)
  Var msy_selectivity, msy_gaps;  ///< by cell; and how far its log is from recent years'
  Var future_deviations;
  Var Z, S, N;  ///< cell by year; N through the year after the last
  Var R, B;     ///< rows by year

  Var ricker(const Var& parents) const { return alpha * parents * exp(-beta * parents); }
};

void add_objective(const Inputs& inputs, const Population& population, Assembly& assembly);

Blueprint blueprint_of(const Inputs& inputs, const Population& population);

}  // namespace leeway::flatfish
