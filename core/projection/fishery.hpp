#pragma once

#include <memory>
#include <span>

#include "projection/draw_block.hpp"

namespace leeway {

/// One year's fishing in each lane.
struct Harvest {
  Lanes taken;      ///< tonnes
  Lanes rate;       ///< F (Baranov) or u (mid-year), summed over fleets
  Mask fell_short;  ///< the cap on fishing kept the catch below what was asked
};

/// A catch equation with its solver. It is loaded with the biology of some draws, then fishes year
/// by year: one of the `take` calls settles the year's effort, which the other two apply to the
/// same N.
class Fishery {
 public:
  using Numbers = std::span<const Lanes>;  ///< by cell, at the start of the year

  virtual ~Fishery() = default;

  /// It must outlive the calls that follow.
  virtual void load(const YearLanes& biology) = 0;

  /// Takes `tac` tonnes, each fleet its share by weight, or as much as the cap allows.
  /// `afresh` says that the previous call belongs to another future, and is no guide to this one.
  virtual Harvest take_catch(Numbers N, const Lanes& tac, bool afresh) = 0;

  /// Fishes at a total `rate`, divided so that the fleets' catches keep their shares.
  virtual Harvest take_rate(Numbers N, const Lanes& rate) = 0;

  /// By cell, the fish that are alive at the end of the year. `left` may be N itself.
  virtual void survive(Numbers N, std::span<Lanes> left) = 0;

  /// Tonnes, after the mortality that comes before spawning.
  virtual Lanes spawning_biomass(Numbers N) = 0;
};

/// Stands in for zero in a divisor when no fish are left.
constexpr double kNoFish = 1e-100;

/// Whether the `most` that the cap allows is less than was asked, by more than a solver's error.
inline Mask falls_short(const Lanes& most, const Lanes& asked) { return most < asked * (1 - 1e-8); }

/// Whichever of those below suits these blocks.
std::unique_ptr<Fishery> make_fishery(const Conventions& conventions,
                                      std::span<const DrawBlock> blocks);

/// Baranov removals by one fleet whose F times selectivity never exceeds kSeriesReach.
std::unique_ptr<Fishery> make_series_fishery(double max_F);
constexpr double kSeriesReach = 5.5;

/// Baranov removals by any number of fleets.
std::unique_ptr<Fishery> make_newton_fishery(double max_F, int fleets);

/// Mid-year removals by any number of fleets.
std::unique_ptr<Fishery> make_midyear_fishery(double max_u);

}  // namespace leeway
