#include "assessment/fields.hpp"

#include <array>
#include <functional>
#include <numeric>

#include "support/strings.hpp"

namespace leeway {
namespace {

// The upper end keeps every product of these quantities finite.
constexpr Range kAmount{0, 1e15, "from 0 to 1e15"};
constexpr Range kPositive{1e-15, 1e15, "above 0 and at most 1e15"};
constexpr Range kShare{0, 1, "from 0 to 1"};

using A = Assessment;
constexpr std::array<Field, 16> kFields{{
    {"N", &A::N, Shape::sex_age, "numbers-at-age in thousands", kAmount},
    {"M", &A::M, Shape::sex_age, "natural mortality", {1e-4, 10, "from 0.0001 to 10 a year"}},
    {"weight", &A::weight, Shape::sex_age, "weight in kg", kAmount},
    {"maturity", &A::maturity, Shape::sex_age, "the share that is mature", kShare},
    {"fecundity", &A::fecundity, Shape::sex_age, "spawning output per fish", kAmount},
    {"recruit_share", &A::recruit_share, Shape::sex, "each sex's share of recruits", kShare},
    {"selectivity",
     &A::selectivity,
     Shape::fleet_sex_age,
     "selectivity",
     {0, 100, "from 0 to 100"}},
    {"catch_weight", &A::catch_weight, Shape::fleet_sex_age, "weight in the catch in kg", kAmount},
    {"catch_share", &A::catch_share, Shape::fleet, "each fleet's share of the TAC", kShare},
    {"R0", &A::R0, Shape::one, "unfished recruitment in thousands", kPositive},
    {"h",
     &A::h,
     Shape::one,
     "steepness",
     {0.2 + 1e-12, 20, "above 0.2, and at most 1 (Beverton-Holt) or 20 (Ricker)"}},
    {"B0", &A::B0, Shape::one, "unfished spawning biomass in tonnes", kPositive},
    {"sigma_R", &A::sigma_R, Shape::one, "the SD of log recruitment", {0, 5, "from 0 to 5"}},
    {"rho_R",
     &A::rho_R,
     Shape::one,
     "the autocorrelation of log recruitment",
     {-1, 1, "from -1 to 1"}},
    {"last_deviation",
     &A::last_deviation,
     Shape::one,
     "the last estimated recruitment deviation",
     {-20, 20, "from -20 to 20"}},
    {"spawn_time", &A::spawn_time, Shape::one, "the part of mortality before spawning", kShare},
}};

constexpr std::array<SeriesField, 5> kSeriesFields{{
    {"B", &History::B, "spawning biomass in tonnes", kAmount},
    {"R", &History::R, "recruitment in thousands", kAmount},
    {"F", &History::F, "fishing mortality", kAmount},
    {"catch", &History::catches, "catch in tonnes", kAmount},
    {"dynamic_B0", &History::dynamic_B0, "spawning biomass without fishing in tonnes", kAmount},
}};

}  // namespace

std::span<const Field> fields() { return kFields; }
std::span<const SeriesField> series_fields() { return kSeriesFields; }

std::vector<int> extents(Shape shape, const Assessment& assessment) {
  const int fleets = assessment.fleet_count();
  const int sexes = assessment.sex_count();
  switch (shape) {
    case Shape::one: return {};
    case Shape::sex: return {sexes};
    case Shape::fleet: return {fleets};
    case Shape::sex_age: return {sexes, assessment.ages()};
    case Shape::fleet_sex_age: return {fleets, sexes, assessment.ages()};
  }
  return {};
}

int element_count(const std::vector<int>& extents) {
  return std::accumulate(extents.begin(), extents.end(), 1, std::multiplies<>());
}

std::string_view index_names(Shape shape) {
  switch (shape) {
    case Shape::one: return "";
    case Shape::sex: return "[sex]";
    case Shape::fleet: return "[fleet]";
    case Shape::sex_age: return "[sex, age]";
    case Shape::fleet_sex_age: return "[fleet, sex, age]";
  }
  return "";
}

std::string element_name(std::string_view name, const std::vector<int>& extents, int element) {
  if (extents.empty()) return std::string(name);
  std::vector<std::string> indices(extents.size());
  for (std::size_t i = extents.size(); i-- > 0;) {
    indices[i] = std::to_string(element % extents[i] + 1);
    element /= extents[i];
  }
  return std::string(name) + "[" + join(indices, ",") + "]";
}

}  // namespace leeway
