#include "samples/climate_indices.hpp"

#include <algorithm>

#include "assessment/validate.hpp"
#include "samples/rows.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"
#include "text/numeral.hpp"

namespace leeway::samples {
namespace {

Likeness names_years(const std::vector<std::string>& cells) {
  const auto is_year = [](const std::string& cell) {
    return column_of(Field::year).name.factor_of(Heading(cell));
  };
  return cells.size() > 1 && std::any_of(cells.begin(), cells.end(), is_year) ? Likeness::sure
                                                                              : Likeness::none;
}

int whole_in(Table& table, int row, int column, int lowest, int highest) {
  const double value = table.number(row, column);
  if (value >= lowest && value <= highest && value == std::floor(value))
    return static_cast<int>(value);
  throw InputError(table.place(row, column), "it is " + show(value),
                   "Give a whole number from " + show(lowest) + " to " + show(highest));
}

/// Agencies' files mark a gap with -99.9, -999 or the like.
bool marks_a_gap(double value) {
  constexpr std::array kMarks{-9.9,  -9.99,  -99.0,  99.9,   99.99,
                              -99.9, -99.99, -999.0, -999.9, -9999.0};
  return std::find(kMarks.begin(), kMarks.end(), value) != kMarks.end();
}

}  // namespace

std::vector<ClimateIndex> read_climate_indices(const File& file, const std::vector<int>& months,
                                               Warnings& warnings) {
  Table table(file, names_years, "year,pdo,npgo", warnings);
  const std::optional<int> years = table.find(column_of(Field::year).name),
                           by_month = table.find(column_of(Field::month).name);
  if (!years) throw InputError(file.path, "it has no column year", "Add one");
  std::map<std::pair<int, int>, int> rows;  // by year and month
  for (int row = 0; row < table.rows(); ++row) {
    if (table.is_summary(row, *years)) {
      table.pass_over(row);
    } else if (!rows.emplace(std::pair{whole_in(table, row, *years, kFirstYear, kLastYear),
                                       by_month ? whole_in(table, row, *by_month, 1, 12) : 0},
                             row)
                    .second) {
      throw InputError(table.place(row, *years), "an earlier row is of the same time",
                       "Give one row for each, and a column for each index");
    }
  }
  const std::vector<int> season = by_month ? months : std::vector{0};
  const auto turn = std::is_sorted_until(season.begin(), season.end());

  std::vector<ClimateIndex> indices;
  for (int column = 0; column < table.columns(); ++column) {
    const auto is_number = [&](const auto& row) {
      return Numeral(table.text(row.second, column)).is_number();
    };
    if (table.is_used(column) || table.is_unnamed(column) ||
        std::none_of(rows.begin(), rows.end(), is_number))
      continue;
    table.use(column);
    ClimateIndex& index = indices.emplace_back(ClimateIndex{table.headings()[column], {}});
    std::map<int, std::pair<double, double>> sums;
    for (const auto& [when, row] : rows) {
      const auto month = std::find(season.begin(), season.end(), when.second);
      if (month == season.end() || table.is_missing(row, column)) continue;
      const double value = table.number(row, column);
      if (marks_a_gap(value) || std::abs(value) > 1e15) {
        table.note(show(value) + " in " + quote(index.name) +
                   " was taken to mark a missing value.");
        continue;
      }
      auto& [sum, count] = sums[when.first + (turn != season.end() && month < turn ? 1 : 0)];
      sum += value;
      ++count;
    }
    for (const auto& [year, own] : sums) {
      if (own.second >= 0.75 * static_cast<double>(season.size()))
        index.by_year[year] = own.first / own.second;
    }
  }
  table.finish();
  if (indices.empty())
    throw InputError(file.path, "it has no index",
                     "Give a column of numbers for each, beside the years");
  return indices;
}

}  // namespace leeway::samples
