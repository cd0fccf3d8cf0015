#pragma once

#include "fitting/model_file/vocabulary.hpp"
#include "text/table.hpp"

namespace leeway::native {

constexpr int kUnstated = -1;

/// A calendar year, an age, a position among the series, or a sex (1 female, 2 male, 0 both).
struct KeyValues : std::array<int, kKeys.size()> {
  KeyValues() : array() { fill(kUnstated); }
};

/// The keys that a table's headings may state, since it has no column for them.
using KeySet = std::array<bool, kKeys.size()>;

/// What a heading says of the numbers under it: "catch (kg)", "Survey cv", "F_10+", "X2015".
struct Meaning {
  KeyValues keys;
  bool is_plus = false;  ///< its age stands for older fish too
  int measure = 0;
  double factor = 1;  ///< from its unit to the model's
};

std::optional<Meaning> meaning_of(std::string_view heading, const TableKind& kind,
                                  const KeySet& open, const std::vector<std::string>& series);

/// A line is surely the header if it names a key's column and has a column of values.
HeaderTest header_test(const TableKind& kind, const std::vector<std::string>& series);

}  // namespace leeway::native
