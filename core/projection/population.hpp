#pragma once

#include <span>
#include <vector>

#include "projection/fishery.hpp"
#include "projection/strategy.hpp"

namespace leeway {

/// One projected year in a block of draws.
struct ProjectedYear {
  Lanes B;  ///< spawning biomass at spawning time, tonnes
  Lanes R;  ///< recruits at the start of the year, thousands
  Harvest harvest;
  Mask closed;  ///< the strategy called for no fishing
};

/// The yearly cycle for one block of draws: recruit, fish, spawn, survive and age.
class Population {
 public:
  Population(const Assessment& assessment, Fishery& fishery, double share_caught);

  /// `recruitment_factors` has one entry per year. Both must outlive the calls to project.
  void load(const DrawBlock& block, std::span<const Lanes> recruitment_factors);

  /// Fills `years`, starting afresh from the block's numbers-at-age.
  void project(const Strategy& strategy, std::span<ProjectedYear> years);

 private:
  void recruit(const Lanes& recruits, ProjectedYear& year);
  Lanes biomass_before_fishing() const;
  Harvest fish(const Strategy& strategy, int t, Mask& closed);
  Lanes tac_by_rule(const HarvestRule& rule, int t, Mask& closed);
  void fish_and_spawn(const Strategy& strategy, int t, ProjectedYear& year);
  void recruit_from_own_year(const Strategy& strategy, int t, ProjectedYear& year);
  void grow_older();

  const Assessment& assessment_;
  Fishery& fishery_;
  double share_caught_;
  const DrawBlock* block_ = nullptr;
  std::span<const Lanes> factors_;
  bool spawns_late_ = false;

  std::vector<Lanes> N_;   ///< by cell, at the start of the year
  Lanes older_biomass_{};  ///< sum of N times spawning weight, without the youngest age
  Lanes first_older_biomass_{};
  Lanes tac_{}, previous_tac_{};  ///< under a rule
  Mask was_closed_{};
  std::vector<Lanes> by_cell_;  ///< scratch
};

}  // namespace leeway
