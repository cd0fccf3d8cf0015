#pragma once

#include <span>
#include <vector>

#include "advice/advisor.hpp"
#include "advice/tally.hpp"

namespace leeway {

/// A metric in a year.
struct Column {
  Metric metric;
  int year = 0;
};

struct Cell {
  Probability probability;
  /// The next two cover the years whose catch bears on the cell, and at least the first year.
  double mean_catch = 0;  ///< tonnes a year really taken, averaged over draws
  double shortfall = 0;   ///< the share of draws in which the cap bound in any of those years
};

using DecisionRow = std::vector<Cell>;  ///< one per column

/// Builds rows of a decision table from futures as the engine produces them.
class TableCounter {
 public:
  /// Throws InputError for a column that the assessment cannot answer.
  TableCounter(Advisor& advisor, std::span<const Column> columns, std::size_t rows);

  /// The futures must reach this year.
  int last_year() const { return last_year_; }

  void add(const Futures& futures);
  std::vector<DecisionRow> rows() const;

 private:
  struct Question {
    Metric metric;
    int offset;                ///< of the column's year from the first
    int last_catch_offset;     ///< the last year whose catch bears on it
    Eigen::ArrayXd threshold;  ///< by draw; empty where it is a projected year's value
  };
  struct Count {
    Tally events;
    double taken = 0;
    int fell_short = 0;
  };

  double value_of(Quantity quantity, const ProjectedYear& year, int lane) const;

  const Assessment& assessment_;
  int last_year_;
  std::vector<Question> questions_;
  std::vector<Count> counts_;        ///< by row, then column
  std::vector<Harvest> cumulative_;  ///< scratch, by year
};

/// One row per strategy. Every row meets the same recruitment deviations.
std::vector<DecisionRow> decision_table(Advisor& advisor, std::span<const Strategy> strategies,
                                        std::span<const Column> columns);

}  // namespace leeway
