#include "programs/ss3/report.hpp"

#include <array>

#include "assessment/validate.hpp"
#include "programs/ss3/lines.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway::ss3 {
namespace {

using std::to_string;

[[noreturn]] void refuse(const Line& line, const std::string& feature) {
  throw InputError(line.place(), "the model has " + feature + ", which Leeway does not support",
                   "Use a run without this, or write its results in the open format");
}

/// A section's title, the header of its table, and the rows.
struct Table {
  Line title, header;
  std::vector<Line> rows;

  int column(std::initializer_list<std::string_view> names) const {
    if (const auto found = header.find(names)) return *found;
    throw InputError(header.place(), "the table has no column " + std::string(*names.begin()),
                     "Use the report as Stock Synthesis wrote it");
  }
};

class Reader {
 public:
  Reader(const File& file, Report& report) : lines_(file), r_(report) {}

  void read() {
    read_heading();
    check_definitions();
    read_time_series();
    read_parameters();
    check_curve();
    read_numbers();
    read_mortality();
    read_selectivity();
    name_fleets();
  }

 private:
  int section(const std::string& keyword) const {
    if (const auto found = lines_.last_starting(lower_case(keyword))) return *found;
    throw InputError(r_.path + ", line " + to_string(lines_[lines_.size() - 1].number),
                     "the report ends without its " + keyword + " section",
                     "If it is cut off, use a complete copy; if not, run Stock Synthesis again "
                     "with detailed output (1) in the starter file");
  }

  /// The header is the first line after the title with one of `marks`. A row has a number at
  /// `numbered`, and the first line without one ends the table.
  Table table(const std::string& keyword, std::initializer_list<std::string_view> marks,
              int numbered = 0) const {
    int index = section(keyword);
    Table found{lines_[index], {}, {}};
    for (const int last = std::min(index + 12, lines_.size() - 1); found.header.words.empty();) {
      if (++index > last) {
        throw InputError(found.title.place(), "the " + keyword + " section has no table",
                         "Use a complete copy of the report");
      }
      if (lines_[index].find(marks)) found.header = lines_[index];
    }
    while (++index < lines_.size()) {
      Line row = lines_[index];
      if (row.size() <= numbered || !parse_number(row.words[numbered])) return found;
      found.rows.push_back(std::move(row));
    }
    throw InputError(lines_[index - 1].place(),
                     "the report is cut off in its " + keyword + " section",
                     "Use a complete copy of it");
  }

  /// What follows a word such as "Data_File:" at the start of a line.
  std::optional<Line> setting(std::string_view key) const {
    const auto found = lines_.last_starting(key);
    return found && lines_[*found].size() > 1 ? std::optional(lines_[*found]) : std::nullopt;
  }

  void read_heading() {
    for (int index = 0; index < std::min(lines_.size(), 5) && r_.version.empty(); ++index) {
      const std::string_view word = lines_[index].words[0];
      if (lower_case(word).starts_with("#v3."))
        r_.version = word.substr(2, word.find_first_of(";-") - 2);
    }
    if (!r_.version.starts_with("3.24") && !r_.version.starts_with("3.30")) {
      throw InputError(r_.path + ", line 1",
                       r_.version.empty() ? "it does not give a version of Stock Synthesis"
                                          : "the version is " + quote(r_.version),
                       "Give a report of version 3.24 or 3.30");
    }
    if (const auto line = setting("data_file:")) r_.data_file = line->words[1];
    if (const auto line = setting("control_file:")) r_.control_file = line->words[1];
  }

  /// 3.24 states only the seasons here, so the tables are checked for the rest too.
  void check_definitions() const {
    constexpr std::array<std::pair<const char*, const char*>, 6> kMustBeOne{
        {{"n_areas:", "several areas"},
         {"n_seasons:", "several seasons"},
         {"n_seasons", "several seasons"},
         {"n_bio_patterns:", "several growth patterns"},
         {"n_platoons:", "several platoons"},
         {"spawn_month:", "spawning after 1 January"}}};
    for (int index = section("DEFINITIONS"), end = section("PARAMETERS"); index < end; ++index) {
      const Line line = lines_[index];
      for (const auto& [key, feature] : kMustBeOne) {
        if (line.has(0, key) && line.value(1) != 1) refuse(line, feature);
      }
    }
  }

