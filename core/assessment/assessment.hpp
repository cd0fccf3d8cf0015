#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "assessment/council_advice.hpp"
#include "assessment/draw_array.hpp"
#include "assessment/fit_record.hpp"
#include "assessment/management.hpp"
#include "assessment/provenance.hpp"
#include "assessment/recruit_source.hpp"
#include "assessment/structure.hpp"
#include "assessment/uncertainty.hpp"
#include "biology/mortality.hpp"
#include "biology/recruitment.hpp"

namespace leeway {

/// The ways in which assessment models differ. The engine reads these, never a model's name.
struct Conventions {
  Removals removals = Removals::baranov;
  RecruitmentCurve recruitment = RecruitmentCurve::beverton_holt;
  double max_F = 5;     ///< Baranov: the cap on each fleet's F, or with shares of F on their sum
  double max_u = 0.95;  ///< mid-year: the cap on the fleets' summed harvest rate
  /// The model has no estimate of the first year's recruits, so the projection draws them
  /// like those of any later year, in place of the youngest age of N.
  bool draw_first_recruits = false;
  /// Future recruits average R0 times recruit_factor, whatever the stock. The curve still gives
  /// the reference points.
  bool projects_mean_recruits = false;
  bool tac_is_landings = false;  ///< catches are then by landed_weight, and discards come on top
  /// F_share divides only a year that is fished at an F. A catch is divided by catch_share.
  bool quotas_by_fleet = false;
};

struct History {
  Series B;           ///< spawning biomass, tonnes
  Series R;           ///< recruits, thousands
  Series F;           ///< fishing mortality summed over fleets, per year
  Series catches;     ///< tonnes
  Series dynamic_B0;  ///< B had there been no fishing, tonnes
  std::map<int, std::vector<double>> catch_by_fleet;  ///< tonnes by year, then fleet; for display
};

/// All that a projection needs. Mass is in tonnes, fish in thousands and weights in kg.
/// assessment/fields.cpp gives the shape, meaning and range of every DrawArray.
struct Assessment {
  std::string name;
  std::string description;
  std::string notes;  ///< the analyst's own words
  std::string biomass_label = "Spawning biomass";
  bool biomass_in_eggs = false;  ///< B is then in the source's own unit, and not in tonnes
  /// By language, then by any text of this assessment: what to show in its place.
  std::map<std::string, std::map<std::string, std::string>> translations;

  std::string run;        ///< its name, where a file holds several model runs
  double run_weight = 1;  ///< its default weight when they are pooled

  int year = 0;  ///< N is at the start of this year, and the first catch is taken in it
  int youngest_age = 1;
  int plus_age = 0;
  bool ages_hidden = false;  ///< they only carry a model that has none, and mean nothing
  std::vector<std::string> sexes;
  std::vector<std::string> fleets;
  Structure structure;
  Conventions conventions;

  int draws = 0;
  bool chain = false;  ///< the draws are in MCMC order, so neighbours may be correlated
  Uncertainty uncertainty;
  std::uint32_t seed = 1;  ///< of future recruitment deviations

  DrawArray N, M, weight, maturity, fecundity, recruit_share;
  DrawArray selectivity, catch_weight, catch_share;
  DrawArray R0, h, B0, sigma_R, rho_R, last_deviation, spawn_time;
  DrawArray landed_weight, F_share, outside_F, movement, recruit_factor, curve_power, z_frac;
  /// The source's own reference points. Each F is on the stock's measure; its `summed` twin is the
  /// F, summed over the fleets in the TAC, at which the source's forecast fishes for it.
  DrawArray source_Bmsy, source_MSY, source_Fmsy, source_Fmsy_summed;
  DrawArray source_B100, source_spr, source_F_spr, source_F_spr_summed;
  DrawArray survival_sd, spawn_F, spawn_M, status_quo_F;
  /// If there are any, each future year's recruits come from one of these, and not from the curve.
  std::vector<RecruitSource> recruit_sources;
  History history;

  Management management;
  std::optional<CouncilAdvice> council;  ///< for a North Pacific stock
  Provenance provenance;
  std::optional<FitRecord> fit;  ///< if Leeway fitted it

  int ages() const { return plus_age - youngest_age + 1; }
  int sex_count() const { return static_cast<int>(sexes.size()); }
  int fleet_count() const { return static_cast<int>(fleets.size()); }
  int season_count() const { return static_cast<int>(structure.seasons.size()); }
  int area_count() const { return std::max(static_cast<int>(structure.areas.size()), 1); }
  int group_count() const {
    return structure.groups.empty() ? sex_count() : static_cast<int>(structure.groups.size());
  }
  Group group(int g) const { return structure.groups.empty() ? Group{g} : structure.groups[g]; }
  /// A cell is one age of one group.
  int cells() const { return group_count() * ages(); }
  /// One season, in which recruits of the youngest age join groups that fish never leave.
  bool is_annual() const {
    const auto is_prompt = [](const Group& g) { return g.settle_delay == 0 && g.settle_age == 0; };
    return season_count() == 1 && movement.empty() &&
           std::all_of(structure.groups.begin(), structure.groups.end(), is_prompt);
  }
  int longest_settle_delay() const {
    int delay = 0;
    for (const Group& g : structure.groups) delay = std::max(delay, g.settle_delay);
    return delay;
  }
  /// Some fishing precedes spawning, so that B in a year depends on that year's catch.
  bool spawns_late() const {
    return structure.spawn_season > 0 ||
           ((spawn_F.empty() ? spawn_time : spawn_F).values() > 0).any();
  }
  /// Without one there is no R0 and no MSY.
  bool has_curve() const { return conventions.recruitment != RecruitmentCurve::none; }
  bool has_B0() const { return has_curve(); }
  /// Whether future recruits depend on their parents' biomass.
  bool recruits_respond() const {
    if (!recruit_sources.empty()) {
      return std::any_of(recruit_sources.begin(), recruit_sources.end(),
                         [](const RecruitSource& source) { return source.responds(); });
    }
    return conventions.recruitment != RecruitmentCurve::mean && !conventions.projects_mean_recruits;
  }
  /// F on the stock's measure is simply the rate of the fleets in the TAC, summed.
  bool F_is_summed_rate() const {
    return management.F_measure.kind == FMeasure::Kind::summed && outside_F.empty();
  }
  Uncertainty::Kind uncertainty_kind() const {
    return draws == 1 ? Uncertainty::Kind::none : uncertainty.kind;
  }
};

}  // namespace leeway
