#pragma once

#include <Eigen/Core>

#include "samples/rows.hpp"

namespace leeway::samples {

/// The columns of a table of fish, by its row. Lengths are in cm, and weights in kg.
struct Fish {
  /// With `pools_sexes`, or if no fish has a sex, all are of kBothSexes.
  Fish(Rows& table, bool pools_sexes);

  /// The kept rows of one of `sexes` that have all these values.
  std::vector<int> having(Sex of, std::initializer_list<const Values*> needed) const;

  Rows& rows;
  Values year, age, length, weight;
  std::vector<Sex> sex;
  std::vector<Sex> sexes;  ///< that there are, once those without one have been dropped
};

/// "female", "male" or "all".
const char* name_of(Sex sex);

/// The values of these rows.
Eigen::ArrayXd picked(const Values& values, const std::vector<int>& rows);

/// The values of the kept rows that have one.
Values given(const Rows& rows, const Values& values);

/// From the first to the last, both included.
struct Span {
  int first, last;
  int size() const { return last - first + 1; }
};

}  // namespace leeway::samples
