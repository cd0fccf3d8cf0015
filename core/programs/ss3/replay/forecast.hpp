#pragma once

#include "assessment/assessment.hpp"

namespace leeway {

/// A source program's own forecast, from the assessment's year, with a column per draw.
struct Forecast {
  Eigen::ArrayXXd B, R;     ///< by year
  Eigen::ArrayXXd catches;  ///< by year, tonnes
  Eigen::ArrayXXd shares;   ///< of the catch, by year and fleet; the same in every draw
};

struct ReplayedForecast {
  Eigen::ArrayXXd B, R;
  Eigen::ArrayXXd rate;  ///< F or u, summed over fleets
};

/// Takes the forecast's catches through the engine's catch equation, for age-0 recruits and
/// spawning on 1 January. Each year's recruits are Leeway's curve at its own B, times the source's
/// recruits over that curve at the source's B; that factor absorbs any deviation or bias
/// correction.
ReplayedForecast replay_forecast(const Assessment& assessment, const Forecast& forecast);

}  // namespace leeway