  void read_time_series() {
    const Table t = table("TIME_SERIES", {"era"});
    if (t.title.find({"pope's_approx"})) {
      r_.removals = Removals::midyear;
    } else if (!t.title.find({"continuous_f"})) {
      throw InputError(t.title.place(), "it names neither Pope's_approx nor Continuous_F",
                       "Use the report as Stock Synthesis wrote it");
    }
    std::vector<int> dead, retained, rate;
    for (int column = 0; column < t.header.size(); ++column) {
      const std::string name = lower_case(t.header.words[column]);
      if (!name.starts_with("dead(b):_")) continue;
      const std::string fleet = name.substr(name.find('_') + 1);
      const double number = parse_number(fleet).value_or(0);
      if (number < 1 || number > 1000 || dead.size() == kMaxFleets) {
        refuse(t.header,
               "more than " + to_string(kMaxFleets) + " fishing fleets, or one without a number");
      }
      r_.fleets.push_back({static_cast<int>(number), "Fleet " + fleet, {}, {}});
      dead.push_back(column);
      retained.push_back(t.column({"retain(b):_" + fleet}));
      rate.push_back(t.column({"f:_" + fleet, "hrate:_" + fleet}));
    }
    if (dead.empty()) t.column({"dead(b):_1"});

    const int area = t.column({"area"}), season = t.column({"seas"}), era = t.column({"era"});
    const int year = t.column({"yr", "year"}), B = t.column({"spawnbio"}),
              R = t.column({"recruit_0"});
    for (const Line& row : t.rows) {
      if (row.whole(area) != 1) refuse(row, "several areas");
      if (row.whole(season) != 1) refuse(row, "several seasons");
    }
    const bool ends_in_buffer = t.header.has(t.header.size() - 1, "abc_buffer");
    for (const Line& row : t.rows) {
      if (!ends_in_buffer || row.size() != t.header.size() - 1) row.require_size(t.header.size());
      if (row.has(era, "virg")) std::tie(r_.B0, r_.R0) = std::pair{row.value(B), row.value(R)};
      if (!row.has(era, "time") && !row.has(era, "fore")) continue;
      const auto by_fleet = [&](const std::vector<int>& columns) {
        Eigen::ArrayXd values(columns.size());
        for (int k = 0; k < values.size(); ++k) values[k] = row.value(columns[k]);
        return values;
      };
      if (!r_.history.empty() && row.whole(year) != r_.history.front().year +
                                                        std::ssize(r_.history) +
                                                        std::ssize(r_.forecast)) {
        throw InputError(row.place(), "the years do not follow one another",
                         "Use an undamaged copy");
      }
      (row.has(era, "time") ? r_.history : r_.forecast)
          .push_back({row.whole(year), row.value(B), row.value(R), by_fleet(dead),
                      by_fleet(retained), by_fleet(rate)});
    }
    if (r_.history.empty() || r_.forecast.empty()) {
      throw InputError(t.title.place(), "the time series lacks its past or its forecast",
                       "Run Stock Synthesis again with a forecast of at least one year");
    }
    r_.year = r_.forecast.front().year;
    r_.has_forecast = r_.forecast.front().B > 0;
  }

  void read_parameters() {
    const Table t = table("PARAMETERS", {"label"});
    const int label = t.column({"label"}), value = t.column({"value"});
    for (const Line& row : t.rows) {
      // Some labels have blanks in them, but none of those that are needed.
      if (row.size() <= std::max(label, value)) continue;
      if (const auto number = parse_number(row.words[value]))
        r_.parameters[lower_case(row.words[label])] = *number;
    }
    if (!(r_.R0 > 0)) r_.R0 = std::exp(r_.required("sr_ln(r0)"));  // as in one report of 3.30.10
  }

