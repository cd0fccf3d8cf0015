#pragma once

#include "projection/draw_block.hpp"

namespace leeway {

/// All that is left to chance in one block of draws. It is the same under every strategy.
class BlockChance {
 public:
  BlockChance() = default;
  /// The assessment and the block must outlive it.
  BlockChance(const Assessment& assessment, const Assumptions& assumptions, const DrawBlock& block,
              int years);

  int years() const { return static_cast<int>(recruit_factors_.size()); }

  /// The recruits of year `t`, thousands, from their parents' spawning biomass.
  Lanes recruits(const Lanes& parents, int t) const {
    return picks_.empty() ? curve_->recruits(parents, recruit_factors_[t]) : responded(parents, t);
  }

  // Each is empty where there is no such noise.
  std::vector<Lanes> survival;  ///< by year and cell: on the numbers that enter the year
  std::vector<Lanes> estimate;  ///< by year: on the stock that its TAC rests on
  std::vector<Lanes> caught;    ///< by year: on the catch

 private:
  struct Picks {
    std::array<const RecruitSource*, kLanes> sources;
    Lanes low_values;
  };

  void pick_recruits(const Assessment& assessment, const Assumptions& assumptions,
                     const DrawBlock& block, int years);
  Lanes responded(const Lanes& parents, int t) const;

  const AnyCurve<Lanes>* curve_ = nullptr;
  std::vector<Lanes> recruit_factors_;  ///< by year: on the curve, or the values picked
  std::vector<Picks> picks_;            ///< by year, if the sources of recruits respond to B
};

}  // namespace leeway
