#pragma once

#include <cmath>

#include "assessment/assessment.hpp"
#include "support/lanes.hpp"

namespace leeway {

/// A year's fishing on any measure but the summed F. `Number` is a double or Lanes. `year` gives
///   by cell   start(c), fish at the start of the year; weight(c), theirs then;
///             left(c) and spared(c), those alive at its end, and those that would be if unfished
///   in all    dead_weight() and dead_numbers(), of all fishing
/// F at an age is ln(spared / left), which is Z - M, over all groups.
template <class Number, class Year>
Number measure_of_F(const Assessment& a, const Year& year) {
  using Kind = FMeasure::Kind;
  using std::log, std::max;
  const FMeasure& measure = a.management.F_measure;
  const int ages = a.ages(), cells = a.cells();
  const int first = measure.first_age - a.youngest_age, last = measure.last_age - a.youngest_age;
  const auto total = [&](int from, int to, auto value) {
    Number sum = 1e-100;  // so that a stock with no fish gives 0 or 1, and never 0 / 0
    for (int group = 0; group < cells; group += ages) {
      for (int c = group + from; c <= group + to; ++c) sum += value(c);
    }
    return sum;
  };
  const auto spared_over_left = [&](int from, int to) {
    return total(from, to, [&](int c) { return year.spared(c); }) /
           total(from, to, [&](int c) { return year.left(c); });
  };

  if (measure.kind == Kind::catch_over_biomass) {
    return year.dead_weight() /
           total(first, last, [&](int c) { return year.start(c) * year.weight(c); });
  }
  if (measure.kind == Kind::catch_over_numbers)
    return year.dead_numbers() / total(first, last, [&](int c) { return year.start(c); });
  if (measure.kind == Kind::weighted_mean_of_ages)
    return max(log(spared_over_left(first, last)), Number(0.0));
  // Logarithms are slow, so two ages share one. Their product cannot overflow.
  Number sum = 0.0;
  for (int age = first; age <= last; age += 2) {
    const Number ratio = spared_over_left(age, age);
    sum += log(age < last ? ratio * spared_over_left(age + 1, age + 1) : ratio);
  }
  return max(sum / (last - first + 1.0), Number(0.0));
}

/// Whether the measure is a share of the stock that is caught, so that u is F itself. For the
/// others, u = 1 - exp(-F).
inline bool is_harvest_rate(const FMeasure& measure) {
  return measure.kind == FMeasure::Kind::catch_over_biomass ||
         measure.kind == FMeasure::Kind::catch_over_numbers;
}

}  // namespace leeway
