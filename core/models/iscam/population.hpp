#pragma once

#include "models/iscam/parameters.hpp"

namespace leeway::iscam {

/// Growth and maturity, which are data in iSCAM and so the same in every draw.
struct Biology {
  explicit Biology(const Inputs& inputs);

  Eigen::ArrayXd ages;
  Eigen::ArrayXd length;    ///< by cell
  Eigen::ArrayXd maturity;  ///< by cell
  /// Cell by year, through the year after the last, which has the projection's mean weights.
  Eigen::ArrayXXd weight;

  Eigen::ArrayXd mean_weight() const { return weight.col(weight.cols() - 1); }
};

/// One draw's history. Years count from the first, in the units of the input files.
struct Population {
  Population(const Inputs& inputs, const Biology& biology, const Parameters& parameters);

  Eigen::ArrayXXd N;            ///< cell by year, at its start, through the year after the last
  Eigen::ArrayXXd M;            ///< cell by year
  Eigen::ArrayXXd Z;            ///< cell by year
  Eigen::ArrayXd F;             ///< by year: the sum over gears, for the sex that is fished harder
  Eigen::ArrayXd R;             ///< by year, both sexes
  Eigen::ArrayXd B;             ///< by year, through the year after the last, which has no fishing
  Eigen::ArrayXXd selectivity;  ///< cell by gear, in the last year
  StockRecruit<double> stock_recruit;

  /// M by cell, averaged over `years` of the calendar.
  Eigen::ArrayXd mean_M(const Data& data, YearRange years) const {
    return M.middleCols(years.first - data.first_year, years.last - years.first + 1)
        .rowwise()
        .mean();
  }
};

}  // namespace leeway::iscam
