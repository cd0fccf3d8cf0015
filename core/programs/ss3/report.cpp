#include "programs/ss3/report.hpp"

#include "assessment/fields.hpp"
#include "assessment/validate.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway::ss3 {
namespace {

constexpr const char* kAsItWasWritten = "Use the report as Stock Synthesis wrote it";

class ReportReader {
 public:
  explicit ReportReader(Report& report)
      : r_(report), sections_(*report.sections), lines_(sections_.lines()) {}

  void read() {
    read_heading();
    read_seasons();
    read_time_series();
    read_parameters();
    read_derived();
    read_curve();
    read_recruits();
    read_fleets();
  }

 private:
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
    if (const auto line = sections_.setting({"data_file:"})) r_.data_file = line->words[1];
    if (const auto line = sections_.setting({"control_file:"})) r_.control_file = line->words[1];
  }

  /// Before 3.30.12 or so, spawning is at the start of its season unless the month is given.
  void read_seasons() {
    if (const auto line = sections_.setting({"season_durations:", "season_durations"})) {
      if (line->size() - 1 > kMaxSeasons) refuse_feature(*line, "more than 12 seasons");
      const Eigen::ArrayXd lengths = line->values(1, line->size() - 1);
      if (!(std::abs(lengths.sum() - 1) < 0.01 && lengths.minCoeff() >= 0.01))
        refuse_feature(*line,
                       "seasons that do not make up a year, as when seasons stand for years");
      r_.seasons.assign(lengths.begin(), lengths.end());
    }
    if (const auto time = sections_.setting({"spawn_timing_in_season:"})) {
      r_.spawn_time = time->value(1);
    } else if (const auto month = sections_.setting({"spawn_month:"});
               month && r_.seasons.size() == 1) {
      r_.spawn_time = (month->value(1) - 1) / 12;
    }
  }

  struct FleetColumns {
    int dead, retained, rate;
  };

  std::vector<FleetColumns> list_fleets(const Table& t) {
    std::vector<FleetColumns> columns;
    for (int column = 0; column < t.header.size(); ++column) {
      const std::string name = lower_case(t.header.words[column]);
      if (!name.starts_with("dead(b):_")) continue;
      const std::string fleet = name.substr(name.find('_') + 1);
      const double number = parse_number(fleet).value_or(0);
      if (number < 1 || number > 1000 || columns.size() == kMaxFleets) {
        refuse_feature(t.header, "more than " + std::to_string(kMaxFleets) +
                                     " fishing fleets, or one without a number");
      }
      r_.fleets.push_back({static_cast<int>(number), "Fleet " + fleet});
      columns.push_back({column, t.column({"retain(b):_" + fleet}),
                         t.column({"f:_" + fleet, "hrate:_" + fleet})});
    }
    if (columns.empty()) t.column({"dead(b):_1"});
    return columns;
  }

  /// The first area's rows bring in the years, one after another.
  ReportYear& year_of(const Line& row, int year) {
    if (r_.years.empty() || year == r_.last_year() + 1) {
      const Eigen::ArrayXd none = Eigen::ArrayXd::Zero(r_.fleet_count());
      r_.years.push_back({year, 0, 0, 0, 0, none, none,
                          Eigen::ArrayXXd::Zero(r_.season_count(), r_.fleet_count())});
    }
    if (year < r_.first_year() || year > r_.last_year())
      throw InputError(row.place(), "the years do not follow one another", "Use an undamaged copy");
    return r_.years[year - r_.first_year()];
  }

