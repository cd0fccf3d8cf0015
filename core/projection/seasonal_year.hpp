#pragma once

#include <span>

#include "projection/block_chance.hpp"
#include "projection/rate_guess.hpp"

namespace leeway {

/// One year of any stock, season by season, at given fishing rates. In each season:
///   1. recruits that are due settle;
///   2. in the spawning season, B = sum of N f exp(-spawn_M M - spawn_F F) over all groups;
///   3. each unit k catches rate[k] Y[k], with Y[k] = sum of N v w (1 - S) / Z, where
///      Z = M + sum of rate v and S = exp(-Z); or, under mid-season removals,
///      Y[k] = sum of N v w exp(-M/2) and S = exp(-M) (1 - sum of rate v);
///   4. the survivors N S age if the season is the last, and then move at the rates of their age.
class SeasonalYear {
 public:
  explicit SeasonalYear(const Assessment& assessment);

  /// What the year starts from. All of it must outlive the calls that follow.
  struct Start {
    const YearLanes* biology;
    const BlockChance* chance;
    int t;  ///< years since the first
    /// The recruits of this year, the year before, and so on. This year's are filled in here if
    /// they come from its own spawning.
    std::span<Lanes> recruits;
    bool are_settled;  ///< they are among the numbers already
  };

  /// By cell, at the start of the year, before any recruits settle.
  std::span<Lanes> numbers() { return {N_.data(), static_cast<std::size_t>(cells_)}; }
  void begin(const Start& start);
  /// What the guess, which must be for this year's biology, makes of these numbers.
  Lanes guessed_rate(RateGuess& guess, const Lanes& tac, const Lanes& last);
  void fish(std::span<const Lanes> rates);
  /// Carries that fishing over to rates that are larger by the tiny share `x`, along its slopes.
  /// There must be one unit, and no fishing before spawning.
  void nudge(const Lanes& x);
  /// Makes the survivors of that fishing the next year's numbers.
  void end();

  // Of the last fishing. B is known from the start if none comes before spawning.
  const Lanes& B() const { return B_; }
  const Lanes& Y(std::size_t unit) const { return Y_[unit]; }
  /// How fast Y falls as all the rates grow in proportion: -dY / dln(rates).
  const Lanes& decline(std::size_t unit) const { return decline_[unit]; }
  /// The sum over steps of `weights` times the fish caught per unit of exposure.
  Lanes caught(std::span<const Lanes> weights) const;
  Lanes start(int cell) const { return N_[cell]; }
  Lanes left(int cell) const;
  /// By cell, the fish that would be alive at the end of the year if none were caught.
  void find_spared(std::span<Lanes> out);

  const Routes& routes() const { return routes_; }

 private:
  /// A season's mortality by the units in the TAC, which is rate times curve[cell].
  struct InTac {
    Lanes rate;
    std::span<const Lanes> curve;
    double largest;  ///< a bound on it
  };

  bool comes_from_own_year(const Group& group) const;
  Lanes settlers_of(int g) const;
  void settle(int season, bool own_year);
  void spawn(std::span<const Lanes> weights);
  InTac mortality_in_tac(int season, std::span<const Lanes> rates);
  /// That and the fishing outside the TAC, in `exposure_`.
  void find_exposure(int season, const InTac& fishing);
  void spawn_late(int season, const InTac& fishing);
  template <bool kIsFirst>
  void catch_by_baranov(int season, const InTac& fishing, Lanes* left, Lanes* left_loss);
  void catch_at_midseason(int season, const InTac& fishing, Lanes* left, Lanes* left_loss);
  /// Each of `from` after the movement that ends the season, in the same place of `to`.
  template <std::size_t kArrays>
  void move(int season, std::array<const Lanes*, kArrays> from,
            std::array<Lanes*, kArrays> to) const;
  void move(int season, std::span<Lanes> fish);
  std::span<Lanes> in_season(std::vector<Lanes>& by_step, int season) const;

  const Assessment& assessment_;
  int cells_, ages_, seasons_;
  bool is_baranov_, spawns_late_;
  std::vector<Group> groups_;
  Routes routes_;
  Start start_{};

  std::vector<Lanes> N_, caught_, caught_loss_;  // by step; N at the start of the season
  std::vector<Lanes> left_;                      ///< by cell: at the end of the year
  std::vector<Lanes> loss_;                      ///< by cell: -dN / dln(rates)
  std::vector<Lanes> survival_, exposure_, in_tac_, scratch_, scratch_loss_;  // by cell
  std::vector<Floats> rounded_;
  std::vector<Lanes> unsettled_;  ///< by group: its settling cell in the first season, before
  std::vector<Lanes> Y_, decline_;
  Lanes B_{};
  std::optional<Lanes> nudge_;
};

}  // namespace leeway
