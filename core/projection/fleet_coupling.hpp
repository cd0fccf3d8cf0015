#pragma once

#include "projection/draw_block.hpp"
#include "projection/weighted_sums.hpp"

namespace leeway {

/// Newton's step for fleets that compete for the same fish (newton_fishery.cpp), in single
/// precision. Their selectivities are mixtures of a few shapes, v[k] = sum_i mix[k, i] shape[i], or
/// near enough for a slope. The step then needs fleets times shapes sums over the cells, and a
/// system as large as the number of shapes, so its cost is linear in fleets.
class FleetCoupling {
 public:
  /// Finds shapes until every fleet's part of Z is matched to within `tolerance` of the whole.
  void load(const DrawBlock& block, double tolerance);

  /// Takes the slopes from `decline`, which is -N g'(Z) by cell, and each fleet's Y at that Z.
  void measure(std::span<const Floats> decline, const WeightedSums<Floats>& Y);

  /// The most that these rates can add to any cell's Z.
  Floats bound_on_Z(std::span<const Floats> F) const {
    Floats bound{};
    for (std::size_t k = 0; k < F.size(); ++k) bound += F[k] * peak_[k];
    return bound;
  }

  struct Fleet {
    // Given: F, the F that would take its quota if Y stayed as it is, and how far F is from that
    // and from the cap.
    Floats F, need, gap, room;
    // Found: the step in F, the share by which all the steps raise its need, and whether it ends
    // below the cap, which is also the first guess at the next step.
    Floats step, rise;
    FloatMask is_free;
  };

  /// Solves step = min(room, gap + need rise) for all the fleets at once. Returns a bound on the
  /// change in Z.
  Floats solve(std::span<Fleet> fleets);

 private:
  template <class Count>
  class System;

  int shapes_ = 0;
  bool is_inverted_ = false;  ///< since the slopes were last measured
  std::vector<Floats> inverse_;
  WeightedSums<Floats> decline_;          ///< by fleet and shape: -dY / d(shape's share of Z)
  std::vector<Floats> mix_, elasticity_;  // by fleet and shape; the second is decline over Y
  std::vector<Floats> peak_;              ///< by fleet
};

/// In single precision, without the tiny numbers whose products would be slow to work with.
inline Floats flushed(const Floats& x, const Floats& peak) {
  return magnitude(x) > peak * 1e-8F ? x : Floats{};
}

/// Stands in for zero in a divisor.
constexpr float kLeastFloat = 1e-25F;

}  // namespace leeway
