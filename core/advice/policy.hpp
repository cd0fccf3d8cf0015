#pragma once

#include <optional>
#include <string>

#include "advice/advisor.hpp"

namespace leeway {

/// The assessment's policy, with Leeway's defaults wherever it is silent: a limit of 0.2 B0 and
/// an upper reference of 0.4 B0; round catches from zero to about twice the median MSY; the year
/// after the first catch; and the chances of being below each reference point and of a decline.
/// After settled years, the table leaves out the years that the plan cannot affect.
Management policy_with_defaults(Advisor& advisor, int settled_years = 0);

/// The reference points alone, with the same defaults. A stock with no B0 has no defaults: both are
/// empty if it is given none, and a limit that comes alone is both.
std::string limit_of(const Assessment& assessment);
std::string upper_of(const Assessment& assessment);

/// The year from which a change in biomass is measured: the last that no new catch can affect.
int base_year(const Advisor& advisor, int settled_years = 0);

/// Throws InputError, naming `file`, unless everything in the policy can be computed.
void validate_policy(Advisor& advisor, const std::string& file);

/// The last year of the catch history, if there is one.
struct RecentCatch {
  int year;
  double tonnes;
};
std::optional<RecentCatch> recent_catch(const Assessment& assessment);

}  // namespace leeway
