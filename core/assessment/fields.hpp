#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "assessment/assessment.hpp"

namespace leeway {

enum class Shape { one, sex, fleet, sex_age, fleet_sex_age };

/// The values that a quantity may take, and how to say so.
struct Range {
  double lowest;
  double highest;
  std::string_view in_words;

  bool holds(double value) const { return value >= lowest && value <= highest; }
};

/// One of the Assessment's arrays, declared once for validation and for every file format.
struct Field {
  std::string_view name;
  DrawArray Assessment::*member;
  Shape shape;
  std::string_view meaning;
  Range range;
};

/// One of the History's series, likewise.
struct SeriesField {
  std::string_view name;
  Series History::*member;
  std::string_view meaning;
  Range range;
};

std::span<const Field> fields();
std::span<const SeriesField> series_fields();

/// The extent of each index, the last running fastest. A single value has none.
std::vector<int> extents(Shape shape, const Assessment& assessment);

int element_count(const std::vector<int>& extents);

/// "[sex, age]", or nothing for a single value.
std::string_view index_names(Shape shape);

/// "N[1,3]": an element as Stan and R write it, counted from 1.
std::string element_name(std::string_view name, const std::vector<int>& extents, int element);

}  // namespace leeway
