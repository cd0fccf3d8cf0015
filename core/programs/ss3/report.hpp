#pragma once

#include <map>
#include <memory>

#include "assessment/assessment.hpp"
#include "programs/ss3/sections.hpp"

// What Leeway takes from Stock Synthesis's Report.sso, apart from its tables by age
// (docs/stock-synthesis.md). Fish are in thousands and weights in kg. "The year" is the first after
// the data, in which any forecast starts.

namespace leeway::ss3 {

struct ReportYear {
  int year = 0;
  double B = 0;
  double R = 0;  ///< spawned in this year, whenever they settle
  /// What the run expected of them before any deviation, with its regime; 0 if it does not say.
  double expected_R = 0;
  double summary_biomass = 0;     ///< on 1 January; 0 if it does not say
  Eigen::ArrayXd dead, retained;  ///< tonnes, by fleet
  Eigen::ArrayXXd rate;  ///< season by fleet: F a year, or under Pope's method the harvest rate
};

struct ReportFleet {
  int number = 0;
  std::string name;
  int area = 0;
  bool is_outside_tac = false;  ///< a bycatch or a predator, left out of the forecast's catch
};

/// The file of this name in the report's folder, or else in the one above it, as for an MCMC run's
/// report; null if there is none. Those in other folders belong to other runs.
const File* find_beside(const Files& files, std::string_view name, const File& report);

struct Report {
  /// Throws InputError for a file that is damaged, or a model that Leeway cannot project.
  explicit Report(const File& file);

  /// The value of the parameter with this label, in lower case.
  std::optional<double> parameter(const std::string& label) const;
  /// Likewise, but throws InputError if there is none.
  double required(const std::string& label) const;

  struct Derived {
    std::string label;  ///< in lower case, with 3.24's spb_ as ssb_
    double value = 0, sd = 0;
  };
  /// The first of these derived quantities that the report has, or null.
  const Derived* derived(const std::vector<std::string>& labels) const;

  const ReportYear& in(int when) const { return years.at(when - years.front().year); }
  int first_year() const { return years.front().year; }
  int last_year() const { return years.back().year; }
  int past_years() const { return year - first_year(); }
  int season_count() const { return static_cast<int>(seasons.size()); }
  int fleet_count() const { return static_cast<int>(fleets.size()); }

  /// A year's fishing by the fleets in the TAC: F times the season's length, or the harvest rate.
  Eigen::ArrayXXd effort(int when) const;
  /// Their dead catch, by fleet.
  Eigen::ArrayXd catches(int when) const;

  std::shared_ptr<const Sections> sections;
  std::string path, version, data_file, control_file;
  Removals removals = Removals::baranov;
  int year = 0;
  std::vector<double> seasons{1};  ///< their lengths
  int spawn_season = 0;
  double spawn_time = 0;  ///< years into that season
  int areas = 1;
  int summary_age = 0;  ///< the youngest in the summary biomass
  std::vector<ReportFleet> fleets;

  double B0 = 0, R0 = 0;  ///< virgin
  RecruitmentCurve curve = RecruitmentCurve::beverton_holt;
  std::vector<std::string> curve_labels;  ///< of its parameters after ln(R0)

  std::vector<ReportYear> years;  ///< past, then forecast
  /// An MCMC run's report lists forecast years, and leaves them all zero. They are not in `years`.
  bool lists_forecast = false;
  bool has_forecast() const { return last_year() >= year; }

  std::map<std::string, double> parameters;
  std::vector<Derived> derived_quantities;  ///< in the report's order
  std::string F_basis, depletion_basis;     ///< as it words them, in lower case
};

}  // namespace leeway::ss3
