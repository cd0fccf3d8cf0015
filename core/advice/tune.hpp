#pragma once

#include <optional>
#include <vector>

#include "advice/solve.hpp"

namespace leeway {

struct TuneRequest {
  RuleSettings rule;  ///< the search starts from it, and changes only its rate and control points
  /// Each must hold in its own year, and in every later one that the counted catches bear on.
  std::vector<RiskLimit> limits;
  std::optional<double> max_variability;  ///< of the catch, as in CatchMeasures
  int last_year = 0;                      ///< of the catches that count
  bool keep_points = false;               ///< only the rate is searched
};

/// How a rule does over every draw.
struct RuleTrial {
  RuleSettings rule;
  double mean_catch = 0, variability = 0, closure = 0;  ///< means of CatchMeasures
  std::vector<double> chances{};  ///< by limit: its metric's probability, in the worst year
  bool qualifies = false;
  /// It meets all but perhaps the first limit, and no other such trial has more catch for no more
  /// of that risk.
  bool on_frontier = false;
};

struct Tuning {
  RuleTrial start;
  std::optional<RuleTrial> best;  ///< the most catch within the limits, if any rule met them
  std::vector<RuleTrial> trials;  ///< by rising catch, with those two among them
};

/// A search, and so no proof that nothing is better. Rates run from 1/128 to 8 times the starting
/// one, and upper control points from none to 2.25 times. Rules are screened on a sample of the
/// draws, and only those that were then projected in all are reported. Throws InputError for limits
/// that cannot be met by their very form.
Tuning tune(const Pool& pool, const TuneRequest& request);

}  // namespace leeway
