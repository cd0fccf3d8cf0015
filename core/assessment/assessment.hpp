#pragma once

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
#include "biology/mortality.hpp"
#include "biology/recruitment.hpp"

namespace leeway {

/// The ways in which assessment models differ. The engine reads these, never a model's name.
struct Conventions {
  Removals removals = Removals::baranov;
  RecruitmentCurve recruitment = RecruitmentCurve::beverton_holt;
  double max_F = 5;     ///< Baranov: the cap on each fleet's F, per year
  double max_u = 0.95;  ///< mid-year: the cap on the fleets' summed harvest rate
  /// The model has no estimate of the first year's recruits, so the projection draws them
  /// like those of any later year, in place of the youngest age of N.
  bool draw_first_recruits = false;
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
  std::vector<std::string> sexes;
  std::vector<std::string> fleets;
  Conventions conventions;

  int draws = 0;
  bool chain = false;      ///< the draws are in MCMC order, so neighbours may be correlated
  std::uint32_t seed = 1;  ///< of future recruitment deviations

  DrawArray N, M, weight, maturity, fecundity, recruit_share;
  DrawArray selectivity, catch_weight, catch_share;
  DrawArray R0, h, B0, sigma_R, rho_R, last_deviation, spawn_time;
  History history;

  Management management;
  std::optional<CouncilAdvice> council;  ///< for a North Pacific stock
  Provenance provenance;
  std::optional<FitRecord> fit;  ///< if Leeway fitted it

  int ages() const { return plus_age - youngest_age + 1; }
  int sex_count() const { return static_cast<int>(sexes.size()); }
  int fleet_count() const { return static_cast<int>(fleets.size()); }
  int cells() const { return sex_count() * ages(); }
};

}  // namespace leeway
