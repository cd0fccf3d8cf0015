#pragma once

#include "assessment/assessment.hpp"
#include "programs/sam/fit.hpp"

namespace leeway::sam {

/// The user's choices, with SAM's own defaults where there are none.
struct Forecast {
  ForecastChoices choices;
  int base_year;
  YearRange average_years, recruit_years;
  double tonnes_per_unit, kg_per_unit;

  /// Numbers times weight give the unit of mass.
  double thousands_per_unit() const { return tonnes_per_unit / kg_per_unit; }
};

/// The stock in the base year, without its history. `states` has a column for each draw, as in
/// Fit::states. `warnings` is told of cells that could not be filled from the averaging years.
Assessment make_stock(const Fit& fit, const Forecast& forecast, const Eigen::ArrayXXd& states,
                      Warnings& warnings);

}  // namespace leeway::sam
