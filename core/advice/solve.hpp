#pragma once

#include <span>
#include <vector>

#include "advice/decision_table.hpp"

namespace leeway {

/// A limit on risk. A metric that more catch makes likelier (B<, F>, u>) may have at most this
/// probability; any other must have at least this probability.
struct RiskLimit {
  Column column;
  double probability = 0;

  /// How far a chance is on the wrong side of this limit; 0 or less if it is within.
  double excess(double chance) const {
    constexpr double kRounding = 1e-12;
    return (is_risk(column.metric) ? chance - probability : probability - chance) - kRounding;
  }
};

/// Throws InputError unless there is a limit, and each is a probability.
void validate(std::span<const RiskLimit> limits);

/// What is held constant and sought: the catch in tonnes, or F on the stock's measure.
enum class SolveFor { catch_weight, F };

struct Solution {
  enum class Status {
    solved,
    none,       ///< no catch qualifies; the probabilities are those at zero catch
    unlimited,  ///< every catch qualifies; they are those when fishing at the cap
  };

  Status status = Status::solved;
  SolveFor by = SolveFor::catch_weight;
  double level = 0;
  DecisionRow achieved;       ///< one cell per limit
  std::vector<bool> binding;  ///< by limit: a slightly larger catch, or any, would break it
};

/// The largest constant catch or F, after any settled years, within all the limits, rounded down to
/// a whole tonne or to four significant digits, whichever is finer. Where risk does not rise
/// steadily with catch, as can happen under a Ricker curve, it is the top of one range of catches
/// that qualify.
Solution solve(const Pool& pool, std::span<const RiskLimit> limits,
               SolveFor by = SolveFor::catch_weight);

}  // namespace leeway
