#include "programs/ss3/at_age.hpp"

#include "assessment/validate.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway::ss3 {
namespace {

constexpr const char* kUseACompleteCopy = "Use a complete copy of the report";

int whole_or(const Table& t, const Line& row, Names names, int otherwise) {
  const auto column = t.header.find(names);
  return column ? row.whole(*column) : otherwise;
}

/// The last entry up to `year`, or else the first.
template <class Map>
auto latest_to(const Map& by_year, int year) {
  const auto after = by_year.upper_bound(year);
  return after == by_year.begin() ? after : std::prev(after);
}

}  // namespace

AtAge::AtAge(const Report& report)
    : r_(report), numbers_(r_.sections->table("NUMBERS_AT_AGE", {"beg/mid"})) {
  const Sections& sections = *r_.sections;
  ages_ = numbers_.header.size() - numbers_.column({"0"});
  if (ages_ < 2 || ages_ > kMaxAges + 1)
    refuse_feature(numbers_.header, "one age, or ages above " + std::to_string(kMaxAges));
  numbers_rows_ = index_by_group(numbers_);
  list_groups();
  time_settlement();
  if (sections.has("BIOMASS_AT_AGE")) {
    biomass_ = sections.table("BIOMASS_AT_AGE", {"beg/mid"});
    biomass_rows_ = index_by_group(biomass_);
  }
  // Recent versions list M by year. Before them, some add a table for the last year.
  mortality_ = sections.table("Natural_Mortality", {"bio_pattern"});
  if (sections.has("Natural_Mortality_endyr"))
    last_mortality_ = sections.table("Natural_Mortality_endyr", {"bio_pattern"});
  if (mortality_.header.find({"yr"})) mortality_rows_ = index_by_group(mortality_);
  selex_ = sections.table("AGE_SELEX", {"factor"}, 2);
  index_factors();
}

AtAge::ByGroup AtAge::index_by_group(const Table& t) {
  const int year = t.column({"yr", "year"}), timing = t.column({"beg/mid"});
  const int area = t.column({"area"}), season = t.column({"seas"});
  const int morph = t.column({"morph", "sex", "gender"});
  ByGroup rows;
  for (const Line& row : t.rows) {
    if (!row.has(timing, "b")) continue;
    rows[{row.whole(area) - 1, row.whole(morph) - 1, row.whole(season) - 1}][row.whole(year)] =
        &row;
  }
  return rows;
}

void AtAge::index_factors() {
  const int fleet = selex_.column({"fleet"}), year = selex_.column({"yr", "year"});
  const int season = selex_.column({"seas"}), morph = selex_.column({"morph"});
  for (const Line& row : selex_.rows) {
    const std::string name = lower_case(row.words[0]);
    const bool is_own = name != "fecund";
    factors_[name][{is_own ? row.whole(fleet) : 0, row.whole(morph) - 1,
                    is_own ? row.whole(season) - 1 : 0}][row.whole(year)] = &row;
  }
}

void AtAge::list_groups() {
  for (const auto& [key, by_year] : numbers_rows_) {
    if (key[2] != 0) continue;
    const Line& row = *by_year.begin()->second;
    const Morph morph{key[1] + 1, row.whole(numbers_.column({"sex", "gender"})),
                      row.whole(numbers_.column({"bio_pattern"})),
                      whole_or(numbers_, row, {"settlement", "birthseas"}, 1)};
    if (morph.sex < 1 || morph.sex > 2 || key[0] < 0 || key[0] >= r_.areas)
      throw InputError(row.place(), "the model has no such sex or area", "Use an undamaged copy");
    if (group_count() == kMaxGroups)
      refuse_feature(row, "more than " + std::to_string(kMaxGroups) + " morphs in all its areas");
    Group group{morph.sex - 1, key[0]};
    for (const Group& other : groups) {
      if (other.sex == group.sex && other.area == group.area) ++group.morph;
    }
    groups.push_back(group);
    morphs.push_back(morph);
  }
  if (groups.empty()) required_numbers(r_.year - 1);
}

