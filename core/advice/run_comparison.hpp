#pragma once

#include <array>
#include <span>

#include "assessment/assessment.hpp"

namespace leeway {

/// One run's history in medians, to set beside those of the others.
struct RunHistory {
  int peel = 0;                ///< the years that it ends before the first run; 0 in a bridge
  double B0 = kNotApplicable;  ///< if it has none, `depletion` is empty
  std::vector<int> years;
  std::vector<double> B, depletion;
};

struct RunComparison {
  std::vector<RunHistory> runs;
  /// Mohn's (1999) rho for B, R and F: the mean over the peels of (peel - base) / base, in
  /// medians, at each peel's last year of data. It lacks a quantity that no peel has.
  std::map<std::string, double> mohns_rho;
};

/// The first run is the base.
RunComparison compare_runs(std::span<const Assessment> runs);

}  // namespace leeway
