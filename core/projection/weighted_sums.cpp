#include "projection/weighted_sums.hpp"

namespace leeway {

Lanes weighted_sum(std::span<const Lanes> weight, std::span<const Lanes> x) {
  std::size_t c = x.size() % 2;
  Lanes sum = c == 1 ? weight[0] * x[0] : 0.0;
  for (; c < x.size(); c += 2) sum += weight[c] * x[c] + weight[c + 1] * x[c + 1];
  return sum;
}

void WeightedSums::resize(int rows, int cells) {
  const std::size_t padded = static_cast<std::size_t>((rows + kGroup - 1) / kGroup) * kGroup;
  cells_ = cells;
  weights_.assign(padded * kPairs * cells, Pair{});
  sums_.assign(padded, 0.0);
}

void WeightedSums::compute(std::span<const Lanes> x, int first, int end) {
  const Pair* weight = &weights_[static_cast<std::size_t>(first) * kPairs * cells_];
  Lanes* const sums = sums_.data();
  for (int row = first; row < end; row += kGroup) {
    for (int i = 0; i < kPairs; ++i) {
      std::array<Pair, kGroup> sum{};
      std::size_t c = 0;
      if (x.size() % 2 == 1) {
        for (int j = 0; j < kGroup; ++j) sum[j] = *weight++ * x[0].pairs[i];
        c = 1;
      }
      for (; c < x.size(); c += 2, weight += kGroup + kGroup) {
        const Pair here = x[c].pairs[i];
        const Pair next = x[c + 1].pairs[i];
        for (int j = 0; j < kGroup; ++j) sum[j] += weight[j] * here + weight[kGroup + j] * next;
      }
      for (int j = 0; j < kGroup; ++j) sums[row + j].pairs[i] = sum[j];
    }
  }
}

}  // namespace leeway
