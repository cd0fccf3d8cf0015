#pragma once

#include "samples/fish.hpp"

namespace leeway::samples {

/// Tonnes by year and then quarter, summed over a table's rows. A row with no quarter has 0.
std::map<int, std::map<int, double>> catch_by_quarter(Rows& rows);

struct CompositionOptions {
  std::optional<Span> ages;  ///< the last is a plus group; without them, those that were seen
  Values length_bins;        ///< lower edges, cm; with them the composition is of lengths
  // Each may be null.
  Rows* tows = nullptr;     ///< whose densities weight the tows
  Rows* strata = nullptr;   ///< whose areas weight the strata
  Rows* catches = nullptr;  ///< whose totals weight the quarters
};

/// With x the counts by sex and bin, C a unit's catch or density, K a level's whole catch or area,
/// and n the fish measured in that level:
///   y[level] = sum over units of C x, rescaled to add up to n;   p is in proportion to sum of K y
struct Compositions {
  struct Year {
    int year, units, fish;
    Eigen::ArrayXXd proportions;  ///< bin by sex, adding up to 1 over both
  };

  Compositions(Fish& fish, const CompositionOptions& options);

  Values bins;
  std::vector<Year> years;
  std::string weighting;  ///< in words
};

}  // namespace leeway::samples
