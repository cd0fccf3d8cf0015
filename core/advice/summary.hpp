#pragma once

#include <optional>
#include <string>
#include <vector>

#include "advice/advisor.hpp"
#include "advice/distribution.hpp"

namespace leeway {

/// A quantity over the draws. A share of draws is the mean of a quantity that is 0 or 1.
struct Estimate {
  std::string quantity;
  std::optional<int> year;
  Distribution distribution;
};

/// Parameters, and reference points including F at the spawning potential ratio `spr`.
std::vector<Estimate> summarise_reference_points(Advisor& advisor, double spr);

/// B, depletion (B / B0), R, F, u and catch in every year for which the assessment has them.
std::vector<Estimate> summarise_history(Advisor& advisor);

/// The same quantities, and shortfall, from the assessment's year through `last_year`.
std::vector<Estimate> summarise_projection(Advisor& advisor, const Strategy& strategy,
                                           int last_year);

}  // namespace leeway
