#include "storage/forecast_choices.hpp"

#include <nlohmann/json.hpp>

#include "storage/management_json.hpp"

namespace leeway {
namespace {

std::optional<YearRange> read_year_range(const JsonNode& forecast, const std::string& key) {
  const auto json = forecast.find(key);
  if (!json) return std::nullopt;
  const std::vector<int> years = json->integers();
  if (years.empty() || years.size() > 2 || years.front() > years.back())
    json->fail("this is not a first and a last year", "Write it like [2022, 2024]");
  return YearRange{years.front(), years.back()};
}

}  // namespace

ForecastChoices read_forecast_choices(const JsonNode& json) {
  json.allow_only({"object", "base_year", "average_years", "recruit_years", "selectivity_years",
                   "recruits", "replace_last_recruits", "survival_noise", "intermediate"});
  ForecastChoices choices;
  json.read("object", choices.object, &JsonNode::text);
  json.read("base_year", choices.base_year, &JsonNode::integer);
  choices.average_years = read_year_range(json, "average_years");
  choices.recruit_years = read_year_range(json, "recruit_years");
  choices.selectivity_years = read_year_range(json, "selectivity_years");
  if (const auto recruits = json.find("recruits"))
    choices.geometric_mean = recruits->choice({"resampled", "geometric-mean"}) == 1;
  json.read("replace_last_recruits", choices.replace_last_recruits, &JsonNode::boolean);
  json.read("survival_noise", choices.survival_noise, &JsonNode::boolean);
  if (const auto steps = json.find("intermediate")) choices.intermediate = read_steps(*steps);
  return choices;
}

Json describe(const ForecastOffer& offer) {
  const auto pair = [](YearRange years) { return Json::array({years.first, years.last}); };
  return {{"years", pair(offer.years)},
          {"intermediateYear", offer.intermediate_year},
          {"averageYears", pair(offer.average_years)},
          {"recruitYears", pair(offer.recruit_years)}};
}

}  // namespace leeway
