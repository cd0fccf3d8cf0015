#include "programs/agepro/input_file.hpp"

#include <set>

#include "assessment/validate.hpp"
#include "programs/agepro/recruitment.hpp"
#include "projection/projector.hpp"
#include "support/strings.hpp"

namespace leeway::agepro {
namespace {

struct TableSection {
  std::string_view keyword;
  std::string_view meaning;
  bool by_fleet;
};

/// In the order of Table.
constexpr std::array<TableSection, kTables> kTableSections{{
    {"STOCK_WEIGHT", "January weight", false},
    {"SSB_WEIGHT", "spawning weight", false},
    {"MEAN_WEIGHT", "mid-year weight", false},
    {"CATCH_WEIGHT", "weight in the catch", true},
    {"DISC_WEIGHT", "weight of discards", true},
    {"NATMORT", "natural mortality", false},
    {"MATURITY", "maturity", false},
    {"FISHERY", "selectivity", true},
    {"DISCARD", "the share discarded", true},
}};

/// The last three set only what AGEPRO prints.
constexpr std::array<std::string_view, 14> kOtherKeywords{
    "CASEID",   "GENERAL", "BOOTSTRAP", "RETROADJUST", "BIOLOGICAL", "RECRUIT", "HARVEST",
    "REFPOINT", "BOUNDS",  "REBUILD",   "PSTAR",       "OPTIONS",    "SCALE",   "PERC"};

/// As in AGEPRO, a keyword counts anywhere in a line, with or without its brackets.
std::string_view keyword_in(std::string_view line) {
  for (const TableSection& section : kTableSections) {
    if (line.find(section.keyword) != std::string_view::npos) return section.keyword;
  }
  for (const std::string_view keyword : kOtherKeywords) {
    if (line.find(keyword) != std::string_view::npos) return keyword;
  }
  return {};
}

class InputReader {
 public:
  InputReader(const File& file, Warnings& warnings)
      : in_(file), path_(file.path), warnings_(warnings) {}

  Input read() {
    const std::string first = lower_case(in_.next("its version"));
    if (!first.starts_with("agepro version 4")) {
      in_.fail("this is not an input file of AGEPRO 4, which starts with AGEPRO VERSION 4",
               "Open it in AGEPRO 4 and save it again");
    }
    bool has_warned = false;
    while (!in_.at_end()) {
      const std::string_view line = in_.next_text(), keyword = keyword_in(line);
      if (!keyword.empty()) {
        read_section(keyword);
      } else if (parse_number(line.substr(0, line.find_first_of(" \t"))) && !has_warned) {
        warnings_.push_back(say("agepro.surplusLine", {{"place", in_.place()}}));
        has_warned = true;
      }
    }
    finish();
    return std::move(input_);
  }

 private:
  void read_section(std::string_view keyword) {
    if (!seen_.insert(keyword).second)
      in_.fail("there is a second " + std::string(keyword) + " section", "Keep one");
    if (keyword == "CASEID") {
      input_.title = in_.next_text();
      return;
    }
    if (!seen_.contains("GENERAL"))
      in_.fail(std::string(keyword) + " comes before any GENERAL section", "Put GENERAL first");
    for (std::size_t table = 0; table < kTables; ++table) {
      if (keyword == kTableSections.at(table).keyword) return read_table(static_cast<Table>(table));
    }
    if (keyword == "RECRUIT") {
      input_.recruits = read_recruitment(in_, input_, recruit_models_);
    } else if (keyword == "RETROADJUST") {
      adjustment_ = in_.row(input_.ages(), "a retrospective adjustment", 1000);
    } else if (keyword == "HARVEST") {
      read_harvest();
    } else {
      in_.next("the values of " + std::string(keyword));
      if (keyword == "GENERAL") read_general();
      if (keyword == "BOOTSTRAP") read_bootstrap();
      if (keyword == "BIOLOGICAL") read_spawning();
      if (keyword == "REFPOINT") read_thresholds();
      if (keyword == "BOUNDS") read_bounds();
      if (keyword == "REBUILD") read_rebuild();
      if (keyword == "PSTAR") read_p_star();
    }
  }

  void read_general() {
    const int first = input_.first_year = in_.integer("the first year", kFirstYear, kLastYear);
    input_.last_year = in_.integer("the last year", first, first + kMaxYears);
    input_.first_age = in_.integer("the first age", 0, kMaxAges - 1);
    if (input_.first_age == 0) {
      in_.fail(
          "the first age is 0, which Leeway does not support: AGEPRO adds those recruits only "
          "after it has worked out the year's survivors",
          "Use a run whose first age is 1");
    }
    input_.last_age = in_.integer("the last age", input_.first_age + 1, kMaxAges);
    input_.simulations = in_.integer("the number of simulations", 1, 10'000'000);
    input_.fleets = in_.integer("the number of fleets", 1, kMaxFleets);
    recruit_models_ = in_.integer("the number of recruitment models", 1, 20);
    input_.has_discards = in_.integer("the discard flag", 0, 1) == 1;
  }

  void read_bootstrap() {
    input_.draws = in_.integer("the number of draws", 1, kMaxDraws);
    fish_per_unit_ = in_.positive("the factor from the draws to fish");
    input_.draws_path = in_.next_text();
  }

