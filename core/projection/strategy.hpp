#pragma once

#include <algorithm>
#include <utility>
#include <vector>

namespace leeway {

/// What is asked of the fishery in each projected year.
struct Strategy {
  enum class Control {
    catch_weight,       ///< tonnes
    fishing_mortality,  ///< F summed over fleets; under mid-year removals, u = 1 - exp(-F)
  };

  Control control = Control::catch_weight;
  std::vector<double> levels;  ///< one per year from the first; the last repeats

  static Strategy constant_catch(double tonnes) { return {Control::catch_weight, {tonnes}}; }
  static Strategy catch_by_year(std::vector<double> tonnes) {
    return {Control::catch_weight, std::move(tonnes)};
  }
  static Strategy constant_F(double F) { return {Control::fishing_mortality, {F}}; }

  /// The level `offset` years after the first.
  double level(int offset) const {
    return levels[std::min(static_cast<std::size_t>(offset), levels.size() - 1)];
  }
};

}  // namespace leeway
