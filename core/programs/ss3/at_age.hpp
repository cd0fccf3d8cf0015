#pragma once

#include <array>

#include "programs/ss3/report.hpp"

namespace leeway::ss3 {

/// The report's tables by age. A morph is one combination of sex, growth pattern, time of
/// settlement and platoon, and a group is a morph in an area. Arrays by cell start at age 0.
class AtAge {
 public:
  /// The report must outlive this.
  explicit AtAge(const Report& report);

  struct Morph {
    int number, sex, pattern, settlement;  ///< as the report counts them, from 1
  };

  int ages() const { return ages_; }
  int cells() const { return ages_ * group_count(); }
  int group_count() const { return static_cast<int>(groups.size()); }
  int sexes() const;

  std::vector<Group> groups;
  std::vector<Morph> morphs;  ///< of each group

  /// At the start of a season, with the recruits that settle in it.
  std::optional<Eigen::ArrayXd> numbers(int year, int season = 0) const;
  /// Likewise, but throws InputError if the report lacks them.
  Eigen::ArrayXd required_numbers(int year, int season = 0) const;
  /// A year, by cell. Where it is not listed by year, it is that of the last year of data, or with
  /// `latest` the last that the run computed.
  Eigen::ArrayXd M(int year, int season, bool latest = false) const;
  /// Kg on 1 January, where the report has it for that year; and for the last year of data.
  std::optional<Eigen::ArrayXd> weight(int year) const;
  std::optional<Eigen::ArrayXd> last_weight() const;
  /// By season, group, area and age; empty if fish stay where they are.
  Eigen::ArrayXd movement() const;

  /// One of AGE_SELEX's factors, in lower case, as last listed up to that year or else as first
  /// listed. For "fecund", give fleet and season 0; males then have zeros.
  std::optional<Eigen::ArrayXd> factor(const std::string& name, int fleet, int year,
                                       int season) const;
  /// The year of those rows.
  std::optional<int> year_listed(const std::string& name, int fleet, int year) const;
  /// The years that a forecast's selectivity is the mean of. Throws InputError if it does not say.
  std::pair<int, int> years_of_mean_selectivity() const;

 private:
  using ByYear = std::map<int, const Line*>;
  /// Rows by area, morph and season, all from 0.
  using ByGroup = std::map<std::array<int, 3>, ByYear>;

  void list_groups();
  void time_settlement();
  static ByGroup index_by_group(const Table& table);
  void index_factors();
  Eigen::ArrayXd by_age(const Table& table, const Line& row) const;
  std::optional<Eigen::ArrayXd> by_cell(const Table& table, const ByGroup& rows, int year,
                                        int season, bool or_earlier) const;

  const Report& r_;
  int ages_ = 0;
  Table numbers_, biomass_, mortality_, last_mortality_, selex_;
  ByGroup numbers_rows_, biomass_rows_, mortality_rows_;
  /// By name, then by fleet, morph and season.
  std::map<std::string, ByGroup> factors_;
};

}  // namespace leeway::ss3
