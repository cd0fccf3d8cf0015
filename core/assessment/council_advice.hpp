#pragma once

#include <string>
#include <vector>

#include "assessment/fit_record.hpp"

// The North Pacific Fishery Management Council's figures for a stock, by its own programs'
// methods. Mass is in tonnes. A figure that does not apply is NaN.

namespace leeway {

/// What the seven standard harvest scenarios need beyond the stock itself.
struct ScenarioSettings {
  std::vector<double> fixed_catches;  ///< from the assessment's year, in scenarios 1 to 5
  double average_F = kNotApplicable;  ///< of scenario 3; without it, the history's
  double author_fraction = 1;         ///< of the ABC's fishing rate, in scenario 2
  double spr_abc = 0.4;
  double spr_ofl = 0.35;
  double spr_low = 0.6;  ///< of scenario 4
};

/// One quantity ("B", "catch" or "F") in one year of a scenario, numbered from 1.
struct ScenarioRow {
  int scenario = 0;
  std::string quantity;
  int year = 0;
  double mean = 0, q05 = 0, q50 = 0, q95 = 0;
};

struct CouncilYear {
  int year = 0;
  std::string tier;  ///< such as "1a" or "3b"
  double B = 0;
  double fishable = kNotApplicable;  ///< Tier 1: the biomass that its harvest ratios multiply
  double F_ABC = 0, F_OFL = 0;       ///< Tier 1: those ratios. Tier 3: fishing mortalities
  double ABC = 0, OFL = 0;
};

struct CouncilAdvice {
  std::vector<CouncilYear> years;
  double B100 = 0, F_abc = 0, F_ofl = 0;              ///< Tier 3's reference points
  double B0 = kNotApplicable, Bmsy = kNotApplicable;  ///< Tier 1's
  /// Leeway has applied the method to a stock for which the council did not: nothing is official.
  bool is_computed = false;
  ScenarioSettings settings;
  std::vector<ScenarioRow> scenarios;
};

}  // namespace leeway
