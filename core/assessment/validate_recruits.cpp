#include "assessment/validate_recruits.hpp"

#include <numeric>

#include "assessment/fields.hpp"
#include "support/error.hpp"

namespace leeway {
namespace {

constexpr std::size_t kMostSources = 100;
constexpr std::size_t kMostSourceValues = 100'000;

bool are_amounts(const std::vector<double>& values) {
  return !values.empty() && values.size() <= kMostSourceValues &&
         std::all_of(values.begin(), values.end(), [](double x) { return x >= 0 && x <= 1e15; });
}

void check_source(const RecruitSource& source, const std::string& place) {
  using Response = RecruitSource::Response;
  const bool is_step = source.response == Response::step;
  if (!are_amounts(source.values) || (is_step && !are_amounts(source.low_values))) {
    throw InputError(place, "its values are missing or out of range",
                     "Give up to 100,000, in thousands of fish from 0 to 1e15");
  }
  if (!is_step && !source.low_values.empty())
    throw InputError(place, "it has low_values but no step", "Make its response \"step\"");
  if (const std::vector<double>& weights = source.weights;
      !weights.empty() && (is_step || source.pick != RecruitSource::Pick::random ||
                           weights.size() != source.values.size() || !are_amounts(weights) ||
                           std::accumulate(weights.begin(), weights.end(), 0.0) == 0)) {
    throw InputError(place, "its weights do not suit its values",
                     "Give one for each, not all 0, and only to a random pick with no step");
  }
  const bool needs_biomass = source.responds() && source.response != Response::proportional;
  if (needs_biomass && !(source.biomass >= 1e-15 && source.biomass <= 1e15))
    throw InputError(place, "its biomass is missing or out of range", "Give tonnes, above 0");
  if (!(source.sigma >= 0 && source.sigma <= 5))
    throw InputError(place, "its sigma is out of range", "Give an SD from 0 to 5");
  if (!are_amounts(source.chance) || source.chance.size() > kMaxBiologyYears)
    throw InputError(place, "its chance is out of range", "Give 0 or more, for up to 101 years");
}

}  // namespace

void validate_recruit_sources(const Assessment& a, const std::string& file) {
  if (!a.has_curve()) {
    if (a.recruit_sources.empty()) {
      throw InputError(file, "there is no stock-recruit curve, and no other source of recruits",
                       "Add recruit_sources");
    }
    if (!a.R0.empty() || !a.B0.empty() || !a.h.empty()) {
      throw InputError(file, "R0, B0 or h is given, but there is no stock-recruit curve",
                       "Leave them out, or name the curve");
    }
  }
  if (a.recruit_sources.empty()) return;
  if (a.recruit_sources.size() > kMostSources)
    throw InputError(file, "there are too many recruit_sources", "Keep at most 100");
  for (std::size_t i = 0; i < a.recruit_sources.size(); ++i)
    check_source(a.recruit_sources[i], file + ", recruit source " + std::to_string(i + 1));
  for (int t = a.conventions.draw_first_recruits ? 0 : 1; t < kMaxBiologyYears; ++t) {
    if (std::any_of(a.recruit_sources.begin(), a.recruit_sources.end(),
                    [&](const RecruitSource& source) { return source.chance_in(t) > 0; }))
      continue;
    throw InputError(file, "no source gives the recruits of " + std::to_string(a.year + t),
                     "Give one of recruit_sources a chance above 0 in that year");
  }
}

}  // namespace leeway
