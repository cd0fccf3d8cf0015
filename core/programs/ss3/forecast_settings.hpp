#pragma once

#include <set>

#include "programs/ss3/report.hpp"
#include "storage/import_log.hpp"

namespace leeway::ss3 {

/// How the run's forecast was set. Forecast-report.sso says what was really run, and forecast.ss
/// fills in what it leaves out. Whatever neither gives is absent.
struct ForecastSettings {
  /// The F that the forecast fishes at in full.
  enum class Rate { spr, msy, biomass_target, other };
  std::optional<Rate> rate;
  bool rate_is_certain = false;  ///< it is from the report, and not a file that may have changed

  std::optional<double> spr;  ///< the target spawning ratio

  struct Rule {
    /// 0 is no rule. In 1 and 3 the catch is straight in B, and in 2 and 4 F is. In 3 and 4 the
    /// buffer acts on the catch, and otherwise on F.
    std::optional<int> method;
    double upper = 0, lower = 0;   ///< as shares of unfished biomass
    std::map<int, double> buffer;  ///< from each of these years on
  };
  std::optional<Rule> rule;

  bool replaces_curve = false;  ///< by a recent mean, or a multiple of R0
  /// Year, season and fleet, as the files count them, of each catch that is given.
  std::set<std::array<int, 3>> fixed;

  double buffer_in(int year) const;
  /// How many of the first years have all their catch given. None, if that goes on to the end of a
  /// long forecast, which is then a scenario.
  int settled_years(const Report& report) const;
};

ForecastSettings read_forecast_settings(const Files& files, const File& report_file,
                                        const Report& report, ImportLog& log);

}  // namespace leeway::ss3
