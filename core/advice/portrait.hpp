#pragma once

#include <array>
#include <vector>

#include "advice/advisor.hpp"
#include "advice/distribution.hpp"

// What one run says about the stock, beyond its yearly history, for people to look at.

namespace leeway {

/// Where the stock stood against its MSY reference points. Draws with no MSY are left out, and
/// with no Bmsy or no Fmsy at all it is empty.
struct PhasePlot {
  struct Point {
    int year;
    double B_ratio;  ///< B / Bmsy
    double F_ratio;  ///< F / Fmsy
  };

  std::vector<Point> path;   ///< medians, in each year for which both B and F are known
  std::vector<Point> cloud;  ///< up to 500 draws in the last of those years
  /// The share of all draws in that year by quadrant: [B < Bmsy][F > Fmsy].
  std::array<std::array<double, 2>, 2> quadrants{};
};

PhasePlot phase_plot(Advisor& advisor);

/// Medians by age.
struct Schedules {
  std::vector<std::vector<double>> maturity;                  ///< by sex; empty if not given
  std::vector<std::vector<std::vector<double>>> selectivity;  ///< by fleet and sex
};

Schedules schedules(const Assessment& assessment);

struct YieldPoint {
  double effort;         ///< the fleets' summed F, as a multiple of that at each draw's own peak
  Distribution yield;    ///< tonnes a year in equilibrium
  Distribution biomass;  ///< of spawners, likewise
};

/// From no fishing to three times the effort at the peak, over at most 500 draws. Draws peak at
/// very different F, so on an axis of F their median would fall short of MSY. Empty with no curve.
std::vector<YieldPoint> yield_curve(Advisor& advisor);

}  // namespace leeway
