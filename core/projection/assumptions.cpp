#include "projection/assumptions.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

void validate_years(const Assumptions::Years& years, const Series& recruits) {
  if (recruits.years.empty()) {
    throw InputError(say("refuse.noRecruits"));
  }
  if (years.first > years.last || !recruits.index_of(years.first) ||
      !recruits.index_of(years.last)) {
    throw InputError(say("refuse.recruitYears", {{"from", years.first},
                                                 {"to", years.last},
                                                 {"first", recruits.years.front()},
                                                 {"last", recruits.years.back()}}));
  }
}

void validate_shares(const std::vector<double>& shares, const Assessment& assessment) {
  const bool usable =
      std::all_of(shares.begin(), shares.end(), [](double s) { return s >= 0 && s <= 1e15; });
  if (shares.size() != assessment.fleets.size() || !usable ||
      !(*std::max_element(shares.begin(), shares.end()) > 0)) {
    throw InputError(say("refuse.fleetShares", {{"fleets", join(assessment.fleets)}}));
  }
}

void validate_errors(const Assumptions& assumptions) {
  const AssessmentError& error = assumptions.estimate;
  for (const double cv : {error.cv, assumptions.catch_cv}) {
    if (!(cv >= 0 && cv <= 2)) throw InputError(say("refuse.errorCv", {{"cv", cv}}));
  }
  if (!(std::abs(error.autocorrelation) <= 1))
    throw InputError(say("refuse.autocorrelation", {{"value", error.autocorrelation}}));
  if (!(error.bias >= -0.9 && error.bias <= 3))
    throw InputError(say("refuse.bias", {{"value", error.bias}}));
  if (error.lag < 0 || error.lag > 10) throw InputError(say("refuse.lag", {{"years", error.lag}}));
}

}  // namespace

void validate(const Assumptions& assumptions, const Assessment& assessment) {
  for (const auto& [name, value] : {std::pair{"recruitment scale", assumptions.recruitment_scale},
                                    std::pair{"share caught", assumptions.share_caught}}) {
    if (value >= 0 && value <= 10) continue;
    throw InputError(name, show(value) + " is out of range",
                     "Give a factor from 0 to 10, such as 0.8 for 80%");
  }
  validate_errors(assumptions);
  if (const auto [change, low, high] = assumptions.climate;
      !(std::abs(change) <= 5 && -3 <= low && low <= high && high <= 3))
    throw InputError(say("refuse.climate"));
  if (assumptions.resample_recruits)
    validate_years(*assumptions.resample_recruits, assessment.history.R);
  if (!assumptions.fleet_shares.empty()) validate_shares(assumptions.fleet_shares, assessment);
}

}  // namespace leeway
