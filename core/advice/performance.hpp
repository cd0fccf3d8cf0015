#pragma once

#include <optional>
#include <vector>

#include "advice/pool.hpp"

namespace leeway {

/// The chance of each zone in a year: below the limit, between, and from the upper reference up.
/// They are NaN for a stock with no reference points.
struct Zones {
  int year;
  double critical, cautious, healthy;
};

/// Each run's limit and upper reference points, by draw.
class ZoneLines {
 public:
  explicit ZoneLines(const Pool& pool);

  bool empty() const { return limit_.empty(); }

  /// `biomass(run)` gives B in each of that run's draws.
  template <class Function>
  Zones zones(int year, Function biomass) const {
    if (empty()) return {year, kNotApplicable, kNotApplicable, kNotApplicable};
    const auto share_below = [&](const std::vector<Eigen::ArrayXd>& line) {
      return pool_.mean([&](std::size_t run) {
        return static_cast<double>((biomass(run) < line[run]).count()) /
               static_cast<double>(line[run].size());
      });
    };
    const double critical = share_below(limit_);
    const double unhealthy = share_below(upper_);
    return {year, critical, unhealthy - critical, 1 - unhealthy};
  }

 private:
  const Pool& pool_;
  std::vector<Eigen::ArrayXd> limit_, upper_;
};

/// By draw, 1 if any of the flags is set in the years from `first` up to but excluding `end`.
Eigen::ArrayXd in_any_year(const Eigen::ArrayXXd& flags, int first, int end);

/// Measures of the first `years` years of catch, in each draw. Only the shortfall takes in the
/// settled years, which must be fewer.
struct CatchMeasures {
  CatchMeasures(const Trajectories& futures, int years, int settled_years = 0);

  Eigen::ArrayXd mean_catch;   ///< tonnes a year
  Eigen::ArrayXd variability;  ///< the mean of |C[t] - C[t-1]| over the mean catch; 0 with none
  Eigen::ArrayXd closure;      ///< 1 if the fishery is closed in any of the years
  Eigen::ArrayXd shortfall;    ///< 1 if it meets the cap on fishing in any of them
};

/// Years from the first of `zones` until the healthy zone is at least as likely as not; 0 if it
/// already is, and nothing if it never is.
std::optional<int> years_to_rebuild(const std::vector<Zones>& zones);

}  // namespace leeway
