#pragma once

#include <Eigen/Core>
#include <array>
#include <optional>
#include <vector>

#include "biology/recruitment.hpp"
#include "biology/schedules.hpp"
#include "models/assembly.hpp"
#include "models/parts/cells.hpp"
#include "support/error.hpp"

// What iSCAM's three input files say, in the files' own units. Gears and sexes count from 1
// where the files name them, and sex 0 means both.

namespace leeway::iscam {

/// The revisions of iSCAM whose files differ: 2019, October 2022 and November 2022.
enum class Layout { v2019, v2022, vNov };

struct WeightRow {
  int year, sex;
  Eigen::ArrayXd weights;  ///< by age; negative where missing
};

/// The delay-difference model's recruits, and its growth: w' = alpha + rho w, from wk.
struct DelayGrowth {
  int age;
  double alpha, rho, wk;
};

/// An index row's CV is the inverse of the file's weight.
struct Data : Observations, Cells {
  Layout layout = Layout::v2019;
  int gears = 0;
  double proportion_female = 0.5;  ///< of the projected catch; only vNov uses it
  Eigen::ArrayXd allocation;       ///< of the TAC, by gear
  std::vector<Growth> growth;      ///< by sex
  std::vector<Logistic> maturity;  ///< by sex
  Eigen::ArrayXd maturity_vector;  ///< by age; if given, it replaces the ogives
  std::vector<WeightRow> weights;
  std::optional<DelayGrowth> delay_difference;  ///< if its rows are filled in, and not left at 0
  bool dirichlet_is_linear = false;  ///< its concentration is in proportion to the sample size

  /// The first thing found that Leeway cannot fit. It does not hinder an import.
  std::optional<InputError> unfit;

  /// The gears that have fished or will, from 0.
  std::vector<int> fishing_gears() const {
    const Eigen::ArrayXd caught = catch_by_gear(gears).rowwise().sum();
    std::vector<int> fishing;
    for (int gear = 0; gear < gears; ++gear) {
      if (allocation[gear] > 0 || caught[gear] > 0) fishing.push_back(gear);
    }
    return fishing;
  }
};

struct AgeControl {
  enum class Type { logistic = 1, dirichlet_multinomial = 8 };

  Type type = Type::logistic;
  double smallest = 0;  ///< minp: the logistic pools ages with no more than this
};

struct GearSelectivity {
  enum class Type { logistic = 1, fixed_logistic = 6, length_logistic = 11 };

  Type type = Type::logistic;
  std::array<Logistic, 2> initial;  ///< female, male
  int phase = 0;                    ///< -j borrows gear j's curve; a fixed gear names itself
  std::vector<int> block_starts;    ///< years
  bool has_lost_phase = false;      ///< type 6 with a positive phase, which iSCAM sets to -1
};

struct Control {
  Parameter log_R0, h, log_Rbar, log_Rinit, rho, vartheta;
  std::vector<Parameter> log_M;  ///< one, or female and male in the 2022 layouts
  std::vector<AgeControl> age_series;
  int log_phi_phase = -1;
  int composition_parameters = 0;  ///< estimated, and unused by the two likelihoods here
  std::vector<Prior> log_q;        ///< by index series
  std::vector<GearSelectivity> selectivity;
  RecruitmentCurve curve = RecruitmentCurve::beverton_holt;
  bool starts_unfished = false;
  int M_nodes = 0;  ///< of the spline for changes in M; 0 if M is constant
  int M_phase = -1;
  double M_sd = 0;  ///< of the differences between successive changes
  double mean_F = 0;
  std::array<double, 2> catch_sd{}, mean_F_sd{};  ///< before the last phase, and in it
  double spawn_time = 0;
  bool resamples_deviations = false;
  std::optional<InputError> unfit;  ///< as for the data

  /// The gear whose curve `gear` has, both from 1. A gear that borrows lends what it borrowed.
  int lender_to(int gear) const {
    for (std::size_t step = 0; step < selectivity.size(); ++step) {
      if (const int phase = selectivity[gear - 1].phase; phase < 0) gear = -phase;
    }
    return gear;
  }
};

struct YearRange {
  int first = 0;
  int last = 0;

  /// Counted from the model's first year. A retrospective peel ends the range where it ends.
  std::vector<int> steps(const Data& data) const {
    const int end = std::min(last, data.last_year), start = std::min(first, end);
    return ad::sequence(start - data.first_year, end - start + 1);
  }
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
  double tonnes_per_unit = 1;
  double kg_per_unit = 1;
};

}  // namespace leeway::iscam
