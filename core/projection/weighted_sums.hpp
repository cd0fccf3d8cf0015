#pragma once

#include <span>
#include <vector>

#include "support/floats.hpp"
#include "support/small_count.hpp"

// These loops are shaped for the sixteen vector registers that browsers have on x86-64. A browser
// loads all that a pass of a loop needs before it does any of the arithmetic, so with a little more
// work in each, numbers spill to memory and the loop takes twice as long.

namespace leeway {

/// The sum over cells of weight[cell] x[cell].
inline Lanes weighted_sum(std::span<const Lanes> weight, std::span<const Lanes> x) {
  std::size_t c = x.size() % 2;
  Lanes sum = c == 1 ? weight[0] * x[0] : 0.0;
  for (; c < x.size(); c += 2) sum += weight[c] * x[c] + weight[c + 1] * x[c + 1];
  return sum;
}

/// The sum of a[j] b[j], added in halves so that the additions do not wait on each other.
template <class Vector, std::size_t kSize, std::size_t kFirst = 0, std::size_t kEnd = kSize>
[[gnu::always_inline]] inline Vector dot_of(const std::array<Vector, kSize>& a, const Vector* b) {
  if constexpr (kEnd == kFirst + 1) {
    return a[kFirst] * b[kFirst];
  } else {
    constexpr std::size_t kMiddle = (kFirst + kEnd) / 2;
    return dot_of<Vector, kSize, kFirst, kMiddle>(a, b) +
           dot_of<Vector, kSize, kMiddle, kEnd>(a, b);
  }
}

/// A fixed table of weights by row and cell, in Lanes or Floats. Rows are stored and used in
/// groups, so that each cell's number is loaded once for a whole group. `Rows` is their count as a
/// small constant, or else an int.
template <class Numbers, class Rows = int>
class WeightedSums {
 public:
  void resize(int rows, int cells) {
    const int groups = (rows + kWidest - 1) / kWidest;
    rows_ = rows;
    cells_ = cells;
    width_ = (rows + groups - 1) / groups;
    weights_.resize(static_cast<std::size_t>(rows) * kVectors * cells);
    if constexpr (!kIsFixed) sums_.resize(rows);
  }

  /// Sets a row to `weight(cell)`.
  template <class Function>
  void set_row(int row, Function weight) {
    const int first = row - row % width_, width = std::min(width_, rows_ - first), cells = cells_;
    Vector* at = &weights_[first * kVectors * cells + row - first];
    const std::ptrdiff_t stride = std::ptrdiff_t{cells} * width;
    for (int c = 0; c < cells; ++c, at += width) {
      const Numbers value = weight(c);
      for (int i = 0; i < kVectors; ++i) at[i * stride] = vectors_of(value)[i];
    }
  }

  /// sum[row] = sum over cells of weight[row, cell] x[cell]
  void compute(std::span<const Numbers> x) {
    by_group(0, rows_, [&](auto width, int row, int i, const Vector* weight) {
      std::array<Vector, width> sum{};
      const Numbers *at = x.data(), *end = at + x.size();
      for (const Numbers* odd = width > 4 ? end : at + x.size() % 2; at != odd; weight += width) {
        const Vector here = vectors_of(*at++)[i];
        for (int j = 0; j < width; ++j) sum[j] += weight[j] * here;
      }
      for (; width <= 4 && at != end; at += 2, weight += width + width) {
        const Vector here = vectors_of(at[0])[i], next = vectors_of(at[1])[i];
        for (int j = 0; j < width; ++j) sum[j] += weight[j] * here + weight[width + j] * next;
      }
      for (int j = 0; j < width; ++j) vectors_of(sums_[row + j])[i] = sum[j];
    });
  }

  const Numbers& operator[](int row) const { return sums_[row]; }

  /// Calls visit(cell, vector, sum) with the sum over rows of factor[row] weight[row, cell], for
  /// each vector of the lanes.
  template <class Function>
  [[gnu::always_inline]] void combine(const Numbers* factor, Function visit) {
    if (kIsFixed || rows_ == width_) return add_group(0, factor, nullptr, visit);
    const int last = add_all_but_last(factor);
    add_group(last, factor, partial_.data(), visit);
  }

 private:
  using Vector = VectorOf<Numbers>;
  static constexpr int kVectors = kVectorsIn<Numbers>, kWidest = 6;
  static constexpr bool kIsFixed = !std::is_same_v<Rows, int>;

  template <class Function>
  [[gnu::always_inline]] void by_group(int first, int end, Function visit) const {
    const auto group = [&](auto width, int row) __attribute__((always_inline)) {
#pragma clang loop unroll(disable)
      for (int i = 0; i < kVectors; ++i)
        visit(width, row, i, &weights_[(row * kVectors + i * width) * cells_]);
    };
    if constexpr (kIsFixed) {
      static_assert(Rows() <= kWidest);
      group(Rows(), 0);
    } else {
      for (int row = first; row < end; row += width_) {
        with_constant<1, kWidest>(
            std::min(width_, rows_ - row), [&](auto width) __attribute__((always_inline)) {
              group(width, row);
            });
      }
    }
  }

  template <class Start, class Function>
  [[gnu::always_inline]] void add_group(int first, const Numbers* factor, Start start,
                                        Function visit) const {
    by_group(first, first + 1,
             [=, cells = cells_](auto width, int row, int i, const Vector* weight) {
               std::array<Vector, width> own;
               for (int j = 0; j < width; ++j) own[j] = vectors_of(factor[row + j])[i];
               for (int c = 0; c < cells; ++c, weight += width) {
                 Vector sum = dot_of(own, weight);
                 if constexpr (!std::is_null_pointer_v<Start>) sum += vectors_of(start[c])[i];
                 visit(c, i, sum);
               }
             });
  }

  /// Into `partial_`. Returns the first row of the last group.
  [[gnu::noinline]] int add_all_but_last(const Numbers* factor) {
    partial_.resize(cells_);
    Numbers* out = partial_.data();
    const auto keep = [out](int c, int i, const Vector& sum) { vectors_of(out[c])[i] = sum; };
    add_group(0, factor, nullptr, keep);
    int row = width_;
    for (; row + width_ < rows_; row += width_) add_group(row, factor, out, keep);
    return row;
  }

  int rows_ = 0, cells_ = 0, width_ = 0;
  std::vector<Vector> weights_;  ///< by group, vector of lanes, cell and row within the group
  std::conditional_t<kIsFixed, std::array<Numbers, kWidest>, std::vector<Numbers>> sums_{};
  std::vector<Numbers> partial_;
};

template <int kCount>
using Exactly = std::integral_constant<int, kCount>;

}  // namespace leeway
