#pragma once

#include <optional>
#include <vector>

#include "assessment/assessment.hpp"

namespace leeway {

/// What-ifs: departures from what the assessment assumes about the future. They leave its
/// reference points as they are.
struct Assumptions {
  struct Years {
    int first, last;
    bool operator==(const Years&) const = default;
  };

  /// Each future year takes the recruits of one of these past years, at random and from the same
  /// draw, in place of the stock-recruit curve and its deviations.
  std::optional<Years> resample_recruits;
  double recruitment_scale = 1;      ///< multiplies all future recruits
  double share_caught = 1;           ///< of the TAC
  std::vector<double> fleet_shares;  ///< of the TAC, in proportion; empty keeps the assessment's

  bool operator==(const Assumptions&) const = default;
};

/// Throws InputError unless the assumptions suit the assessment.
void validate(const Assumptions& assumptions, const Assessment& assessment);

}  // namespace leeway
