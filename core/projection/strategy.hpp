#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "projection/harvest_rule.hpp"

namespace leeway {

/// What is asked of the fishery in each projected year.
struct Strategy {
  enum class Control {
    catch_weight,       ///< tonnes
    fishing_mortality,  ///< F on the stock's measure; under mid-year removals, u = 1 - exp(-F)
    rule,
  };

  Control control = Control::catch_weight;
  std::vector<double> levels;  ///< one per year from the first; the last repeats
  HarvestRule rule{};
  std::vector<Strategy> opening{};  ///< one each for the first years, before this one takes over
  /// If not empty, each year's level is multiplied by these, by year and then draw. The last
  /// repeats.
  std::vector<Eigen::ArrayXd> by_draw{};
  bool is_settled = false;  ///< it is taken exactly, whatever becomes of other catches

  static Strategy constant_catch(double tonnes) { return {Control::catch_weight, {tonnes}}; }
  static Strategy catch_by_year(std::vector<double> tonnes) {
    return {Control::catch_weight, std::move(tonnes)};
  }
  static Strategy constant_F(double F) { return {Control::fishing_mortality, {F}}; }

  static Strategy by_rule(HarvestRule rule) { return {Control::rule, {}, std::move(rule)}; }

  /// The level `offset` years after the first.
  double level(int offset) const {
    return levels[std::min(static_cast<std::size_t>(offset), levels.size() - 1)];
  }
};

}  // namespace leeway