  void read_table(Table id) {
    const TableSection& section = kTableSections.at(id);
    const std::string meaning(section.meaning);
    ByAge& table = input_.tables.at(id);
    table.place = in_.place();
    table.fleets = section.by_fleet ? input_.fleets : 1;
    in_.next("the flags of " + meaning);
    // A weight may borrow any that comes before it.
    const int lenders = id <= kDiscardWeight ? static_cast<int>(id) : 0;
    const int source = in_.integer("the source flag of " + meaning, -lenders, 9);
    table.years = in_.integer("the time flag of " + meaning, 0, 1) == 1 ? input_.years() : 1;
    if (source < 0) table.borrowed = static_cast<Table>(-source - 1);
    if (source > 0) table.file = in_.next("the name of the file of " + meaning);
    if (source != 0) return;

    const Eigen::Index ages = input_.ages(), fleets = table.fleets;
    table.means.resize(table.years * fleets * ages);
    table.cvs.resize(fleets * ages);
    for (Eigen::Index fleet = 0; fleet < fleets; ++fleet) {
      for (Eigen::Index t = 0; t < table.years; ++t)
        table.means.segment((t * fleets + fleet) * ages, ages) = in_.row(input_.ages(), meaning);
    }
    for (Eigen::Index fleet = 0; fleet < fleets; ++fleet)
      table.cvs.segment(fleet * ages, ages) = in_.row(input_.ages(), "a CV of " + meaning, 10);
  }

  void read_spawning() {
    const int years = in_.integer("the time flag of spawning", 0, 1) == 1 ? input_.years() : 1;
    input_.spawn_F = in_.row(years, "the share of F before spawning", 1);
    input_.spawn_M = in_.row(years, "the share of M before spawning", 1);
  }

  void read_harvest() {
    in_.next("the harvest codes");
    for (int t = 0; t < input_.years(); ++t)
      input_.harvest.push_back(static_cast<Harvest>(in_.integer("a harvest code", 0, 2)));
    input_.levels.resize(input_.fleets, input_.years());
    for (int fleet = 0; fleet < input_.fleets; ++fleet)
      input_.levels.row(fleet) = in_.row(input_.years(), "a year's F or catch", 1e12);
  }

  void read_thresholds() {
    input_.B_threshold = in_.number("the threshold of spawning biomass");
    for (const char* other : {"the threshold of January biomass", "the threshold of mean biomass"})
      input_.has_other_biomass |= in_.number(other) > 0;
    input_.F_threshold = in_.number("the threshold of F", 0, 1000);
  }

  void read_bounds() {
    heaviest_ = in_.positive("the bound on weight");
    highest_M_ = in_.positive("the bound on natural mortality");
  }

  int read_target_year() {
    return in_.integer("the target year", input_.first_year,
                       std::min(input_.last_year, input_.first_year + kMaxHorizon));
  }

  void read_rebuild() {
    Rebuild& rebuild = input_.rebuild.emplace();
    rebuild.year = read_target_year();
    rebuild.tonnes = in_.positive("the target biomass");
    rebuild.is_of_spawners = in_.integer("the kind of biomass", 0, 2) == 0;
    rebuild.chance = in_.number("the percent chance of rebuilding", 0, 100) / 100;
    input_.has_other_biomass |= !rebuild.is_of_spawners;
  }

  void read_p_star() {
    PStar& p_star = input_.p_star.emplace();
    const Eigen::ArrayXd chances = in_.row(in_.integer("the number of P* levels", 1, 100), "P*", 1);
    p_star.chances.assign(chances.begin(), chances.end());
    p_star.F = in_.row(1, "the F that is overfishing", 1000)[0];
    in_.next("the target year");
    p_star.year = read_target_year();
  }

  void require(std::string_view keyword) const {
    if (seen_.contains(keyword)) return;
    throw InputError(path_, "it has no " + std::string(keyword) + " section",
                     "Use a complete copy of it");
  }

  void finish() {
    for (const char* keyword : {"GENERAL", "BOOTSTRAP", "BIOLOGICAL", "RECRUIT", "HARVEST"})
      require(keyword);
    for (std::size_t id = 0; id < kTables; ++id) {
      ByAge& table = input_.tables.at(id);
      if (id <= kDiscardWeight) table.bound = heaviest_;
      if (id == kNaturalMortality) table.bound = highest_M_;
      if (id == kMidYearWeight ||
          ((id == kDiscardWeight || id == kDiscarded) && !input_.has_discards))
        continue;
      require(kTableSections.at(id).keyword);
      if (table.borrowed) require(kTableSections.at(*table.borrowed).keyword);
    }
    input_.to_thousands = Eigen::ArrayXd::Constant(input_.ages(), fish_per_unit_ / 1000);
    input_.is_adjusted = adjustment_.size() > 0 && (adjustment_ != 1).any();
    if (input_.is_adjusted) input_.to_thousands *= adjustment_;
  }

  Lines in_;
  const std::string& path_;
  Warnings& warnings_;
  Input input_;
  std::set<std::string_view> seen_;
  int recruit_models_ = 0;
  double fish_per_unit_ = 0, heaviest_ = 10, highest_M_ = 1;
  Eigen::ArrayXd adjustment_;
};

}  // namespace

bool has_version_line(const File& file) {
  // Dropping the zero bytes serves for UTF-16, so that no large file need be decoded.
  std::string start = lower_case(std::string_view(file.bytes).substr(0, 200));
  std::erase(start, '\0');
  return matches("*agepro*version*", start);
}

Input read_input(const File& file, Warnings& warnings) {
  return InputReader(file, warnings).read();
}

}  // namespace leeway::agepro
