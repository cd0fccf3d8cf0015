#pragma once

#include <optional>
#include <string>
#include <vector>

#include "assessment/step.hpp"
#include "text/json.hpp"

namespace leeway {

struct YearRange {
  int first = 0, last = 0;
};

/// The `forecast` of a settings file: what a fit that holds no forecast of its own needs for one.
/// What is left empty takes the program's own default.
struct ForecastChoices {
  std::string object;  ///< the fit's name, where a file holds several
  std::optional<int> base_year;
  std::optional<YearRange> average_years, recruit_years, selectivity_years;
  bool geometric_mean = false;  ///< of the recruits of those years, in place of resampling them
  bool replace_last_recruits = false;  ///< the base year's are made as those of later years are
  bool survival_noise = true;
  std::vector<Step> intermediate;  ///< from the first year whose catch the fit lacks
};

ForecastChoices read_forecast_choices(const JsonNode& json);

/// What there is to choose from, and the defaults.
struct ForecastOffer {
  YearRange years;
  int intermediate_year = 0;
  YearRange average_years, recruit_years;
};

Json describe(const ForecastOffer& offer);

}  // namespace leeway
