#pragma once

#include <optional>
#include <vector>

#include "advice/pool.hpp"
#include "assessment/step.hpp"

// The table of catch options that ICES advice carries, for the year after the settled ones.

namespace leeway {

/// Medians over the draws, in tonnes. The same F, or the same catch, is kept up in the next year,
/// which bears on that year's B only where fishing precedes spawning.
struct OptionOutcome {
  double catches, landings, discards;
  double F;  ///< on the stock's measure
  double B, next_B;
  std::optional<double> tac_change;  ///< from the current TAC: 0.1 is 10% more
  std::optional<double> risk;  ///< that next year's B is below Blim; none for a point estimate
};

struct CatchOption {
  std::string id;
  Message basis;
  std::optional<OptionOutcome> outcome;  ///< none if no F from 0 to the cap meets the basis
};

struct CatchOptions {
  std::vector<OptionOutcome> settled;  ///< by year from the assessment's
  std::vector<CatchOption> options;
  std::vector<std::string> missing;  ///< the usual reference points that the stock lacks
  /// The MSY approach leaves next year's B below Blim, where ICES may advise less.
  bool stays_below_limit = false;
  /// An F is met by the median, with one multiplier on every draw's own status quo F. That is SAM's
  /// forecast, and keeps the uncertainty in what F a catch will cause.
  bool F_is_median = false;
};

/// The standard rows that the stock's named points and current TAC allow, and then the `further`.
CatchOptions catch_options(const Pool& pool, const std::vector<Step>& further);

}  // namespace leeway
