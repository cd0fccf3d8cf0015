#include "projection/weighted_sums.hpp"

namespace leeway {

void WeightedSums::resize(int rows, int cells) {
  const std::size_t padded = static_cast<std::size_t>((rows + kGroup - 1) / kGroup) * kGroup;
  cells_ = cells;
  weights_.assign(padded * cells, 0.0);
  sums_.assign(padded, 0.0);
}

void WeightedSums::compute(std::span<const Lanes> x, int first, int end) {
  const Lanes* weight = &weights_[static_cast<std::size_t>(first) * cells_];
  for (int row = first; row < end; row += kGroup) {
    std::array<Lanes, kGroup> sum{0.0, 0.0, 0.0, 0.0};
    for (const Lanes& value : x) {
      for (int j = 0; j < kGroup; ++j) sum[j] += weight[j] * value;
      weight += kGroup;
    }
    for (int j = 0; j < kGroup; ++j) sums_[row + j] = sum[j];
  }
}

}  // namespace leeway
