#pragma once

#include "programs/ss3/report.hpp"
#include "storage/import_options.hpp"

namespace leeway::ss3 {

/// What differs between draws, with a column for each. A point estimate is one draw.
struct Draws {
  /// The report's own values. It must have a forecast.
  explicit Draws(const Report& report);

  int count() const { return static_cast<int>(N.cols()); }

  /// The draws' values of a parameter, or the report's one value where it was not estimated.
  Eigen::ArrayXd parameter(const Report& report, const std::string& label) const;

  std::string path;         ///< of the file that has N
  std::vector<int> lines;   ///< of each draw in that file; none for a point estimate
  Eigen::ArrayXXd N;        ///< by cell, at the start of the first forecast year
  Eigen::ArrayXXd B, R;     ///< by year, through the forecast
  Eigen::ArrayXXd catches;  ///< dead tonnes, by forecast year
  Eigen::ArrayXd B0, R0;
  std::map<std::string, Eigen::ArrayXd> estimated;  ///< biological parameters, by label
};

/// The posterior_vectors.sso that holds a chain, or null. Those that an optimisation leaves hold
/// none.
const File* find_chain(const Files& files, Warnings& warnings);

/// Reads that file and the two beside it.
Draws read_posterior(const File& vectors, const Files& files, const Report& report,
                     const ImportOptions& options, ImportLog& log);

}  // namespace leeway::ss3
