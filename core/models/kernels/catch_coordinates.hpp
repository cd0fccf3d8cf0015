#pragma once

#include <string>

#include "inference/operations.hpp"

namespace leeway {

/// A history whose every catch has an F of its own: N = cohorts(first, recruits, exp(-Z)), with
/// Z = M + the sum of selectivity times F. Arrays are as in dynamics.hpp.
struct BaranovHistory {
  struct Fleet {
    std::string parameter;   ///< the vector to which ln F adds only what depends on no F
    ad::Positions elements;  ///< of that vector, one for each catch
    ad::Positions steps;     ///< their years, from 0
    Var log_F;               ///< theirs
    Var selectivity;
    Eigen::ArrayXXd weight;  ///< of the fish that it catches
  };
  Var first, recruits, M;
  std::vector<Fleet> fleets;
};

/// Lets the log of a predicted catch stand in for its ln F. The catch is Baranov's, for the year's
/// numbers and that fleet alone, and its log is offset to equal ln F at the history's present
/// values. From then on the history's `log_F` hold these stand-ins, and the results give the real
/// ones.
struct CatchCoordinates {
  /// `stands_in` has an element for each catch, fleet after fleet. The others keep their ln F.
  CatchCoordinates(const BaranovHistory& history, const std::vector<bool>& stands_in);

  Var shifts;  ///< by catch: ln F less its stand-in; not a number where no F would take the catch
  /// Minus the log of the Jacobian. A year's F depends on no later catch, so it is the sum of
  /// ln(d ln catch / d ln F).
  Var penalty;
};

}  // namespace leeway
