#pragma once

#include <Eigen/Core>
#include <array>
#include <vector>

#include "biology/recruitment.hpp"
#include "biology/schedules.hpp"

// What iSCAM's three input files say, in the files' own units. Gears and sexes count from 1
// where the files name them, and sex 0 means both.

namespace leeway::iscam {

/// The revisions of iSCAM whose files differ: 2019, October 2022 and November 2022.
enum class Layout { v2019, v2022, vNov };

struct CatchRow {
  int year, gear, sex;
  double weight;
};

struct WeightRow {
  int year, sex;
  Eigen::ArrayXd weights;  ///< by age; negative where missing
};

struct Data {
  Layout layout = Layout::v2019;
  int sexes = 0;
  int first_year = 0;
  int last_year = 0;
  int youngest_age = 0;
  int plus_age = 0;
  int gears = 0;
  double proportion_female = 0.5;  ///< of the projected catch; only vNov uses it
  Eigen::ArrayXd allocation;       ///< of the TAC, by gear
  std::vector<Growth> growth;      ///< by sex
  std::vector<Logistic> maturity;  ///< by sex
  Eigen::ArrayXd maturity_vector;  ///< by age; if given, it replaces the ogives
  std::vector<CatchRow> catches;
  std::vector<WeightRow> weights;
  int index_series = 0;
  int age_series = 0;

  int ages() const { return plus_age - youngest_age + 1; }
  int years() const { return last_year - first_year + 1; }
  int cells() const { return sexes * ages(); }
};

struct LeadingParameter {
  double initial = 0;
  bool estimated = false;
};

struct GearSelectivity {
  enum class Type { logistic = 1, fixed_logistic = 6, length_logistic = 11 };

  Type type = Type::logistic;
  std::array<Logistic, 2> initial;  ///< female, male
  int phase = 0;                    ///< -j borrows gear j's curve; a fixed gear names itself
  std::vector<int> block_starts;    ///< years
};

struct Control {
  LeadingParameter log_R0, h, log_Rbar, log_Rinit, rho, vartheta;
  std::vector<LeadingParameter> log_M;  ///< one, or female and male in the 2022 layouts
  bool estimates_log_phi = false;
  int composition_parameters = 0;  ///< estimated variances, correlations and degrees of freedom
  std::vector<GearSelectivity> selectivity;
  RecruitmentCurve curve = RecruitmentCurve::beverton_holt;
  bool starts_unfished = false;
  int M_nodes = 0;  ///< of the spline for changes in M; 0 if M is constant
  double spawn_time = 0;
  bool resamples_deviations = false;
};

struct YearRange {
  int first = 0;
  int last = 0;
};

struct ProjectionControl {
  std::vector<double> catches;
  YearRange M_years;       ///< averaged for the projection
  YearRange weight_years;  ///< likewise
};

struct Inputs {
  Data data;
  Control control;
  ProjectionControl projection;
};

}  // namespace leeway::iscam
