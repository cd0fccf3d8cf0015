#pragma once

#include <span>
#include <vector>

#include "support/floats.hpp"
#include "support/small_count.hpp"

// These loops are shaped for the sixteen vector registers that browsers have on x86-64: a little
// more work per pass, and running sums spill to memory and the loop takes twice as long.

namespace leeway {

/// The sum over cells of weight[cell] x[cell].
inline Lanes weighted_sum(std::span<const Lanes> weight, std::span<const Lanes> x) {
  std::size_t c = x.size() % 2;
  Lanes sum = c == 1 ? weight[0] * x[0] : 0.0;
  for (; c < x.size(); c += 2) sum += weight[c] * x[c] + weight[c + 1] * x[c + 1];
  return sum;
}

/// A fixed table of weights by row and cell, in Lanes or Floats. Rows are stored and used four at a
/// time, so that each cell's number is loaded once for four of them.
template <class Numbers>
class WeightedSums {
 public:
  static constexpr int kGroup = 4;

  void resize(int rows, int cells) {
    rows_ = rows;
    cells_ = cells;
    weights_.resize(static_cast<std::size_t>(rows) * kVectors * cells);
    sums_.resize(rows);
  }

  void set_weight(int row, int cell, const Numbers& weight) {
    const int first = row - row % kGroup, width = std::min(kGroup, rows_ - first);
    for (int i = 0; i < kVectors; ++i) {
      weights_[first * kVectors * cells_ + (i * cells_ + cell) * width + row - first] =
          vectors_of(weight)[i];
    }
  }

  /// sum[row] = sum over cells of weight[row, cell] x[cell], for the rows from `first`, which is a
  /// multiple of kGroup, up to but excluding `end`.
  [[gnu::noinline]] void compute(std::span<const Numbers> x, int first, int end) {
    by_group(first, end, [&](auto width, int row, int i, const Vector* weight) {
      std::array<Vector, width> sum{};
      std::size_t c = x.size() % 2;
      for (int j = 0; j < width && c == 1; ++j) sum[j] = *weight++ * vectors_of(x[0])[i];
      for (; c < x.size(); c += 2, weight += width + width) {
        const Vector here = vectors_of(x[c])[i], next = vectors_of(x[c + 1])[i];
        for (int j = 0; j < width; ++j) sum[j] += weight[j] * here + weight[width + j] * next;
      }
      for (int j = 0; j < width; ++j) vectors_of(sums_[row + j])[i] = sum[j];
    });
  }
  void compute(std::span<const Numbers> x) { compute(x, 0, rows_); }

  const Numbers& operator[](int row) const { return sums_[row]; }

  /// out[cell] = start[cell] + sum over rows of factor[row] weight[row, cell]. `out` may be
  /// `start`.
  [[gnu::noinline]] void combine(std::span<const Numbers> factor, std::span<const Numbers> start,
                                 std::span<Numbers> out) const {
    by_group(0, rows_, [&](auto width, int row, int i, const Vector* weight) {
      std::array<Vector, width> own;
      for (int j = 0; j < width; ++j) own[j] = vectors_of(factor[row + j])[i];
      const Numbers* from = row == 0 ? start.data() : out.data();
#pragma clang loop unroll_count(2)
      for (std::size_t c = 0; c < out.size(); ++c, weight += width) {
        Vector sum = vectors_of(from[c])[i];
        for (int j = 0; j < width; ++j) sum += own[j] * weight[j];
        vectors_of(out[c])[i] = sum;
      }
    });
  }

 private:
  using Vector = VectorOf<Numbers>;
  static constexpr int kVectors = kVectorsIn<Numbers>;

  template <class Function>
  void by_group(int first, int end, Function visit) const {
    for (int row = first; row < end; row += kGroup) {
      with_constant<1, kGroup>(rows_ - row, [&](auto width) {
        for (int i = 0; i < kVectors; ++i)
          visit(width, row, i, &weights_[(row * kVectors + i * width) * cells_]);
      });
    }
  }

  int rows_ = 0, cells_ = 0;
  std::vector<Vector> weights_;  ///< by group, vector of lanes, cell and row within the group
  std::vector<Numbers> sums_;
};

}  // namespace leeway
