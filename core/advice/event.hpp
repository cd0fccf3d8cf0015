#pragma once

#include "advice/advisor.hpp"

namespace leeway {

/// A metric in a year.
struct Column {
  Metric metric;
  int year = 0;
};

/// What biomass alone needs.
constexpr Needs kBiomassAlone{.F = false, .last_catch = false};

/// A column made ready for one assessment: it says whether the metric holds in a given future.
class Event {
 public:
  /// Throws InputError for a column that the assessment cannot answer.
  Event(Advisor& advisor, const Column& column, int settled_years = 0);

  /// The futures must reach this year.
  int last_year() const { return last_year_; }

  /// How many years' catches bear on it; at least the settled ones and the plan's first.
  int catch_years() const { return catch_years_; }

  /// Adds what it reads to the needs of futures that last so many years.
  void add_to(Needs& needs, int years) const {
    needs.F = needs.F || metric_.quantity != Quantity::B;
    needs.last_catch = needs.last_catch || catch_years_ >= years;
  }

  bool happens(const Futures& futures, int lane) const;

  /// The quantity, in the year that comes nearest to meeting the metric, and its threshold.
  std::pair<double, double> value_and_threshold(const Futures& futures, int lane) const;

 private:
  double value_in(const ProjectedYear& year, int lane) const;

  Metric metric_;
  Removals removals_;
  bool is_F_;                  ///< the quantity is F, or a u that is the same thing
  int first_offset_, offset_;  ///< the years looked at, counted from the assessment's
  int threshold_offset_ = 0;
  int last_year_, catch_years_;
  Eigen::ArrayXd threshold_;  ///< by draw; empty where it is a projected year's value
};

}  // namespace leeway