  /// The curve's code follows "Function:", or stands before "# SR_Function".
  void check_curve() const {
    const int title = section("SPAWN_RECRUIT");
    for (int index = title; index < std::min(title + 4, lines_.size()); ++index) {
      const Line line = lines_[index];
      const auto before = line.find({"function:", "sr_function:"});
      if (!before && !line.find({"sr_function"})) continue;
      const int code = line.whole(before ? *before + 1 : 0);
      if (code == 3) return;
      refuse(line, code == 2 ? "a Ricker stock-recruit curve"
                             : "stock-recruit curve " + to_string(code) +
                                   " in place of Beverton-Holt (3)");
    }
    throw InputError(lines_[title].place(), "the section does not name its stock-recruit curve",
                     "Use the report as Stock Synthesis wrote it");
  }

  /// The values by age at the end of a row.
  Eigen::ArrayXd by_age(const Table& t, const Line& row) const {
    row.require_size(t.header.size());
    const int first = t.column({"0"});
    if (t.header.size() - first != r_.ages) t.header.require_size(first + r_.ages);
    return row.values(first, r_.ages);
  }

  /// The rows that `wanted` accepts, one for each sex in order, as an array by cell.
  template <class Predicate>
  Eigen::ArrayXd by_cell(const Table& t, const std::string& what, Predicate wanted) const {
    const int sex = t.column({"sex", "gender"});
    Eigen::ArrayXd values(r_.cells());
    int found = 0;
    for (const Line& row : t.rows) {
      if (!wanted(row)) continue;
      if (found == r_.sexes || row.whole(sex) != found + 1)
        refuse(row, "several platoons or settlement events");
      values.segment(static_cast<Eigen::Index>(found++) * r_.ages, r_.ages) = by_age(t, row);
    }
    if (found == r_.sexes) return values;
    throw InputError(t.title.place(), "the section lacks " + what,
                     "Use a complete copy of the report");
  }

  void read_numbers() {
    const Table t = table("NUMBERS_AT_AGE", {"beg/mid"});
    r_.ages = t.header.size() - t.column({"0"});
    if (r_.ages < 2 || r_.ages > kMaxAges + 1)
      refuse(t.header, "one age, or ages above " + to_string(kMaxAges));
    const int pattern = t.column({"bio_pattern"}), sex = t.column({"sex", "gender"});
    for (const Line& row : t.rows) {
      if (row.whole(pattern) != 1) refuse(row, "several growth patterns");
      r_.sexes = std::max(r_.sexes, row.whole(sex) == 2 ? 2 : 1);
    }
    const int year = t.column({"yr", "year"}), timing = t.column({"beg/mid"});
    const auto numbers_in = [&](int when) {
      return by_cell(t, "the numbers of " + to_string(when), [&](const Line& row) {
        return row.whole(year) == when && row.has(timing, "b");
      });
    };
    r_.N = numbers_in(r_.year);
    const Eigen::ArrayXd recruits = numbers_in(r_.year - 1)(Eigen::seqN(0, r_.sexes, r_.ages));
    if (!(std::abs(recruits.sum() / r_.history.back().R - 1) < 1e-3)) {
      refuse(t.title, "recruits that do not enter at age 0 on 1 January");
    }
    r_.recruit_share = recruits / recruits.sum();
  }

  /// Recent versions list M by year. Before them, some add a table for the last year.
  void read_mortality() {
    const bool has_last = lines_.last_starting("natural_mortality_endyr").has_value();
    const Table t =
        table(has_last ? "Natural_Mortality_endyr" : "Natural_Mortality", {"bio_pattern"});
    const auto year = t.header.find({"yr"});
    int latest = 0;
    for (const Line& row : t.rows) {
      if (year && row.whole(*year) <= (r_.has_forecast ? r_.year : r_.year - 1))
        latest = std::max(latest, row.whole(*year));
    }
    r_.M = by_cell(t, "M for each sex",
                   [&](const Line& row) { return !year || row.whole(*year) == latest; });
  }

