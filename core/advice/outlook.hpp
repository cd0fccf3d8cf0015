#pragma once

#include <span>
#include <vector>

#include "advice/decision_table.hpp"
#include "advice/distribution.hpp"

namespace leeway {

/// Spawning biomass in one year, over the draws.
struct FanYear {
  int year;
  Distribution tonnes;
  Distribution depletion;  ///< B / B0, within each draw
};

/// What follows from one strategy: all that must be redrawn as the TAC moves.
struct Outlook {
  std::vector<FanYear> fan;
  DecisionRow row;
};

/// The fan from the assessment's year through `last_year`, and the row for `columns`, from a
/// single projection.
Outlook outlook(Advisor& advisor, const Strategy& strategy, std::span<const Column> columns,
                int last_year);

/// The fan of the years before the projection.
std::vector<FanYear> past_fan(const Advisor& advisor);

/// A biomass threshold over the draws, on both of a fan's scales. Its year is unused.
FanYear reference_line(Advisor& advisor, const std::string& threshold);

}  // namespace leeway
