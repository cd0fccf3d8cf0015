#pragma once

#include <span>
#include <vector>

#include "advice/event.hpp"
#include "advice/plan.hpp"
#include "advice/tally.hpp"

namespace leeway {

struct Cell {
  Probability probability;
  /// The next two cover the years whose catch bears on the cell, and at least the plan's first.
  double mean_catch = 0;  ///< tonnes a year really taken after any settled years, over the draws
  double shortfall = 0;   ///< the share of draws in which the cap bound in any of those years
  /// If the terms ask for them: the median of the metric's quantity, and of its ratio to the
  /// threshold. NaN otherwise, and for a threshold of 0.
  double value = kNotApplicable, ratio = kNotApplicable;
};

using DecisionRow = std::vector<Cell>;  ///< one per column

/// Builds one run's rows of a decision table from futures as the engine produces them.
class TableCounter {
 public:
  /// Throws InputError for a column that the assessment cannot answer.
  TableCounter(Advisor& advisor, std::span<const Column> columns, std::size_t rows,
               const Terms& terms = {});

  /// The futures must reach this year.
  int last_year() const { return last_year_; }

  /// Of futures that last so many years.
  Needs needs(int years) const;

  void add(const Futures& futures);
  Cell cell(std::size_t row, std::size_t column) const;

 private:
  struct Count {
    Tally events;
    double taken = 0;
    int fell_short = 0;
    Eigen::ArrayXd values{}, ratios{};  ///< by draw, if they are wanted
  };

  int draws_;
  int settled_years_;
  int last_year_;
  std::vector<Event> events_;
  std::vector<Count> counts_;        ///< by row, then column
  std::vector<Harvest> cumulative_;  ///< scratch, by year
};

/// A row from one counter per run. The runs' Monte Carlo errors are independent.
DecisionRow pooled_row(const Pool& pool, const std::vector<TableCounter>& counters, std::size_t row,
                       std::size_t columns);

/// One row per plan. Every row meets the same recruitment deviations.
std::vector<DecisionRow> decision_table(const Pool& pool, std::span<const Plan> plans,
                                        std::span<const Column> columns);

}  // namespace leeway
