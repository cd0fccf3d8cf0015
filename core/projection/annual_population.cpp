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
        cohorts_(assessment.cells() + kMaxHorizon + 1),
        left_(assessment.cells()) {}

  void load(const DrawBlock& block, const BlockChance& chance) override {
    block_ = &block;
    chance_ = &chance;
    if (biology_ != block.biology.get()) {
      biology_ = block.biology.get();
      spawns_late_ = any(biology_->spawn_time > 0.0);
      fishery_->load(*biology_);
    }
  }

  void project(const Strategy& strategy, std::span<ProjectedYear> years) override {
    const int recruit_age = assessment_.youngest_age;
    N_ = std::span(cohorts_).subspan(years.size(), block_->N.size());
    std::copy(block_->N.begin(), block_->N.end(), N_.begin());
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
    has_left_ = false;
    return fishery_->take_catch(N_, tac, afresh);
  }

  Harvest take_rate(const Lanes& rate) override {
    has_left_ = false;
    return fishery_->take_rate(N_, rate);
  }

  Lanes biomass_before_fishing() override { return weighted_sum(biology_->spawning_weight, N_); }

  /// B = sum of N fecundity exp(-spawn_time Z)
  Lanes biomass_after_fishing() override {
    return spawns_late_ ? fishery_->spawning_biomass(N_) : biomass_before_fishing();
  }

  Lanes measured(const Harvest& harvest) override {
    struct Fished {
      const AnnualPopulation& of;
      const Lanes& taken;
      Lanes start(int c) const { return of.N_[c]; }
      Lanes weight(int c) const { return of.biology_->weight[c]; }
      Lanes left(int c) const { return of.left_[c]; }
      Lanes spared(int c) const { return of.N_[c] * of.biology_->natural_survival[c]; }
      Lanes dead_weight() const { return taken; }
      static Lanes dead_numbers() { return 0.0; }  // such stocks take the seasonal path
    };
    if (!has_left_ && !is_harvest_rate(assessment_.management.F_measure)) {
      fishery_->survive(N_, left_);
      has_left_ = true;
    }
    return measure_of_F<Lanes>(assessment_, Fished{*this, harvest.taken});
  }

  /// R[t] = curve(B[t - recruit_age]) exp(e[t] - sigma^2/2)
  void recruit(const Lanes& parents, int t, ProjectedYear& year) {
    year.R = chance_->recruits(parents, t);
    for (std::size_t group = 0; group < biology_->settlers.size(); ++group) {
      N_[group * block_->ages] = year.R * biology_->settlers[group];
    }
  }

  void fish_and_spawn(const Strategy& strategy, int t, ProjectedYear& year) {
    fish(strategy, t, year);
    year.B = biomass_after_fishing();
  }

  /// Age-0 recruits come from the same year's B. If they spawn, or are caught before spawning
  /// time, B in turn depends a little on them, and the two are iterated until they agree.
  void recruit_from_own_year(const Strategy& strategy, int t, ProjectedYear& year) {
    for (int c = 0; c < block_->cells(); c += block_->ages) N_[c] = 0.0;
    const Lanes older = biomass_before_fishing();
    find_own_parents(older, [&](const Lanes& parents) {
      recruit(parents, t, year);
      // Without fishing before spawning, B needs no catch equation until the two agree.
      if (spawns_late_) {
        fish_and_spawn(strategy, t, year);
        return year.B;
      }
      year.B = older;
      for (int c = 0; c < block_->cells(); c += block_->ages)
        year.B += N_[c] * biology_->spawning_weight[c];
      return year.B;
    });
    if (!spawns_late_) fish(strategy, t, year);
  }

  /// N[a+1] = N[a] survival[a]; the plus group keeps its own survivors too. The cohorts stay where
  /// they are and the cells move past them, which leaves the youngest age for `recruit` to fill.
  void grow_older() {
    if (has_left_) {
      std::copy(left_.begin(), left_.end(), N_.begin());
    } else {
      fishery_->survive(N_, N_);
    }
    for (int plus = block_->ages - 1; plus < block_->cells(); plus += block_->ages)
      N_[plus - 1] += N_[plus];
    N_ = {N_.data() - 1, N_.size()};
  }

  std::unique_ptr<Fishery> fishery_;
  const YearLanes* biology_ = nullptr;
  std::vector<Lanes> cohorts_;
  std::span<Lanes> N_;       ///< within those: by cell, at the start of the year
  std::vector<Lanes> left_;  ///< by cell, at its end, if `has_left_`
  bool has_left_ = false;
};

}  // namespace

std::unique_ptr<Population> make_annual_population(const Assessment& assessment,
                                                   const Assumptions& assumptions,
                                                   std::span<const DrawBlock> blocks) {
  return std::make_unique<AnnualPopulation>(assessment, assumptions,
                                            make_fishery(assessment.conventions, blocks));
}

}  // namespace leeway
