#include "advice/distribution.hpp"

#include <algorithm>
#include <span>

#include "support/sweep.hpp"

namespace leeway {
namespace {

/// As std::nth_element, which finishes the job. The splits before it have no branch that depends on
/// a value, since draws in no order would defeat any guess at one.
void put_in_place(double* first, double* wanted, double* last) {
  for (int splits = 0; splits < 24 && last - first > 12; ++splits) {
    const double a = *first, b = first[(last - first) / 2], c = last[-1];
    const double pivot = std::max(std::min(a, b), std::min(std::max(a, b), c));
    double* middle = first;
    for (double* at = first; at < last; ++at) {
      const double value = *at;
      *at = *middle;
      *middle = value;
      middle += value < pivot ? 1 : 0;
    }
    if (middle == first) break;  // the pivot is the least, and perhaps tied with many
    (wanted < middle ? last : first) = middle;
  }
  std::nth_element(first, wanted, last);
}

/// The one below and the one above each quantile.
using Ranks = std::array<Eigen::Index, 2 * kQuantileLevels.size()>;

/// Moves the values that might have one of these ranks to the front, makes the ranks those among
/// them, and returns their count. A histogram shows which of its bars the ranks fall in.
Eigen::Index keep_candidates(Eigen::ArrayXd& values, Ranks& ranks) {
  constexpr int kBars = 512;
  const int size = static_cast<int>(values.size());
  double* const data = values.data();
  Lanes low = data[0], high = low, sum = 0.0;
  sweep(size, [&](auto at) {
    low = min(low, at(data));
    high = max(high, at(data));
    sum += at(data);
  });
  const double least = -largest(0.0 - low), scale = (kBars - 1) / (largest(high) - least);
  if (size < kBars / 2 || !(scale > 0 && scale < 1e300) || !all(sum * 0.0 < 1.0)) return size;

  // Adding 1.5 times 2^52 leaves the nearest whole number in the lowest bits.
  const auto bar_of = [=](double value) {
    return __builtin_bit_cast(std::uint64_t, (value - least) * scale + 0x1.8p52) % kBars;
  };
  std::array<int, kBars> counts{};
  for (int i = 0; i < size; ++i) ++counts[bar_of(data[i])];
  std::array<std::uint8_t, kBars> is_kept{};
  Eigen::Index below = 0, dropped = 0;
  // With so many values, no rank is below the one before.
  for (int bar = 0; Eigen::Index & rank : ranks) {
    for (; below + counts[bar] <= rank; below += counts[bar++])
      dropped += is_kept[bar] != 0 ? 0 : counts[bar];
    is_kept[bar] = 1;
    rank -= dropped;
  }
  Eigen::Index kept = 0;
  for (int i = 0; i < size; ++i) {
    const double value = data[kept] = data[i];
    kept += is_kept[bar_of(value)];
  }
  return kept;
}

/// Selection instead of a sort: each rank is sought only between those already in place.
void put_in_place(double* data, std::span<const Eigen::Index> sorted_ranks, Eigen::Index first,
                  Eigen::Index end) {
  if (sorted_ranks.empty() || first >= end) return;
  const std::size_t middle = sorted_ranks.size() / 2;
  const Eigen::Index rank = std::clamp(sorted_ranks[middle], first, end - 1);
  put_in_place(data + first, data + rank, data + end);
  put_in_place(data, sorted_ranks.first(middle), first, rank);
  put_in_place(data, sorted_ranks.subspan(middle + 1), rank + 1, end);
}

}  // namespace

Distribution distribution_of(Eigen::ArrayXd values) {
  Distribution result{values.mean(), {}};
  const auto position_of = [last = static_cast<double>(values.size() - 1)](std::size_t level) {
    return kQuantileLevels.at(level) * last;
  };
  Ranks ranks;
  for (std::size_t level = 0; level < kQuantileLevels.size(); ++level) {
    ranks[2 * level] = static_cast<Eigen::Index>(position_of(level));
    ranks[2 * level + 1] = static_cast<Eigen::Index>(std::ceil(position_of(level)));
  }
  const Eigen::Index kept = keep_candidates(values, ranks);
  Ranks sorted = ranks;
  std::sort(sorted.begin(), sorted.end());
  put_in_place(values.data(), sorted, 0, kept);
  for (std::size_t level = 0; level < kQuantileLevels.size(); ++level) {
    const double lower = values[ranks[2 * level]], upper = values[ranks[2 * level + 1]];
    const double fraction = position_of(level) - std::floor(position_of(level));
    result.quantiles.at(level) = lower + fraction * (upper - lower);
  }
  return result;
}

Distribution distribution_of_mixture(const std::vector<WeightedDraws>& parts) {
  Distribution result;
  std::vector<std::pair<double, double>> draws;  // value, weight
  for (const auto& [values, weight] : parts) {
    result.mean += weight * values.mean();
    for (const double value : values)
      draws.emplace_back(value, weight / static_cast<double>(values.size()));
  }
  std::sort(draws.begin(), draws.end());
  const auto gap_after = [&](std::size_t i) { return (draws[i].second + draws[i + 1].second) / 2; };
  const double span = 1 - (draws.front().second + draws.back().second) / 2;
  std::size_t i = 0;
  double position = 0;
  for (std::size_t level = 0; level < kQuantileLevels.size(); ++level) {
    const double aim = kQuantileLevels.at(level) * span;
    for (; i + 2 < draws.size() && position + gap_after(i) < aim; ++i) position += gap_after(i);
    result.quantiles.at(level) =
        draws[i].first + (aim - position) / gap_after(i) * (draws[i + 1].first - draws[i].first);
  }
  return result;
}

}  // namespace leeway
