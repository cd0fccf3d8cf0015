#pragma once

#include <Eigen/Core>
#include <map>
#include <optional>

#include "biology/mortality.hpp"
#include "text/files.hpp"

// What Leeway takes from Stock Synthesis's Report.sso (docs/importing.md). Fish are in thousands
// and weights in kg. Arrays by cell start at age 0. "The year" is the first of the forecast.

namespace leeway::ss3 {

struct ReportYear {
  int year = 0;
  double B = 0, R = 0;
  Eigen::ArrayXd dead, retained;  ///< tonnes, by fleet
  Eigen::ArrayXd rate;            ///< by fleet: F, or under Pope's method the harvest rate
};

struct ReportFleet {
  int number = 0;
  std::string name;
  Eigen::ArrayXd dead;         ///< by cell: the share killed per unit of fishing rate
  Eigen::ArrayXd dead_weight;  ///< by cell: that times weight
};

struct Report {
  /// Throws InputError for a file that is damaged, or a model that Leeway cannot project.
  explicit Report(const File& file);

  /// The value of the parameter with this label, in lower case.
  std::optional<double> parameter(const std::string& label) const;

  /// Likewise, but throws InputError if there is none.
  double required(const std::string& label) const;

  int cells() const { return sexes * ages; }

  std::string path, version, data_file, control_file;
  Removals removals = Removals::baranov;
  int year = 0, sexes = 0, ages = 0;
  double B0 = 0, R0 = 0;
  std::vector<ReportYear> history, forecast;
  /// False for the report that an MCMC run leaves, in which the forecast is all zeros.
  bool has_forecast = false;

  std::map<std::string, double> parameters;
  Eigen::ArrayXd N;              ///< by cell, at the start of the year
  Eigen::ArrayXd recruit_share;  ///< by sex
  Eigen::ArrayXd M;              ///< by cell
  /// By female age: as listed for the year, and for the one before.
  std::vector<Eigen::ArrayXd> fecundities;
  /// Without a forecast, these have the forecast's selectivity and the last year's weights.
  std::vector<ReportFleet> fleets;
};

}  // namespace leeway::ss3
