#pragma once

#include <Eigen/Core>
#include <string>
#include <vector>

// The data that a model is fitted to, in the units of its files. Gears and sexes count from 1, and
// sex 0 means both.

namespace leeway {

struct CatchRow {
  int year, gear, sex;
  double weight;
};

struct IndexRow {
  int year;
  double value;
  double cv;
  double timing;  ///< the part of the year's mortality that comes first
};

struct IndexSeries {
  enum class Unit { numbers, biomass, spawning_biomass };

  std::string name;
  int gear = 0;  ///< whose selectivity it has
  Unit unit = Unit::biomass;
  std::vector<IndexRow> rows;
};

struct AgeRow {
  int year;
  int sex;
  double sample_size;
  Eigen::ArrayXd proportions;  ///< by age, or by cell if the sexes share one composition
  int first_age = 0;           ///< younger fish are counted here; 0 if none are
  int last_age = 0;            ///< likewise older ones
};

/// Compositions of ages, or else of lengths.
struct AgeSeries {
  std::string name;
  int gear = 0;
  double weight = 1;  ///< multiplies every sample size
  std::vector<AgeRow> rows;
  Eigen::ArrayXd lengths{};  ///< the middle of each bin; empty for ages

  bool is_of_lengths() const { return lengths.size() > 0; }
  /// Its name among the terms of the objective.
  std::string term() const { return (is_of_lengths() ? "lengths: " : "ages: ") + name; }
};

/// A series that is left out keeps its place and loses its rows.
struct Observations {
  int first_year = 0;
  int last_year = 0;
  std::vector<std::string> gear_names;
  std::vector<CatchRow> catches;
  std::vector<IndexSeries> indices;
  std::vector<AgeSeries> age_series;

  int years() const { return last_year - first_year + 1; }

  /// Each row's year, counted from the first year of the model.
  template <class Row>
  std::vector<int> steps_of(const std::vector<Row>& rows) const {
    std::vector<int> steps;
    steps.reserve(rows.size());
    for (const Row& row : rows) steps.push_back(row.year - first_year);
    return steps;
  }

  /// Gear by year, for the first `gears`.
  Eigen::ArrayXXd catch_by_gear(int gears) const {
    Eigen::ArrayXXd table = Eigen::ArrayXXd::Zero(gears, years());
    for (const CatchRow& row : catches) table(row.gear - 1, row.year - first_year) += row.weight;
    return table;
  }

  /// Each of those gears' share of the latest catch that there was.
  Eigen::ArrayXd last_catch_shares(int gears) const {
    const Eigen::ArrayXXd table = catch_by_gear(gears);
    Eigen::ArrayXd latest = Eigen::ArrayXd::Ones(gears);
    for (const auto& year : table.colwise()) {
      if (year.sum() > 0) latest = year;
    }
    return latest / latest.sum();
  }
};

/// One number from each row, as a row.
template <class Row>
Eigen::ArrayXXd along(const std::vector<Row>& rows, double Row::*member) {
  Eigen::ArrayXXd values(1, rows.size());
  for (int i = 0; i < values.size(); ++i) values(i) = rows[i].*member;
  return values;
}

}  // namespace leeway
