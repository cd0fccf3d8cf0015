#pragma once

#include "assessment/assessment.hpp"

namespace leeway::plausibility {

/// How large a stock is: medians over a few draws, which is enough to tell a slip of units.
/// For a stock with no curve, each unfished quantity is the present one.
struct Scale {
  Scale(const Assessment& assessment, int most_draws);

  double B = 0, B0 = 0;      ///< spawning biomass at the start of the first year, and unfished
  double B0_of_R0 = 0;       ///< R0 times unfished spawners per recruit, whatever B0 is stated
  double total = 0;          ///< tonnes of all ages at the start of the first year
  double total0 = 0;         ///< likewise unfished
  double heaviest = 0;       ///< one fish, kg
  double lowest_M = 0;       ///< over the ages, per year
  double most_caught = 0;    ///< tonnes in any past year; 0 without a history
  double lately_caught = 0;  ///< likewise in the last five
  bool has_B0 = true;
  bool in_eggs = false;  ///< B and B0 are in the source's own unit
};

/// The median over the draws of each year's value.
std::vector<double> medians_of(const Series& series);

/// The position of a value that is about a thousandth, or a thousand times, the one before it, in a
/// series that is otherwise steady there.
std::optional<std::size_t> thousandfold_step(const std::vector<double>& values);

}  // namespace leeway::plausibility
