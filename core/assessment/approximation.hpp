#pragma once

#include "assessment/assessment.hpp"

// Draws for a point estimate, from standard errors or a stated CV. Growth, M, steepness and
// selectivity stay at their estimates, so these are approximations, and are labelled so.

namespace leeway {

constexpr int kApproximateDraws = 1000;

/// Standard normal numbers, a column for each variable. Each column holds the same evenly spaced
/// quantiles in an order of its own, and the draws come in opposite pairs. So medians are exact,
/// and spreads nearly so.
Eigen::MatrixXd stratified_normals(Eigen::Index variables, int draws = kApproximateDraws);

/// The first of those columns, mixed so as to have these correlations.
Eigen::ArrayXXd correlated_normals(const Eigen::MatrixXd& correlation,
                                   int draws = kApproximateDraws);

/// Seven digits are plenty for a draw, and make its file half the size.
DrawArray rounded_draws(Eigen::ArrayXXd values);

/// The standard errors of an estimate's biomass and recruits.
struct StandardErrors {
  struct Quantity {
    enum class Kind { B0, B, R };
    Kind kind;
    int year;  ///< unused for B0
    double cv;
  };

  /// B in the assessment's year comes first. Where they cannot all be met, the earlier prevail.
  std::vector<Quantity> quantities;
  Eigen::MatrixXd correlation;  ///< taken to be that of their logarithms
  bool correlated = false;      ///< it is the Hessian's own, and not inferred
};

/// Each quantity is lognormal, with its estimate as the median. In a draw, each cohort of N follows
/// its recruits, and all of N is then scaled to give the drawn B. R0 and the source's reference
/// biomasses and MSY follow B0, and past F falls as past B rises. The estimate must be valid.
void draw_about_estimate(Assessment& estimate, const StandardErrors& errors);

/// All of N is scaled by one lognormal factor with a median of 1, which past B takes on gradually.
/// Reference points stay as they are. Throws InputError for a CV that is out of range.
void draw_with_cv(Assessment& estimate, double cv);

}  // namespace leeway
