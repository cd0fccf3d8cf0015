#include "assessment/validate_structure.hpp"

#include <numeric>
#include <set>

#include "assessment/draw_biology.hpp"
#include "assessment/validate.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

void check_group(const Assessment& a, int g, const std::string& file) {
  const Group group = a.group(g);
  const std::string place = file + ", group " + std::to_string(g + 1);
  if (group.sex >= a.sex_count() || group.area >= a.area_count() ||
      group.settle_season >= a.season_count()) {
    throw InputError(place, "its sex, area or season is not among those listed", "Correct it");
  }
  if (group.settle_age >= a.ages() - 1 ||
      group.settle_time > a.structure.seasons[group.settle_season] + 1e-3) {
    throw InputError(place, "its recruits settle in the plus group, or after their season ends",
                     "Correct its settle_age or settle_time");
  }
  if (a.youngest_age == 0 && group.settle_delay == 0 &&
      group.settle_season < a.structure.spawn_season) {
    throw InputError(place, "its recruits of age 0 would settle before they are spawned",
                     "Give it a later settle_season, or a settle_delay of 1");
  }
  if (!a.conventions.draw_first_recruits &&
      group.settle_season + group.settle_delay + group.settle_age > 0) {
    throw InputError(place, "its first recruits settle too late to be among N",
                     "Set draw_first_recruits to true");
  }
}

/// Calls `check` with each run of `size` values in each draw of the array.
template <class Function>
void each_run_of(const DrawArray& array, int size, Function check) {
  for (Eigen::Index first = 0; first < array.values().size(); first += size)
    check(Eigen::Map<const Eigen::ArrayXd>(array.values().data() + first, size));
}

void check_movement(const Assessment& a, const std::string& file) {
  const std::vector<int> joined = destinations(a);
  const int areas = a.area_count();
  int run = 0;
  each_run_of(a.movement, areas * a.ages(), [&](const auto& shares) {
    const int g = run++ % a.group_count();
    const auto by_age_and_area = shares.reshaped(a.ages(), areas);
    bool strays = false;
    for (int area = 0; area < areas; ++area)
      strays = strays || (joined[g * areas + area] < 0 && (by_age_and_area.col(area) > 0).any());
    if (!strays && ((by_age_and_area.rowwise().sum() - 1).abs() <= kShareRounding).all()) return;
    throw InputError(file + ", movement of group " + std::to_string(g + 1),
                     strays ? "fish move to an area with no group of their sex and morph"
                            : "the shares of an age do not add up to 1 over the areas",
                     "Give each area's share, with that of the fish that stay");
  });
}

void check_sources_points(const Assessment& a, const std::string& file) {
  const auto together = [&](std::initializer_list<const DrawArray*> arrays, const char* names) {
    const auto given = std::count_if(arrays.begin(), arrays.end(),
                                     [](const DrawArray* array) { return !array->empty(); });
    if (given == 0 || given == std::ssize(arrays)) return;
    throw InputError(file, std::string("only some of ") + names + " are given", "Give all or none");
  };
  together({&a.source_Bmsy, &a.source_MSY, &a.source_Fmsy},
           "source_Bmsy, source_MSY and source_Fmsy");
  together({&a.source_spr, &a.source_F_spr}, "source_spr and source_F_spr");
}

}  // namespace

void validate_divisions(const Assessment& a, const std::string& file) {
  const std::vector<double>& seasons = a.structure.seasons;
  const double year = std::accumulate(seasons.begin(), seasons.end(), 0.0);
  if (a.season_count() > kMaxSeasons || !(std::abs(year - 1) <= kShareRounding) ||
      !(*std::min_element(seasons.begin(), seasons.end()) >= 0.01)) {
    throw InputError(file, "the seasons do not make up a year",
                     "Give up to 12 lengths in years, each at least 0.01, that add up to 1");
  }
  if (a.structure.spawn_season >= a.season_count())
    throw InputError(file, "spawn_season is not among the seasons", "Count them from 1");
  if (a.group_count() > kMaxGroups || a.area_count() > a.group_count() ||
      (a.area_count() > 1 && a.structure.groups.empty())) {
    throw InputError(file, "the groups do not suit the areas",
                     "List at least one for each area, and at most " + std::to_string(kMaxGroups));
  }
  std::set<std::array<int, 3>> seen;
  for (int g = 0; g < a.group_count(); ++g) {
    check_group(a, g, file);
    if (seen.insert({a.group(g).sex, a.group(g).area, a.group(g).morph}).second) continue;
    throw InputError(file + ", group " + std::to_string(g + 1),
                     "an earlier group has the same sex, area and morph", "Give it its own morph");
  }
}

void validate_divided_arrays(const Assessment& a, const std::string& file) {
  check_movement(a, file);
  check_sources_points(a, file);
  each_run_of(a.F_share, a.fleet_count() * a.season_count(), [&](const auto& shares) {
    if (std::abs(shares.sum() - 1) <= kShareRounding) return;
    throw InputError(file, "F_share adds up to " + show(shares.sum()),
                     "Give shares that add up to 1 over the fleets and seasons");
  });
  for (int year = a.year - a.longest_settle_delay(); year < a.year; ++year) {
    if (a.history.R.index_of(year)) continue;
    throw InputError(
        file, "the recruits of " + std::to_string(year) + " have yet to settle, and are missing",
        "Add R[" + std::to_string(year) + "] to the history");
  }
  const FMeasure& measure = a.management.F_measure;
  if (measure.kind != FMeasure::Kind::summed &&
      !(a.youngest_age <= measure.first_age && measure.first_age <= measure.last_age &&
        measure.last_age <= a.plus_age)) {
    throw InputError(file, "the ages of the measure of F are not among the stock's",
                     "Correct them");
  }
  if (a.conventions.recruitment == RecruitmentCurve::survival) {
    for (int draw = 0; draw < a.draws; ++draw) {
      if (unfished_biomass(a, draw) > a.R0.at(draw)) continue;
      throw InputError(file, "under the survival curve, more recruit than are born",
                       "Give fecundity in young per fish, so that B0 is above R0");
    }
  }
}

}  // namespace leeway
