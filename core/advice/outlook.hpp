#pragma once

#include <span>
#include <vector>

#include "advice/decision_table.hpp"
#include "advice/performance.hpp"

namespace leeway {

/// Spawning biomass over the draws, on both of a fan's scales.
struct Biomass {
  Distribution tonnes;
  std::optional<Distribution>
      depletion;  ///< B over Advisor::unfished, within each draw, if there is a B0
};

struct Fan {
  std::vector<Biomass> biomass;  ///< in the years of `zones`
  std::vector<Zones> zones;
};

/// One draw's biomass by projected year.
struct SingleFuture {
  std::vector<double> tonnes, depletion;  ///< the second is empty if there is no B0
};

/// Biomass in a year, and its change within each draw from the base year (0.1 is 10% more).
struct BiomassChange {
  Distribution tonnes, change;
  double shortfall;  ///< the share of draws that met the cap on fishing on the way there
};

struct OutlookRequest {
  Plan plan;
  std::vector<Column> columns;
  int horizon;    ///< the catch measures cover the catches that bear on this year's biomass
  int last_year;  ///< of the fan
  int single_futures = 0;
  std::vector<int> change_years{};
};

/// What follows from one plan: all that must be redrawn as the TAC moves.
struct Outlook {
  Fan fan;
  DecisionRow row;
  std::vector<SingleFuture> futures;
  double mean_catch, catch_variability, closure, shortfall;  ///< means of CatchMeasures
  std::optional<int> years_to_rebuild;                       ///< within the fan's years
  std::vector<BiomassChange> changes;                        ///< in the request's change_years
};

/// All of it comes from a single projection.
Outlook outlook(const Pool& pool, const OutlookRequest& request);

/// The years before the projection that every run has.
Fan past_fan(const Pool& pool);

/// A biomass threshold such as 0.2B0.
Biomass reference_line(const Pool& pool, const std::string& threshold);

std::vector<BiomassChange> biomass_changes(const Pool& pool, const Plan& plan,
                                           const std::vector<int>& years, int base_year);

}  // namespace leeway
