#pragma once

#include "inference/mixed/mixed_fit.hpp"
#include "samples/rows.hpp"

// What the spatial models share: places, and the mesh that they lie on.

namespace leeway::samples {

using Point = std::array<double, 2>;  ///< east and north, km

/// Puts tables on one flat map. They give km, or else all give degrees.
class Map {
 public:
  /// By row. Rows without a place are dropped.
  std::vector<Point> places_of(Rows& rows);

 private:
  std::optional<bool> in_degrees_;
  Point origin_{};  ///< longitude and latitude: the middle of the first table
};

/// Squares at multiples of their side: each that holds a place, and its eight neighbours. Each is
/// cut from south-west to north-east.
class Lattice {
 public:
  /// Without a `spacing`, it is the least round one that gives no more than `usual_vertices`.
  /// Throws InputError if so many `fields` on it would be too much to fit.
  Lattice(const std::vector<Point>& places, std::optional<double> spacing, int usual_vertices,
          int fields);

  double spacing() const { return spacing_; }
  const mixed::Mesh& mesh() const { return mesh_; }
  int size() const { return static_cast<int>(mesh_.vertices.size()); }
  using Corner = std::pair<std::int64_t, std::int64_t>;
  Corner square_of(const Point& place) const;
  /// Adds to a row the value at one of the places of the field that starts at the effect `first`.
  void interpolate(const Point& place, int first, mixed::Design& row) const;

 private:
  void lay_out(const std::vector<Point>& places, double spacing);

  double spacing_ = 0;
  std::map<Corner, int> vertices_;
  mixed::Mesh mesh_;
};

}  // namespace leeway::samples
