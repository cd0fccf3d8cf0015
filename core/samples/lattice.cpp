#include "samples/lattice.hpp"

#include <numbers>

#include "plausibility/samples.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway::samples {
namespace {

constexpr double kRadians = std::numbers::pi / 180;

/// Lambert's azimuthal projection, which keeps areas.
Point flattened(const Point& degrees, const Point& origin) {
  constexpr double kEarthRadius = 6371;
  const double east = (degrees[0] - origin[0]) * kRadians, north = degrees[1] * kRadians,
               middle = origin[1] * kRadians;
  const double towards = std::cos(north) * std::cos(east);
  const double scale =
      kEarthRadius *
      std::sqrt(
          2 / std::max(1 + std::sin(middle) * std::sin(north) + std::cos(middle) * towards, 1e-6));
  return {scale * std::cos(north) * std::sin(east),
          scale * (std::cos(middle) * std::sin(north) - std::sin(middle) * towards)};
}

}  // namespace

std::vector<Point> Map::places_of(Rows& rows) {
  const bool is_first = !in_degrees_;
  if (is_first) in_degrees_ = !rows.has(Field::x) && rows.has(Field::longitude);
  const Field east = *in_degrees_ ? Field::longitude : Field::x,
              north = *in_degrees_ ? Field::latitude : Field::y;
  rows.need(east);
  rows.need(north);
  const Values x = rows.numbers(east), y = rows.numbers(north);
  rows.drop_if([&](int row) { return std::isnan(x[row] + y[row]); }, "for want of a place");
  if (is_first && *in_degrees_) {
    // The mean longitude is taken as a direction, since a survey may cross the date line.
    double sines = 0, cosines = 0;
    for (const int row : rows.kept()) {
      sines += std::sin(x[row] * kRadians);
      cosines += std::cos(x[row] * kRadians);
      origin_[1] += y[row] / static_cast<double>(rows.kept().size());
    }
    origin_[0] = std::atan2(sines, cosines) / kRadians;
  }
  std::vector<Point> places(x.size());
  Point least{1e300, 1e300}, most{-1e300, -1e300};
  for (const int row : rows.kept()) {
    if (*in_degrees_ && std::abs(y[row]) > 90)
      rows.fail(row, north, "it is " + show(y[row]), "Give decimal degrees");
    places[row] = *in_degrees_ ? flattened({x[row], y[row]}, origin_) : Point{x[row], y[row]};
    for (const int k : {0, 1}) {
      least[k] = std::min(least[k], places[row][k]);
      most[k] = std::max(most[k], places[row][k]);
    }
  }
  for (const std::string& doubt :
       plausibility::doubts_about_extent(std::max(most[0] - least[0], most[1] - least[1]))) {
    if (!*in_degrees_) rows.note(doubt);
  }
  return places;
}

Lattice::Lattice(const std::vector<Point>& places, std::optional<double> spacing,
                 int usual_vertices, int fields) {
  constexpr double kMostEffects = 60'000;
  if (spacing) lay_out(places, *spacing);
  // Sides shrink from far too large, for as long as the vertices are few and the squares hold
  // places.
  constexpr std::array kRound{7.5, 5.0, 3.0, 2.5, 2.0, 1.5, 1.0};
  for (int step = 0; !spacing && step < 7 * std::ssize(kRound); ++step) {
    const double before = spacing_;
    const int decade = step / static_cast<int>(kRound.size());
    lay_out(places, tidy(kRound[step % kRound.size()] * std::pow(10, 5 - decade)));
    if (step == 0 || (size() <= usual_vertices && 1.0 * size() * fields <= kMostEffects / 3))
      continue;
    lay_out(places, before);
    break;
  }
  if (1.0 * size() * fields <= kMostEffects) return;
  throw InputError(
      "a spacing of " + show(spacing_) + " km",
      "it gives " + std::to_string(size()) + " vertices in each of " + counted(fields, "field"),
      "Choose a wider one, so that there are at most 60,000 in all");
}

Lattice::Corner Lattice::square_of(const Point& place) const {
  return {static_cast<std::int64_t>(std::floor(place[0] / spacing_)),
          static_cast<std::int64_t>(std::floor(place[1] / spacing_))};
}

void Lattice::lay_out(const std::vector<Point>& places, double spacing) {
  spacing_ = spacing;
  vertices_.clear();
  mesh_ = {};
  std::set<Corner> held, squares;
  for (const Point& place : places) held.insert(square_of(place));
  for (const auto& [i, j] : held) {
    for (int k = 0; k < 9; ++k) squares.emplace(i + k / 3 - 1, j + k % 3 - 1);
  }
  const auto vertex = [&](std::int64_t i, std::int64_t j) {
    const auto [at, is_new] = vertices_.try_emplace({i, j}, size());
    if (is_new)
      mesh_.vertices.push_back(
          {spacing * static_cast<double>(i), spacing * static_cast<double>(j)});
    return at->second;
  };
  for (const auto& [i, j] : squares) {
    mesh_.triangles.push_back({vertex(i, j), vertex(i + 1, j), vertex(i + 1, j + 1)});
    mesh_.triangles.push_back({vertex(i, j), vertex(i + 1, j + 1), vertex(i, j + 1)});
  }
}

void Lattice::interpolate(const Point& place, int first, mixed::Design& row) const {
  const auto [i, j] = square_of(place);
  const double east = place[0] / spacing_ - static_cast<double>(i),
               north = place[1] / spacing_ - static_cast<double>(j);
  row.add(first + vertices_.at({i, j}), 1 - std::max(east, north));
  row.add(first + vertices_.at(east > north ? Corner{i + 1, j} : Corner{i, j + 1}),
          std::abs(east - north));
  row.add(first + vertices_.at({i + 1, j + 1}), std::min(east, north));
}

}  // namespace leeway::samples
