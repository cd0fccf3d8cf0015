#include "advice/distribution.hpp"

#include <algorithm>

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

}  // namespace

Distribution distribution_of(Eigen::ArrayXd values) {
  Distribution result{values.mean(), {}};
  double* const data = values.data();
  const auto rank_of = [&](int level) {
    return kQuantileLevels.at(level) * static_cast<double>(values.size() - 1);
  };
  const auto at = [&](int level) { return data + static_cast<Eigen::Index>(rank_of(level)); };

  // Selection instead of a sort: each quantile is sought only between those already in place.
  struct Step {
    int level, placed_below, placed_above;
  };
  constexpr int kNone = -1;
  constexpr std::array<Step, 7> kSteps{{{3, kNone, kNone},
                                        {2, kNone, 3},
                                        {1, kNone, 2},
                                        {0, kNone, 1},
                                        {4, 3, kNone},
                                        {5, 4, kNone},
                                        {6, 5, kNone}}};
  double* const end = data + values.size();
  for (const Step& step : kSteps) {
    double* first = step.placed_below == kNone ? data : at(step.placed_below) + 1;
    double* last = step.placed_above == kNone ? end : at(step.placed_above);
    if (first <= at(step.level) && at(step.level) < last) {
      put_in_place(first, at(step.level), last);
    }
  }

  for (int level = 0; level < static_cast<int>(kQuantileLevels.size()); ++level) {
    double* lower = at(level);
    const double fraction = rank_of(level) - static_cast<double>(lower - data);
    double upper = *lower;
    if (fraction > 0) {
      const bool bounded =
          level + 1 < static_cast<int>(kQuantileLevels.size()) && at(level + 1) > lower;
      upper = *std::min_element(lower + 1, bounded ? at(level + 1) + 1 : end);
    }
    result.quantiles.at(level) = *lower + fraction * (upper - *lower);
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