  /// The years after "With_MeanSel_From:".
  std::pair<int, int> years_of_mean_selectivity() const {
    const int title = section("AGE_SELEX");
    for (int index = title; index < std::min(title + 12, lines_.size()); ++index) {
      const Line line = lines_[index];
      const auto at = line.find({"with_meansel_from:"});
      if (!at || *at + 3 >= line.size()) continue;
      Line years = line;
      years.words[*at + 3] = line.words[*at + 3].substr(0, line.words[*at + 3].find(';'));
      const int first = years.whole(*at + 1), last = years.whole(*at + 3);
      if (first >= r_.history.front().year && first <= last && last < r_.year) return {first, last};
    }
    throw InputError(lines_[title].place(),
                     "it has no selectivity for the forecast, nor years to average",
                     "Add the Report.sso of the optimisation run");
  }

  void read_selectivity() {
    const Table t = table("AGE_SELEX", {"factor"}, 2);
    const int fleet = t.column({"fleet"}), year = t.column({"yr", "year"});
    // A factor's rows are listed in the years in which they change. Fleet 0 stands for none.
    const auto rows_at = [&](std::string_view factor, int number, int when) {
      const auto is_own = [=](const Line& row) {
        return row.has(0, factor) && (number == 0 || row.whole(fleet) == number);
      };
      int latest = 0;
      for (const Line& row : t.rows) {
        if (is_own(row) && row.whole(year) <= when) latest = std::max(latest, row.whole(year));
      }
      return [=](const Line& row) { return is_own(row) && row.whole(year) == latest; };
    };
    for (const int when : {r_.year, r_.year - 1}) {
      const auto row = std::find_if(t.rows.begin(), t.rows.end(), rows_at("fecund", 0, when));
      if (row != t.rows.end()) r_.fecundities.push_back(by_age(t, *row));
    }
    for (ReportFleet& one : r_.fleets) {
      const auto factor = [&](std::string_view name, int when) {
        return by_cell(t, std::string(name) + " for fleet " + to_string(one.number),
                       rows_at(name, one.number, when));
      };
      one.dead = factor("dead_nums", r_.year);
      one.dead_weight = factor("dead*wt", r_.year);
      if (r_.has_forecast) continue;
      const auto [first, last] = years_of_mean_selectivity();
      Eigen::ArrayXd mean = Eigen::ArrayXd::Zero(r_.cells());
      for (int when = first; when <= last; ++when)
        mean += factor("asel2", when) / (last - first + 1);
      const Eigen::ArrayXd change = mean / factor("asel2", r_.year - 1).max(1e-300);
      one.dead *= change;
      one.dead_weight *= change;
    }
  }

  /// 3.24 lists the names on a line, and 3.30 in the last column of a table.
  void name_fleets() {
    std::map<int, std::string> names;
    if (const auto line = setting("fleet_names:")) {
      for (int number = 1; number < line->size(); ++number) names[number] = line->words[number];
    }
    int index = section("DEFINITIONS");
    for (const int end = section("PARAMETERS"); index < end && !lines_[index].find({"fleet_name"});)
      ++index;
    for (const bool found = lines_[index].find({"fleet_name"}).has_value();
         found && ++index < lines_.size() && lines_[index].starts_with_number();) {
      names[lines_[index].whole(0)] = lines_[index].words.back();
    }
    for (ReportFleet& fleet : r_.fleets) {
      if (names.contains(fleet.number)) fleet.name = names[fleet.number];
    }
  }

  Lines lines_;
  Report& r_;
};

}  // namespace

Report::Report(const File& file) : path(file.path) { Reader(file, *this).read(); }

std::optional<double> Report::parameter(const std::string& label) const {
  const auto found = parameters.find(label);
  return found == parameters.end() ? std::nullopt : std::optional(found->second);
}

double Report::required(const std::string& label) const {
  if (const auto value = parameter(label)) return *value;
  throw InputError(path, "the PARAMETERS section has no value for " + label,
                   "Use the report as Stock Synthesis wrote it");
}

}  // namespace leeway::ss3
