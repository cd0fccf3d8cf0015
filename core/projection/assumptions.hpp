#pragma once

#include <optional>
#include <vector>

#include "assessment/assessment.hpp"

namespace leeway {

/// How the estimate that a harvest rule sees differs from the stock. It is of the stock `lag` years
/// before, or in the first projected year if that is later, with all its numbers times
///
///   (1 + bias) exp(e[t] - s^2/2),   e[t] = autocorrelation e[t-1] + sqrt(1 - autocorrelation^2) s
///   z
///
/// where s^2 = ln(1 + cv^2).
struct AssessmentError {
  double cv = 0;
  double autocorrelation = 0;
  double bias = 0;
  int lag = 0;

  bool operator==(const AssessmentError&) const = default;
};

/// A climate index that stays `change` SDs from its mean multiplies future recruits by
/// exp(b change). Each draw has its own b, from the normal whose 90% interval is `low` to `high`.
struct ClimateShift {
  double change = 0, low = 0, high = 0;

  bool operator==(const ClimateShift&) const = default;
};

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
  ClimateShift climate;
  AssessmentError estimate;
  double catch_cv = 0;  ///< of the lognormal factor, with a mean of 1, on each year's catch

  bool operator==(const Assumptions&) const = default;
};

/// Throws InputError unless the assumptions suit the assessment.
void validate(const Assumptions& assumptions, const Assessment& assessment);

}  // namespace leeway
