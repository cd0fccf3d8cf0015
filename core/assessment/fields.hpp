#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "assessment/assessment.hpp"

namespace leeway {

/// The years for which an array may differ, from the first of the projection.
constexpr int kMaxBiologyYears = 101;

/// An array's indices. An annual stock's arrays have no index for the season.
enum class Shape {
  one,
  group,
  fleet,
  fleet_season,
  group_age,
  season_group_age,
  fleet_season_group_age,
  season_group_area_age
};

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
  /// It may have a leading index for the first projected years. The last of them then holds on.
  bool by_year = false;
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
std::vector<int> extents(Shape shape, const Assessment& assessment, int years = 1);

int element_count(const std::vector<int>& extents);

/// "[sex, age]", or nothing for a single value.
std::string index_names(Shape shape, const Assessment& assessment);

/// The number of years that the assessment's array has; 1 if it is the same in all.
int years_in(const Field& field, const Assessment& assessment);
/// The most that any array has, apart from recruit_factor.
int biology_years(const Assessment& assessment);
/// Whether the draws differ only in their numbers and their recruitment.
bool draws_share_biology(const Assessment& assessment);

/// "N[1,3]": an element as Stan and R write it, counted from 1.
std::string element_name(std::string_view name, const std::vector<int>& extents, int element);

}  // namespace leeway