/// 3.24 knows only the season of birth. Recruits that settle earlier in the year than spawning do
/// so in the next year.
void AtAge::time_settlement() {
  const bool has_table = r_.version.starts_with("3.30") && r_.sections->has("RECRUITMENT_DIST");
  const Table t = has_table ? r_.sections->table("RECRUITMENT_DIST", {"settle#"}) : Table();
  for (int g = 0; g < group_count(); ++g) {
    Group& group = groups[g];
    if (!has_table) group.settle_season = morphs[g].settlement - 1;
    for (const Line& row : t.rows) {
      if (row.whole(t.column({"settle_timing#"})) != morphs[g].settlement) continue;
      group.settle_season = row.whole(t.column({"seas"})) - 1;
      group.settle_time = row.value(t.column({"time_w/in_seas"}));
      group.settle_age = row.whole(t.column({"age"}));
      group.settle_delay = row.value(t.column({"settle_month"})) >= 13 ? 1 : 0;
    }
    if (group.settle_season < 0 || group.settle_season >= r_.season_count() ||
        group.settle_age < 0 || group.settle_age >= ages_ - 1 || !(group.settle_time >= 0)) {
      throw InputError(has_table ? t.title.place() : numbers_.title.place(),
                       "recruits settle at a time or an age that the model does not have",
                       "Use an undamaged copy");
    }
    if (std::pair{group.settle_season, group.settle_time + 1e-4} <
        std::pair{r_.spawn_season, r_.spawn_time})
      group.settle_delay = 1;
  }
}

int AtAge::sexes() const {
  return std::any_of(groups.begin(), groups.end(), [](const Group& g) { return g.sex == 1; }) ? 2
                                                                                              : 1;
}

/// The values by age at the end of a row.
Eigen::ArrayXd AtAge::by_age(const Table& t, const Line& row) const {
  row.require_size(t.header.size());
  const int first = t.column({"0"});
  t.header.require_size(first + ages_);
  return row.values(first, ages_);
}

std::optional<Eigen::ArrayXd> AtAge::by_cell(const Table& t, const ByGroup& rows, int year,
                                             int season, bool or_earlier) const {
  if (groups.empty()) return std::nullopt;
  Eigen::ArrayXd values(cells());
  for (int g = 0; g < group_count(); ++g) {
    const auto by_year = rows.find({groups[g].area, morphs[g].number - 1, season});
    if (by_year == rows.end()) return std::nullopt;
    const auto row = latest_to(by_year->second, year);
    if (row->first != year && !or_earlier) return std::nullopt;
    values.segment(static_cast<Eigen::Index>(g) * ages_, ages_) = by_age(t, *row->second);
  }
  return values;
}

std::optional<Eigen::ArrayXd> AtAge::numbers(int year, int season) const {
  return by_cell(numbers_, numbers_rows_, year, season, false);
}

Eigen::ArrayXd AtAge::required_numbers(int year, int season) const {
  if (const auto found = numbers(year, season)) return *found;
  throw InputError(numbers_.title.place(),
                   "the section lacks the numbers of " + std::to_string(year), kUseACompleteCopy);
}

Eigen::ArrayXd AtAge::M(int year, int season, bool latest) const {
  if (const auto by_year = by_cell(mortality_, mortality_rows_, year, season, true))
    return *by_year;
  const Table& t = latest || last_mortality_.rows.empty() ? mortality_ : last_mortality_;
  Eigen::ArrayXd values(cells());
  for (int g = 0; g < group_count(); ++g) {
    const Line* own = nullptr;
    for (const Line& row : t.rows) {
      if (row.whole(t.column({"bio_pattern"})) != morphs[g].pattern ||
          row.whole(t.column({"sex", "gender"})) != morphs[g].sex ||
          row.whole(t.column({"seas"})) != season + 1)
        continue;
      if (own == nullptr ||
          whole_or(t, row, {"settlement", "birthseas"}, 0) == morphs[g].settlement)
        own = &row;
    }
    if (own == nullptr)
      throw InputError(t.title.place(), "the section lacks M for each sex", kUseACompleteCopy);
    values.segment(static_cast<Eigen::Index>(g) * ages_, ages_) = by_age(t, *own);
  }
  return values;
}

std::optional<Eigen::ArrayXd> AtAge::weight(int year) const {
  const auto biomass = by_cell(biomass_, biomass_rows_, year, 0, false), fish = numbers(year);
  if (!biomass || !fish) return std::nullopt;
  return (*fish > 0).select(*biomass / *fish, 0);
}

