// The yearly cycle of an annual stock: recruit, fish, spawn, survive and age.
#include "assessment/measure_of_F.hpp"
#include "projection/own_parents.hpp"
#include "projection/population.hpp"
#include "projection/weighted_sums.hpp"

namespace leeway {
namespace {

class AnnualPopulation final : public Population {
 public:
  AnnualPopulation(const Assessment& assessment, const Assumptions& assumptions,
                   std::unique_ptr<Fishery> fishery)
      : Population(assessment, assumptions),
        fishery_(std::move(fishery)),
        by_cell_(assessment.cells()) {}

  void load(const DrawBlock& block, const BlockChance& chance) override {
    block_ = &block;
    chance_ = &chance;
    spawns_late_ = any(block.spawn_time > 0.0);
    first_older_biomass_ = 0.0;
    for (int c = 0; c < block.cells(); ++c) {
      if (c % block.ages != 0) first_older_biomass_ += block.N[c] * block.spawning_weight[c];
    }
    fishery_->load(block);
  }

  void project(const Strategy& strategy, std::span<ProjectedYear> years) override {
    const int recruit_age = assessment_.youngest_age;
    N_ = block_->N;
    older_biomass_ = first_older_biomass_;
    for (int t = 0; t < static_cast<int>(years.size()); ++t) {
      ProjectedYear& year = years[t];
      if (t > 0) grow_older();
      begin_year(strategy, years.first(t));
      if (t == 0 && !assessment_.conventions.draw_first_recruits) {
        year.R = block_->first_recruits;
        fish_and_spawn(strategy, t, year);
      } else if (recruit_age > 0) {
        recruit(t < recruit_age ? block_->past_biomass[t] : years[t - recruit_age].B, t, year);
        fish_and_spawn(strategy, t, year);
      } else {
        recruit_from_own_year(strategy, t, year);
      }
    }
  }

 private:
  Harvest take_catch(const Lanes& tac, bool afresh) override {
    survival_ = {};
    return fishery_->take_catch(N_, tac, afresh);
  }

  Harvest take_rate(const Lanes& rate) override {
    survival_ = {};
    return fishery_->take_rate(N_, rate);
  }

  Lanes biomass_before_fishing() override {
    Lanes B = older_biomass_;
    for (int c = 0; c < block_->cells(); c += block_->ages) B += N_[c] * block_->spawning_weight[c];
    return B;
  }

  /// B = sum of N fecundity exp(-spawn_time Z)
  Lanes biomass_after_fishing() override {
    if (!spawns_late_) return biomass_before_fishing();
    survival_ = {};
    fishery_->spawning_weight(by_cell_);
    return weighted_sum(by_cell_, N_);
  }

  Lanes measured(const Harvest& harvest) override {
    struct Fished {
      const AnnualPopulation& of;
      const Lanes& taken;
      Lanes start(int c) const { return of.N_[c]; }
      Lanes weight(int c) const { return of.block_->weight[c]; }
      Lanes left(int c) const { return of.N_[c] * of.survival_[c]; }
      Lanes spared(int c) const { return of.N_[c] * of.block_->natural_survival[c]; }
      Lanes dead_weight() const { return taken; }
      static Lanes dead_numbers() { return 0.0; }  // such stocks take the seasonal path
    };
    if (survival_.empty() && !is_harvest_rate(assessment_.management.F_measure))
      survival_ = fishery_->year_survival();
    return measure_of_F<Lanes>(assessment_, Fished{*this, harvest.taken});
  }

  /// R[t] = curve(B[t - recruit_age]) exp(e[t] - sigma^2/2)
  void recruit(const Lanes& parents, int t, ProjectedYear& year) {
    year.R = chance_->recruits(parents, t);
    for (std::size_t group = 0; group < block_->settlers.size(); ++group) {
      N_[group * block_->ages] = year.R * block_->settlers[group];
    }
  }

  void fish_and_spawn(const Strategy& strategy, int t, ProjectedYear& year) {
    fish(strategy, t, year);
    year.B = biomass_after_fishing();
  }

  /// Age-0 recruits come from the same year's B. If they spawn, or are caught before spawning
  /// time, B in turn depends a little on them, and the two are iterated until they agree.
  void recruit_from_own_year(const Strategy& strategy, int t, ProjectedYear& year) {
    find_own_parents(older_biomass_, [&](const Lanes& parents) {
      recruit(parents, t, year);
      // Without fishing before spawning, B needs no catch equation until the two agree.
      if (spawns_late_) fish(strategy, t, year);
      return year.B = biomass_after_fishing();
    });
    if (!spawns_late_) fish(strategy, t, year);
  }

  /// N[a+1] = N[a] survival[a]; the plus group keeps its own survivors too.
  void grow_older() {
    const std::span<const Lanes> year_survival =
        survival_.empty() ? fishery_->year_survival() : survival_;
    const int ages = block_->ages;
    Lanes biomass = 0.0;
    for (int first = 0; first < block_->cells(); first += ages) {
      Lanes* N = &N_[first];
      const Lanes* survival = &year_survival[first];
      const Lanes* weight = &block_->spawning_weight[first];
      const int plus = ages - 1;
      N[plus] = N[plus] * survival[plus] + N[plus - 1] * survival[plus - 1];
      biomass += N[plus] * weight[plus];
      const auto promote = [&](int a) {
        const Lanes alive = N[a - 1] * survival[a - 1];
        N[a] = alive;
        return alive * weight[a];
      };
      int a = plus - 1;
      for (; a > 1; a -= 2) {  // two ages a pass, to halve the wait for the running sum
        const Lanes elder = promote(a);
        biomass += elder + promote(a - 1);
      }
      if (a == 1) biomass += promote(1);
    }
    older_biomass_ = biomass;
  }

  std::unique_ptr<Fishery> fishery_;
  std::vector<Lanes> N_;             ///< by cell, at the start of the year
  std::span<const Lanes> survival_;  ///< the fishery's, if it has been asked since it last fished
  Lanes older_biomass_{};            ///< sum of N times spawning weight, without the youngest age
  Lanes first_older_biomass_{};
  std::vector<Lanes> by_cell_;  ///< scratch
};

}  // namespace

std::unique_ptr<Population> make_annual_population(const Assessment& assessment,
                                                   const Assumptions& assumptions,
                                                   std::span<const DrawBlock> blocks) {
  return std::make_unique<AnnualPopulation>(assessment, assumptions,
                                            make_fishery(assessment.conventions, blocks));
}

}  // namespace leeway
