#pragma once

#include <span>
#include <vector>

#include "projection/lanes.hpp"

namespace leeway {

/// A fixed table of weights for computing sum[row] = sum over cells of weight[row, cell] x[cell].
/// Rows are stored and summed four at a time, so that each x is loaded once for four sums.
class WeightedSums {
 public:
  static constexpr int kGroup = 4;

  /// Rows are padded to a whole number of groups; the padding has weight zero.
  void resize(int rows, int cells);

  Lanes& weight(int row, int cell) {
    return weights_[(row / kGroup * cells_ + cell) * kGroup + row % kGroup];
  }

  /// Computes rows `first` up to but excluding `end`; `first` is a multiple of kGroup.
  void compute(std::span<const Lanes> x, int first, int end);
  void compute(std::span<const Lanes> x) { compute(x, 0, static_cast<int>(sums_.size())); }

  const Lanes& operator[](int row) const { return sums_[row]; }

 private:
  int cells_ = 0;
  std::vector<Lanes> weights_;
  std::vector<Lanes> sums_;
};

}  // namespace leeway
