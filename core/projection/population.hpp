#pragma once

#include <memory>
#include <span>

#include "projection/block_chance.hpp"
#include "projection/fishery.hpp"
#include "projection/strategy.hpp"

namespace leeway {

/// The furthest year that can be projected, counted from the assessment's year.
constexpr int kMaxHorizon = 100;

/// One projected year in a block of draws.
struct ProjectedYear {
  Lanes B;  ///< spawning biomass at spawning time, tonnes
  Lanes R;  ///< the year's recruits, thousands
  /// Its rate is such that as_fishing_mortality gives F on the stock's own measure.
  Harvest harvest;
  Mask closed;   ///< the strategy called for no fishing
  Lanes landed;  ///< tonnes of the catch, and
  Lanes dead;    ///< tonnes killed for it; both only from the seasonal population
};

/// What may be left out where no one will read it. It is then NaN, and all else is exactly the
/// same.
struct Needs {
  bool F = true;           ///< each harvest's rate
  bool last_catch = true;  ///< the last year's harvest, which B in that year may not depend on
  bool landings = false;   ///< `landed` and `dead`, which are otherwise the catch
};

/// One block of draws going through the years. This class turns a strategy into each year's
/// fishing; the yearly cycle is that of an annual or a seasonal population.
class Population {
 public:
  virtual ~Population() = default;

  /// For the projections that follow, which are of so many years.
  void expect(const Needs& needs, int years) {
    needs_ = needs;
    last_year_ = years - 1;
  }
  /// Both must outlive the calls to project.
  virtual void load(const DrawBlock& block, const BlockChance& chance) = 0;
  /// Fills `years`, starting afresh from the block's numbers-at-age.
  virtual void project(const Strategy& strategy, std::span<ProjectedYear> years) = 0;

 protected:
  Population(const Assessment& assessment, const Assumptions& assumptions);

  /// Call at the start of each year, and then `fish` once or more.
  void begin_year(const Strategy& strategy, std::span<const ProjectedYear> past);
  void fish(const Strategy& strategy, int t, ProjectedYear& year);

  // As in Fishery, for the year's present numbers.
  virtual Harvest take_catch(const Lanes& tac, bool afresh) = 0;
  virtual Harvest take_rate(const Lanes& rate) = 0;
  /// B as it would be with no catch this year, and as it is after the last of the calls above.
  virtual Lanes biomass_before_fishing() = 0;
  virtual Lanes biomass_after_fishing() = 0;
  /// F on the stock's measure, after the call that gave this harvest.
  virtual Lanes measured(const Harvest& harvest) = 0;

  const Assessment& assessment_;
  const DrawBlock* block_ = nullptr;
  const BlockChance* chance_ = nullptr;
  bool spawns_late_ = false;
  Needs needs_;

 private:
  /// What a rule calls for, before any limits on the TAC.
  struct Advice {
    Lanes tac;
    Mask closed;
  };

  Harvest harvest_under(const Strategy& strategy, int t, Mask& closed);
  Lanes share_taken(int t) const;
  Lanes tac_by_rule(const Strategy& strategy, int t, Mask& closed);
  Advice advise(const HarvestRule& rule, int t);
  void advise_ahead(const Strategy& strategy, int t);
  Lanes own_rate(const Lanes& F) const;
  Harvest take_measured(const Lanes& F);

  int last_year_ = 0;
  double share_caught_;
  bool measure_is_rate_;          ///< F is simply the summed rate
  Lanes tac_{}, previous_tac_{};  ///< under a rule
  Mask was_closed_{};
  std::span<const ProjectedYear> past_;
  int lag_;
  std::vector<Advice> advice_;  ///< by the year that it is for, where data lag
};

/// Whether the tuned kernels of the annual population can project this assessment.
bool suits_annual_kernels(const Assessment& assessment);

/// One season, recruits on 1 January, no movement and the same biology every year. The blocks are
/// those that it will be loaded with.
std::unique_ptr<Population> make_annual_population(const Assessment& assessment,
                                                   const Assumptions& assumptions,
                                                   std::span<const DrawBlock> blocks);
/// Any assessment.
std::unique_ptr<Population> make_seasonal_population(const Assessment& assessment,
                                                     const Assumptions& assumptions);

}  // namespace leeway
