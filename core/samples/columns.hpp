#pragma once

#include <span>

#include "text/names.hpp"

// What analysts call the columns of their tables of fish, tows and catch (docs/preparing.md).

namespace leeway::samples {

/// Lengths are in cm, weights and catches in kg, depths and spreads in m, places in km, areas in
/// km2, and durations in hours.
enum class Field {
  year,
  month,
  quarter,
  date,
  survey,
  stratum,
  trip,
  tow,
  sample,
  vessel,
  locality,
  sex,
  age,
  length,
  weight,
  maturity,
  fish,
  mature,
  catch_weight,
  swept,
  distance,
  spread,
  duration,
  depth,
  x,
  y,
  latitude,
  longitude,
  area,
};

struct Column {
  ColumnName name;
  std::string_view usual;   ///< its heading in the docs, for messages
  std::string_view unit{};  ///< that is assumed where a heading states none
};

/// In the order of Field.
std::span<const Column> columns();

inline const Column& column_of(Field field) { return columns()[static_cast<int>(field)]; }

}  // namespace leeway::samples
