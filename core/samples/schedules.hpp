#pragma once

#include "samples/biology.hpp"

// Weight and maturity by age, as a model takes them.

namespace leeway::samples {

struct MeanWeight {
  int year;  ///< 0 in a table with no years
  Sex sex;
  int age, n;
  double weight, se;  ///< kg
};

/// The plain mean of each year, sex and age that has weighed fish. Any older than `plus_age` count
/// as that.
std::vector<MeanWeight> mean_weights(const Fish& fish, std::optional<int> plus_age);

/// The least-squares length-weight curve at the least-squares length of each age, with year 0.
/// Throws InputError if either curve is missing, or gives a fish no length.
std::vector<MeanWeight> weights_by_curves(const Fish& fish, const std::vector<SexBiology>& biology,
                                          Span ages);

/// The means in every year and age. A gap takes the mean of all years, or else the curves' weight.
std::vector<MeanWeight> weights_by_year(const Fish& fish, const std::vector<SexBiology>& biology,
                                        Span ages, Span years);

/// By age; empty if the chosen ogive was not fitted.
Values ogive_of(const SexBiology& biology, const BiologyOptions& options, Span ages);

}  // namespace leeway::samples