  /// It has a row for each area, year and season. B is in the spawning season only.
  void read_time_series() {
    const Table t = sections_.table("TIME_SERIES", {"era"});
    if (t.title.find({"pope's_approx"})) {
      r_.removals = Removals::midyear;
    } else if (!t.title.find({"continuous_f"})) {
      throw InputError(t.title.place(), "it names neither Pope's_approx nor Continuous_F",
                       kAsItWasWritten);
    }
    for (const std::string_view word : t.title.words) {
      if (lower_case(word).starts_with("biosmry_age:_"))
        r_.summary_age =
            static_cast<int>(std::clamp(parse_number(word.substr(13)).value_or(0), 0.0, 1e3));
    }
    const std::vector<FleetColumns> fleets = list_fleets(t);
    const int era = t.column({"era"}), B = t.column({"spawnbio"}), R = t.column({"recruit_0"});
    const int areas = t.column({"area"}), seasons = t.column({"seas"});
    const int years = t.column({"yr", "year"});
    const auto summary = t.header.find({"bio_smry"});
    const bool ends_in_buffer = t.header.has(t.header.size() - 1, "abc_buffer");
    for (const Line& row : t.rows) {
      if (!ends_in_buffer || row.size() != t.header.size() - 1) row.require_size(t.header.size());
      const int area = row.whole(areas) - 1, season = row.whole(seasons) - 1;
      if (area < 0 || area > r_.areas || area >= kMaxGroups || season < 0 ||
          season >= r_.season_count()) {
        throw InputError(row.place(), "the model has no such area or season", kAsItWasWritten);
      }
      r_.areas = std::max(r_.areas, area + 1);
      const auto amount = [&](int column) {
        const bool is_blank = row.has(column, "_") || row.has(column, "--") || row.has(column, "-");
        return is_blank ? 0 : row.value(column);
      };
      const double spawners = amount(B);
      if (row.has(era, "virg")) r_.B0 += spawners;
      if (!row.has(era, "time") && !row.has(era, "fore")) continue;

      ReportYear& year = year_of(row, row.whole(years));
      if (row.has(era, "time")) r_.year = std::max(r_.year, year.year + 1);
      if (row.has(era, "time") && spawners > 0) r_.spawn_season = season;
      year.B += spawners;
      year.R += amount(R);
      if (summary && season == 0) year.summary_biomass += row.value(*summary);
      for (int k = 0; k < r_.fleet_count(); ++k) {
        if (!(amount(fleets[k].dead) > 0)) continue;
        r_.fleets[k].area = area;
        year.dead[k] += row.value(fleets[k].dead);
        year.retained[k] += row.value(fleets[k].retained);
        year.rate(season, k) = row.value(fleets[k].rate);
      }
    }
    if (r_.year == 0)
      throw InputError(t.title.place(), "the time series has no past years", kAsItWasWritten);
    r_.lists_forecast = r_.has_forecast();
    if (r_.lists_forecast && !(r_.in(r_.year).B > 0)) r_.years.resize(r_.past_years());
    if (r_.last_year() - r_.year >= kMaxBiologyYears - 1)
      r_.years.resize(r_.past_years() + kMaxBiologyYears - 1);
  }

  void read_parameters() {
    const Table t = sections_.table("PARAMETERS", {"label"});
    const int labels = t.column({"label"}), values = t.column({"value"});
    for (const Line& row : t.rows) {
      // Some labels have blanks in them, but none of those that are needed.
      if (row.size() <= std::max(labels, values)) continue;
      const std::string label = lower_case(row.words[labels]);
      const auto value = parse_number(row.words[values]);
      if (!value) continue;
      if (label.starts_with("herm_")) refuse_feature(row, "fish that change sex");
      r_.parameters[label] = *value;
      if (label.starts_with("sr_") && label != "sr_ln(r0)") r_.curve_labels.push_back(label);
    }
  }

  void read_derived() {
    const auto words_after = [&](Names keys) {
      std::string words;
      const auto line = sections_.setting(keys);
      for (int i = 1; line && i < line->size(); ++i) words += lower_case(line->words[i]);
      return words;
    };
    r_.F_basis = words_after({"f_report_basis:", "f_std_report_basis:"});
    r_.depletion_basis = words_after({"b_ratio_denominator:"});
    if (!sections_.has("DERIVED_QUANTITIES")) return;
    for (int index = sections_.title("DERIVED_QUANTITIES") + 1; index < lines_.size(); ++index) {
      const Line line = lines_[index];
      std::string label = lower_case(line.words[0]);
      if (label.starts_with("mgparm_by_year") || label == "time_series") break;
      const auto number = [&](int at) {
        return at < line.size() ? parse_number(line.words[at]) : std::nullopt;
      };
      if (label.starts_with("spb_")) label.replace(0, 3, "ssb");
      if (const auto value = number(1))
        r_.derived_quantities.push_back({label, *value, number(2).value_or(0)});
    }
  }

  /// The curve's code follows "Function:", or stands before "# SR_Function".
  void read_curve() {
    const Report::Derived* virgin = r_.derived({"recr_virgin"});  // 0 in one report of 3.30.10
    r_.R0 =
        virgin != nullptr && virgin->value > 0 ? virgin->value : std::exp(r_.required("sr_ln(r0)"));
    const int title = sections_.title("SPAWN_RECRUIT");
    for (int index = title; index < std::min(title + 4, lines_.size()); ++index) {
      const Line line = lines_[index];
      const auto before = line.find({"function:", "sr_function:"});
      if (!before && !line.find({"sr_function"})) continue;
      switch (const int code = line.whole(before ? *before + 1 : 0)) {
        case 2: r_.curve = RecruitmentCurve::ricker; break;
        case 3: r_.curve = RecruitmentCurve::beverton_holt; break;
        case 4: r_.curve = RecruitmentCurve::mean; break;
        case 6: r_.curve = RecruitmentCurve::flat_top; break;
        case 7: r_.curve = RecruitmentCurve::survival; break;
        case 9: r_.curve = RecruitmentCurve::ricker_power; break;
        default:
          refuse_feature(line, "stock-recruit curve " + std::to_string(code) +
                                   (code == 5   ? " (hockey stick)"
                                    : code == 8 ? " (Shepherd)"
                                                : ""));
      }
      if (r_.curve_labels.size() < 2) r_.required("sr_sigmar"), r_.required("sr_bh_steep");
      return;
    }
    throw InputError(lines_[title].place(), "the section does not name its stock-recruit curve",
                     kAsItWasWritten);
  }

