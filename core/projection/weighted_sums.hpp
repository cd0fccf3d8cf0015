#pragma once

#include <span>
#include <vector>

#include "support/lanes.hpp"

// These loops are shaped for the sixteen vector registers that browsers have on x86-64: a little
// more work per pass, and running sums spill to memory and the loop takes twice as long.

namespace leeway {

/// The sum over cells of weight[cell] x[cell].
Lanes weighted_sum(std::span<const Lanes> weight, std::span<const Lanes> x);

/// A fixed table of weights for computing sum[row] = sum over cells of weight[row, cell] x[cell].
/// Rows are stored and summed four at a time, so that each x is loaded once for four sums.
class WeightedSums {
 public:
  static constexpr int kGroup = 4;

  /// Rows are padded to a whole number of groups; the padding has weight zero.
  void resize(int rows, int cells);

  void set_weight(int row, int cell, const Lanes& weight) {
    for (int i = 0; i < kPairs; ++i) {
      weights_[((row / kGroup * kPairs + i) * cells_ + cell) * kGroup + row % kGroup] =
          weight.pairs[i];
    }
  }

  /// Computes rows `first` up to but excluding `end`; `first` is a multiple of kGroup.
  void compute(std::span<const Lanes> x, int first, int end);
  void compute(std::span<const Lanes> x) { compute(x, 0, static_cast<int>(sums_.size())); }

  const Lanes& operator[](int row) const { return sums_[row]; }

 private:
  int cells_ = 0;
  std::vector<Pair> weights_;  ///< by group, pair of lanes, cell and row within the group
  std::vector<Lanes> sums_;
};

}  // namespace leeway
