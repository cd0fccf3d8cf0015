#pragma once

#include "samples/fish.hpp"

namespace leeway::samples {

/// By row: 1 to 4, from a column of quarters or else of months.
Values quarters_of(Rows& rows);

/// A table's fish as they were taken: samples within units, a trip or a tow, within the levels of a
/// year, its quarters or its strata.
struct SamplingUnits {
  struct Sample {
    std::vector<int> rows;
    double catch_weight = kMissing;  ///< of its haul, kg
  };
  struct Unit {
    std::map<int, Sample> samples;

    /// Each haul's is counted once.
    double catch_weight() const;
  };
  using Level = std::map<int, Unit>;
  using Year = std::map<int, Level>;

  /// A unit is a trip if the table has them, or else a tow, or else a sample. Rows that lack what
  /// the others have are left out, and counted in a warning that is about `purpose`.
  SamplingUnits(const Fish& fish, const std::vector<int>& rows, const std::string& purpose);

  std::map<int, Year> years;
  std::optional<Field> unit_field;   ///< none if the table tells no units apart
  std::optional<Field> level_field;  ///< quarter for trips, and stratum for tows
  Labels units, strata;
  bool has_catches = false;
};

}  // namespace leeway::samples