  /// The time series counts recruits as they settle. This table counts them by their parents' year.
  void read_recruits() {
    int index = sections_.title("SPAWN_RECRUIT");
    const int last = std::min(index + 120, lines_.size());
    while (index < last && !(lines_[index].find({"pred_recr"}) && lines_[index].find({"dev"})))
      ++index;
    if (index == last) return;
    const Table t{{}, lines_[index], {}};
    const int used = t.column({"pred_recr"}), expected = t.column({"with_regime", "with_env"});
    for (bool in_years = false; ++index < lines_.size();) {
      const Line row = lines_[index];
      if (!row.starts_with_number() || row.size() <= used) {
        if (in_years) return;
        continue;
      }
      in_years = true;
      const int year = row.whole(0);
      if (year < r_.first_year() || year > r_.last_year()) continue;
      r_.years[year - r_.first_year()].R = row.value(used);
      r_.years[year - r_.first_year()].expected_R = row.value(expected);
    }
  }

  /// 3.24 lists the names on a line. 3.30 has a table, whose rows at first ended in a comment.
  void read_fleets() {
    std::map<int, std::string> names;
    std::map<int, int> types;
    if (const auto line = sections_.setting({"fleet_names:"})) {
      for (int number = 1; number < line->size(); ++number) names[number] = line->words[number];
    }
    std::optional<int> type_column;
    for (int index = sections_.title("DEFINITIONS"), end = sections_.title("PARAMETERS");
         index < end; ++index) {
      const Line line = lines_[index];
      if (!line.starts_with_number()) {
        type_column = line.find({"fleet_name"}) ? line.find({"fleet_type"}) : std::nullopt;
      } else if (type_column) {
        names[line.whole(0)] = line.words.back();
        types[line.whole(0)] = line.whole(*type_column);
      } else if (line.size() > 2 && line.words[line.size() - 2].starts_with("Fleet:_")) {
        types.emplace(static_cast<int>(types.size()) + 1, line.whole(0));
      }
    }
    const Report::Derived* forecast = r_.derived({"forecatch_" + std::to_string(r_.year)});
    const bool counts_all =
        forecast != nullptr && r_.has_forecast() &&
        std::abs(forecast->value - r_.in(r_.year).dead.sum()) < 1e-4 * forecast->value;
    for (ReportFleet& fleet : r_.fleets) {
      if (names.contains(fleet.number)) fleet.name = names[fleet.number];
      const int type = types[fleet.number];
      const bool is_idle =
          !r_.has_forecast() || r_.in(r_.year).dead[&fleet - r_.fleets.data()] == 0;
      fleet.is_outside_tac = type == 4 || (type == 2 && (!counts_all || is_idle));
    }
  }

  Report& r_;
  const Sections& sections_;
  const Lines& lines_;
};

}  // namespace

const File* find_beside(const Files& files, std::string_view name, const File& report) {
  const File* above = nullptr;
  for (const File* file : find_files(files, name)) {
    const std::string folder = path_beside(*file, "");
    if (trim(file->bytes).empty()) continue;
    if (folder == path_beside(report, "")) return file;
    if (file->depth() + 1 == report.depth() && report.path.starts_with(folder)) above = file;
  }
  return above;
}

Report::Report(const File& file) : sections(std::make_shared<Sections>(file)), path(file.path) {
  ReportReader(*this).read();
}

std::optional<double> Report::parameter(const std::string& label) const {
  const auto found = parameters.find(label);
  return found == parameters.end() ? std::nullopt : std::optional(found->second);
}

double Report::required(const std::string& label) const {
  if (const auto value = parameter(label)) return *value;
  throw InputError(path, "the PARAMETERS section has no value for " + label, kAsItWasWritten);
}

const Report::Derived* Report::derived(const std::vector<std::string>& labels) const {
  for (const std::string& label : labels) {
    for (const Derived& quantity : derived_quantities) {
      if (quantity.label == label) return &quantity;
    }
  }
  return nullptr;
}

Eigen::ArrayXXd Report::effort(int when) const {
  Eigen::ArrayXXd own = in(when).rate;
  for (int s = 0; s < season_count() && removals == Removals::baranov; ++s)
    own.row(s) *= seasons[s];
  for (int k = 0; k < fleet_count(); ++k) {
    if (fleets[k].is_outside_tac) own.col(k) = 0;
  }
  return own;
}

Eigen::ArrayXd Report::catches(int when) const {
  Eigen::ArrayXd own = in(when).dead;
  for (int k = 0; k < fleet_count(); ++k) {
    if (fleets[k].is_outside_tac) own[k] = 0;
  }
  return own;
}

}  // namespace leeway::ss3