std::optional<Eigen::ArrayXd> AtAge::last_weight() const {
  for (const char* title :
       {"Biology_at_age_in_endyr", "Biology_at_age_in_endyr_with_CV=f(LAA)",
        "Biology_at_age_in_endyr_with_CV=F(A)", "Biology_at_age_in_endyr_with_SD=F(LAA)",
        "Biology_at_age_in_endyr_with_SD=F(A)"}) {
    if (!r_.sections->has(title)) continue;
    const Table t = r_.sections->table(title, {"wt_beg"});
    Eigen::ArrayXd values = Eigen::ArrayXd::Zero(cells());
    for (const Line& row : t.rows) {
      const int age = row.whole(t.column({"int_age", "age"}));
      if (row.whole(t.column({"seas"})) != 1 || age < 0 || age >= ages_) continue;
      for (int g = 0; g < group_count(); ++g) {
        if (row.whole(t.column({"morph"})) == morphs[g].number)
          values[g * ages_ + age] = row.value(t.column({"wt_beg"}));
      }
    }
    return values;
  }
  return std::nullopt;
}

/// Some versions list the fish that stay too. They are what is left of 1.
Eigen::ArrayXd AtAge::movement() const {
  if (r_.areas == 1 || !r_.sections->has("MOVEMENT")) return {};
  const Table t = r_.sections->table("MOVEMENT", {"source_area"});
  const int routes = r_.season_count() * group_count() * r_.areas;
  Eigen::ArrayXXd shares = Eigen::ArrayXXd::Zero(ages_, routes);
  const auto route = [&](int season, int g, int area) {
    return (season * group_count() + g) * r_.areas + area;
  };
  for (const Line& row : t.rows) {
    const int season = row.whole(t.column({"seas"})) - 1,
              to = row.whole(t.column({"dest_area"})) - 1;
    const int from = row.whole(t.column({"source_area"})) - 1;
    if (season < 0 || season >= r_.season_count() || to < 0 || to >= r_.areas)
      throw InputError(row.place(), "the model has no such season or area",
                       "Use an undamaged copy");
    for (int g = 0; g < group_count() && from != to; ++g) {
      if (groups[g].area == from && morphs[g].pattern == row.whole(t.column({"gp", "gpattern"})))
        shares.col(route(season, g, to)) = by_age(t, row);
    }
  }
  if ((shares == 0).all()) return {};
  for (int season = 0; season < r_.season_count(); ++season) {
    for (int g = 0; g < group_count(); ++g) {
      const Eigen::ArrayXd leaving =
          shares.middleCols(route(season, g, 0), r_.areas).rowwise().sum();
      shares.col(route(season, g, groups[g].area)) = (1 - leaving).max(0);
    }
  }
  return shares.reshaped();
}

std::optional<Eigen::ArrayXd> AtAge::factor(const std::string& name, int fleet, int year,
                                            int season) const {
  if (!year_listed(name, fleet, year)) return std::nullopt;
  const ByGroup& rows = factors_.at(name);
  Eigen::ArrayXd values = Eigen::ArrayXd::Zero(cells());
  for (int g = 0; g < group_count(); ++g) {
    const auto by_year = rows.find({fleet, morphs[g].number - 1, season});
    if (by_year == rows.end()) {
      if (name == "fecund" && groups[g].sex == 1) continue;
      throw InputError(
          selex_.title.place(),
          "the section lacks " + name + " for morph " + std::to_string(morphs[g].number),
          kUseACompleteCopy);
    }
    values.segment(static_cast<Eigen::Index>(g) * ages_, ages_) =
        by_age(selex_, *latest_to(by_year->second, year)->second);
  }
  return values;
}

std::optional<int> AtAge::year_listed(const std::string& name, int fleet, int year) const {
  const auto rows = factors_.find(name);
  if (rows == factors_.end()) return std::nullopt;
  const auto by_year = rows->second.find({fleet, morphs.front().number - 1, 0});
  if (by_year == rows->second.end()) return std::nullopt;
  return latest_to(by_year->second, year)->first;
}

std::pair<int, int> AtAge::years_of_mean_selectivity() const {
  const Lines& lines = r_.sections->lines();
  const int title = r_.sections->title("AGE_SELEX");
  for (int index = title; index < std::min(title + 12, lines.size()); ++index) {
    Line line = lines[index];
    const auto at = line.find({"with_meansel_from:"});
    if (!at || *at + 3 >= line.size()) continue;
    line.words[*at + 3] = line.words[*at + 3].substr(0, line.words[*at + 3].find(';'));
    const int first = line.whole(*at + 1), last = line.whole(*at + 3);
    if (first >= r_.first_year() && first <= last && last < r_.year) return {first, last};
  }
  throw InputError(lines[title].place(),
                   "it has no selectivity for the forecast, nor years to average",
                   "Add the Report.sso of the optimisation run");
}

}  // namespace leeway::ss3
