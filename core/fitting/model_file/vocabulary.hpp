#pragma once

#include <array>

#include "assessment/validate.hpp"
#include "text/names.hpp"

// What analysts call the model file's tables and their columns (docs/model-file.md).

namespace leeway::native {

/// What tells one value of a table from another. Each is a column, or is part of the headings.
enum Key { kYear, kOtherYear, kSeries, kSex, kAge };
constexpr std::array kKeys{kYear, kOtherYear, kSeries, kSex, kAge};

enum class Presence { never, optional, needed };

struct TableKind {
  std::string_view name;         ///< of its file, before ".csv"
  std::string_view other_names;  ///< their keys
  std::string_view example;      ///< its plainest header
  std::array<Presence, kKeys.size()> keys;
  bool fleets_only;
  /// The first `values` of these are forms of its values, and the rest go with a value.
  std::span<const ColumnName> measures;
  int values;
  bool by_length = false;  ///< its key kAge is a length

  /// Any larger number is a year.
  int largest_age() const { return by_length ? kFirstYear - 1 : kMaxAges; }
};

enum IndexMeasure { kIndexValue, kCv, kSe, kSeOfLog };
enum AgeMeasure { kProportion, kCount, kCountOrSize, kSampleSize };

extern const TableKind kCatchTable, kWeightTable, kIndexTable, kAgeTable, kCovarianceTable,
    kLengthTable, kMaturityTable;

ColumnName column_of(Key key, const TableKind& kind);

/// 1 female, 2 male or 0 both. Numbers are no answer, since programs differ on which sex is 1.
std::optional<int> sex_named(std::string_view key);

}  // namespace leeway::native
