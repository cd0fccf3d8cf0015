#pragma once

#include <string>
#include <utility>

#include "support/strings.hpp"

namespace leeway {

/// What is asked of the fishery in one year: a catch, or an F.
struct Step {
  Step(double tonnes = 0) : tonnes(tonnes) {}  // implicit: most steps are catches

  static Step at_F(std::string threshold) {
    Step step;
    step.F = std::move(threshold);
    return step;
  }
  static Step at_F(double F) { return at_F(show(F, 15)); }

  double tonnes;
  /// On the stock's measure, as a threshold such as "0.3", "Fmsy" or "0.8Fsq"; empty for a catch.
  std::string F;

  bool is_catch() const { return F.empty(); }
  bool operator==(const Step&) const = default;
};

}  // namespace leeway
