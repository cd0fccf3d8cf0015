#pragma once

#include "projection/fishing_grounds.hpp"

// Newton's step for fleets that compete for the same fish (newton_fishery.cpp), in single
// precision. Either class is loaded with the biology, and then has two calls:
//   measure  takes the slopes from `decline`, which is -N g'(Z) ln 2 ln 2 by cell, and Y at that Z
//   solve    finds step = min(room, gap + need rise) for all the fleets at once

namespace leeway {

struct FleetStep {
  // Given: the F that would take its quota if Y stayed as it is, and how far F is from that and
  // from the cap.
  Floats need, gap, room;
  // Found: the step in F, the share by which all the steps raise its need, and whether it ends
  // below the cap, which is also the first guess at the next step.
  Floats step, rise;
  FloatMask is_free;
};

/// Stands in for zero in a divisor.
constexpr float kLeastFloat = 1e-25F;

/// Two fleets, whose step has a closed form.
class PairCoupling {
 public:
  using Count = Exactly<2>;

  void load(const YearLanes& biology);

  void measure(std::span<const Floats> decline, const WeightedSums<Floats, Count>& Y) {
    decline_.compute(decline);
    for (int k = 0; k < 2; ++k) {
      const Floats per_Y = 1.0F / max(Y[k], in_every_lane(kLeastFloat));
      for (int j = 0; j < 2; ++j) elasticity_[k][j] = decline_[2 * k + j] * per_Y;
    }
  }

  /// With its own part of the rise taken over to the left, a fleet's step is min(room, a + b times
  /// the other's). A divisor at its floor means that no F is enough.
  void solve(FleetStep* fleets) const {
    const Floats one = in_every_lane(1), least = in_every_lane(1e-4);
    std::array<Floats, 2> a, b;
    for (int k = 0; k < 2; ++k) {
      const Floats gain = one / max(one - fleets[k].need * elasticity_[k][k], least);
      a[k] = fleets[k].gap * gain;
      b[k] = fleets[k].need * elasticity_[k][1 - k] * gain;
    }
    const Floats gain = one / max(one - b[0] * b[1], least);
    for (int k = 0; k < 2; ++k) {
      const Floats step = min(a[k] + b[k] * fleets[1 - k].room, (a[k] + b[k] * a[1 - k]) * gain);
      fleets[k].is_free = step < fleets[k].room;
      fleets[k].step = min(step, fleets[k].room);
    }
    for (int k = 0; k < 2; ++k)
      fleets[k].rise = elasticity_[k][0] * fleets[0].step + elasticity_[k][1] * fleets[1].step;
  }

 private:
  WeightedSums<Floats, Exactly<4>> decline_;           ///< by k and j: -dY[k] / dF[j]
  std::array<std::array<Floats, 2>, 2> elasticity_{};  ///< that over Y[k]
};

/// Any number of fleets. Their parts of each cell's mortality and of its catch are mixtures of a
/// few shapes, or near enough for a slope:
///
///   v[k] = Z sum_i kills[k, i] shape[i],   w[k] v[k] = W sum_i takes[k, i] shape[i],
///
/// where Z and W are those of all the fleets at their usual rates. So -dY[k] / dF[j] is
/// takes[k] . G kills[j], with G[i, j] = sum over cells of -N g' Z W shape[i] shape[j]. Neither G
/// nor the system to be solved grows with the fleets, and the cost is linear in them. Fleets that
/// are few, or that each have fish of their own, are their own shapes.
class ShapeCoupling {
 public:
  using Count = int;

  void load(const YearLanes& biology);
  void measure(std::span<const Floats> decline, const WeightedSums<Floats>& Y);
  void solve(FleetStep* fleets);

 private:
  template <class Shapes>
  class System;

  /// False if they would be no fewer than the fleets.
  bool find_shapes(const YearLanes& biology);

  int fleets_ = 0, shapes_ = 0;
  bool is_inverted_ = false;   ///< since the slopes were last measured
  WeightedSums<Floats> sums_;  ///< the elements of G that differ
  std::vector<int> sum_of_;    ///< by element of G
  std::vector<Floats> G_;
  std::vector<Floats> inverse_;
  std::vector<Floats> kills_, takes_;  // by fleet and shape
  std::array<Floats, kMaxFleets> per_Y_{};
};

}  // namespace leeway
