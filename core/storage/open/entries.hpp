#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "text/json.hpp"

namespace leeway::open_format {

/// One number of the open format: fixed in stock.json, or a column of draws.csv.
struct Entry {
  std::string name;          ///< N
  std::vector<int> indices;  ///< {1, 3} for N[1,3]
  std::string place;         ///< in stock.json, or the column's heading
  double fixed = 0;
  std::optional<int> column;
};

/// Splits "N[1,3]", "N.1.3" or "N.1.3." into name and indices. Anything else is all name.
Entry parse_entry_name(std::string_view text);

/// The name as Leeway spells it, if `name` is one of the format's values in any letter case.
std::optional<std::string> known_name(std::string_view name);

/// Every number under "values". A list adds an index from 1; an object's keys are years.
std::vector<Entry> fixed_entries(const JsonNode& values);

/// Where each element of an array with these `extents` comes from, the last index running
/// fastest. Indices of extent 1 may be left out. Returns nothing if the shapes differ.
std::optional<std::vector<const Entry*>> arrange(const std::vector<const Entry*>& entries,
                                                 const std::vector<int>& extents);

/// The largest of each index. Throws InputError if the entries differ in how many they have.
std::vector<int> extents_of(const std::vector<const Entry*>& entries);

}  // namespace leeway::open_format
