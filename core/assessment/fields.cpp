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

constexpr Range kRate{0, 1000, "from 0 to 1000 a year"};

using A = Assessment;
constexpr bool kByYear = true;
// New arrays go last, since a file's fingerprint takes them in this order.
// clang-format off
constexpr std::array<Field, 35> kFields{{
    {"N", &A::N, Shape::group_age, "numbers-at-age in thousands", kAmount},
    {"M", &A::M, Shape::season_group_age, "natural mortality",
     {1e-4, 10, "from 0.0001 to 10 a year"}, kByYear},
    {"weight", &A::weight, Shape::group_age, "weight in kg", kAmount, kByYear},
    {"maturity", &A::maturity, Shape::group_age, "the share that is mature", kShare, kByYear},
    {"fecundity", &A::fecundity, Shape::group_age, "spawning output per fish", kAmount, kByYear},
    {"recruit_share", &A::recruit_share, Shape::group, "each sex's or group's share of recruits",
     kShare},
    {"selectivity", &A::selectivity, Shape::fleet_season_group_age, "selectivity",
     {0, 100, "from 0 to 100"}, kByYear},
    {"catch_weight", &A::catch_weight, Shape::fleet_season_group_age, "weight in the catch in kg",
     kAmount, kByYear},
    {"catch_share", &A::catch_share, Shape::fleet, "each fleet's share of the TAC", kShare,
     kByYear},
    {"R0", &A::R0, Shape::one, "unfished recruitment in thousands", kPositive},
    {"h", &A::h, Shape::one, "steepness",
     {0.2 + 1e-12, 20, "above 0.2, and at most 1 (Beverton-Holt) or 20 (Ricker)"}},
    {"B0", &A::B0, Shape::one, "unfished spawning biomass in tonnes", kPositive},
    {"sigma_R", &A::sigma_R, Shape::one, "the SD of log recruitment", {0, 5, "from 0 to 5"}},
    {"rho_R", &A::rho_R, Shape::one, "the autocorrelation of log recruitment",
     {-1, 1, "from -1 to 1"}},
    {"last_deviation", &A::last_deviation, Shape::one, "the last estimated recruitment deviation",
     {-20, 20, "from -20 to 20"}},
    {"spawn_time", &A::spawn_time, Shape::one, "the part of mortality before spawning", kShare},
    {"landed_weight", &A::landed_weight, Shape::fleet_season_group_age,
     "kg landed for each fish killed", kAmount, kByYear},
    {"F_share", &A::F_share, Shape::fleet_season, "each fleet's and season's share of F", kShare,
     kByYear},
    {"outside_F", &A::outside_F, Shape::fleet_season, "fishing mortality outside the TAC",
     {0, 50, "from 0 to 50 a year"}, kByYear},
    {"movement", &A::movement, Shape::season_group_area_age,
     "the share that ends the season in each area", kShare, kByYear},
    {"recruit_factor", &A::recruit_factor, Shape::one, "the factor on expected recruits",
     {0, 1e6, "from 0 to a million"}, kByYear},
    {"curve_power", &A::curve_power, Shape::one, "the power in the stock-recruit curve",
     {0.01, 100, "from 0.01 to 100"}},
    {"z_frac", &A::z_frac, Shape::one, "the share of early mortality that density causes",
     {1e-6, 1, "above 0 and at most 1"}},
    {"source_Bmsy", &A::source_Bmsy, Shape::one, "the source's Bmsy", kAmount},
    {"source_MSY", &A::source_MSY, Shape::one, "the source's MSY in tonnes", kAmount},
    {"source_Fmsy", &A::source_Fmsy, Shape::one, "the source's Fmsy", kRate},
    {"source_Fmsy_summed", &A::source_Fmsy_summed, Shape::one, "that F summed over fleets", kRate},
    {"source_B100", &A::source_B100, Shape::one, "the source's benchmark unfished biomass",
     kPositive},
    {"source_spr", &A::source_spr, Shape::one, "the source's target spawning ratio", kShare},
    {"source_F_spr", &A::source_F_spr, Shape::one, "the source's F at that ratio", kRate},
    {"source_F_spr_summed", &A::source_F_spr_summed, Shape::one, "that F summed over fleets",
     kRate},
    {"survival_sd", &A::survival_sd, Shape::group_age, "the SD of log numbers on entering an age",
     {0, 5, "from 0 to 5"}},
    {"spawn_F", &A::spawn_F, Shape::group_age, "the part of F before spawning", kShare, kByYear},
    {"spawn_M", &A::spawn_M, Shape::group_age, "the part of M before spawning", kShare, kByYear},
    {"status_quo_F", &A::status_quo_F, Shape::one, "the status quo F", kRate},
}};
// clang-format on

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

namespace {

struct Axis {
  const char* name;
  int extent;
};

std::vector<Axis> indices_of(Shape shape, const Assessment& a) {
  const Axis fleet{"fleet", a.fleet_count()}, season{"season", a.season_count()};
  const Axis group{a.structure.groups.empty() ? "sex" : "group", a.group_count()};
  const Axis area{"area", a.area_count()}, age{"age", a.ages()};
  const auto seasonal = [&](std::vector<Axis> indices) {
    if (season.extent == 1)
      std::erase_if(indices, [&](const Axis& index) { return index.name == season.name; });
    return indices;
  };
  switch (shape) {
    case Shape::one: return {};
    case Shape::group: return {group};
    case Shape::fleet: return {fleet};
    case Shape::fleet_season: return seasonal({fleet, season});
    case Shape::group_age: return {group, age};
    case Shape::season_group_age: return seasonal({season, group, age});
    case Shape::fleet_season_group_age: return seasonal({fleet, season, group, age});
    case Shape::season_group_area_age: return seasonal({season, group, area, age});
  }
  return {};
}

}  // namespace

std::vector<int> extents(Shape shape, const Assessment& assessment, int years) {
  std::vector<int> all;
  if (years > 1) all.push_back(years);
  for (const Axis& index : indices_of(shape, assessment)) all.push_back(index.extent);
  return all;
}

int element_count(const std::vector<int>& extents) {
  const double count = std::accumulate(extents.begin(), extents.end(), 1.0, std::multiplies<>());
  return static_cast<int>(std::min(count, 2e9));
}

std::string index_names(Shape shape, const Assessment& assessment) {
  std::vector<std::string> names;
  for (const Axis& index : indices_of(shape, assessment)) names.emplace_back(index.name);
  return names.empty() ? "" : "[" + join(names) + "]";
}

int years_in(const Field& field, const Assessment& assessment) {
  if (!field.by_year) return 1;
  const int elements = (assessment.*field.member).elements();
  return std::clamp(elements / element_count(extents(field.shape, assessment)), 1,
                    kMaxBiologyYears);
}

int biology_years(const Assessment& assessment) {
  int years = 1;
  for (const Field& field : kFields) {
    if (field.member != &A::recruit_factor) years = std::max(years, years_in(field, assessment));
  }
  return years;
}

bool draws_share_biology(const Assessment& assessment) {
  return std::all_of(kFields.begin(), kFields.end(), [&](const Field& field) {
    const bool is_biology =
        field.member == &A::spawn_time ||
        (field.shape != Shape::one && field.member != &A::N && field.member != &A::survival_sd);
    return !is_biology || (assessment.*field.member).values().cols() <= 1;
  });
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
