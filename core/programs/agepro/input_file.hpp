#pragma once

#include <Eigen/Core>
#include <array>
#include <optional>
#include <string>
#include <vector>

#include "assessment/recruit_source.hpp"
#include "text/files.hpp"

// What AGEPRO's .INP file says. Weights are in kg, mass in tonnes and fish in thousands.

namespace leeway::agepro {

/// The quantities that are given by age. The first four weights are in the order of the flags
/// that borrow them.
enum Table : std::size_t {
  kJanuaryWeight,
  kSpawningWeight,
  kMidYearWeight,
  kCatchWeight,
  kDiscardWeight,
  kNaturalMortality,
  kMaturity,
  kSelectivity,
  kDiscarded,
  kTables
};

/// One of those quantities: its own rows, another table's weights, or a file of draws.
struct ByAge {
  std::string place;     ///< of its section; empty if there is none
  int fleets = 1;        ///< 1 unless it is by fleet
  int years = 1;         ///< 1, or one for each projected year
  double bound = 1;      ///< the most that a value may be
  Eigen::ArrayXd means;  ///< by year, fleet and age
  Eigen::ArrayXd cvs;    ///< by fleet and age
  std::optional<Table> borrowed;
  std::string file;
};

/// How a year's harvest is stated. The values are the file's codes.
enum class Harvest { F, landings, removals };

/// One F, from the second year to `year`, that gives this chance of reaching a biomass.
struct Rebuild {
  int year = 0;
  double tonnes = 0, chance = 0;
  bool is_of_spawners = true;
};

/// The catch in `year` for each of these chances of exceeding an F.
struct PStar {
  std::vector<double> chances;
  double F = 0;
  int year = 0;
};

struct Input {
  std::string title;
  int first_year = 0, last_year = 0, first_age = 0, last_age = 0;
  int simulations = 0;  ///< of each draw
  int fleets = 0;
  bool has_discards = false;

  int draws = 0;
  std::string draws_path;
  Eigen::ArrayXd to_thousands;  ///< by age, from the draws' unit, with any retrospective adjustment
  bool is_adjusted = false;

  std::array<ByAge, kTables> tables;
  Eigen::ArrayXd spawn_F, spawn_M;  ///< the shares before spawning: one, or one for each year
  std::vector<RecruitSource> recruits;

  std::vector<Harvest> harvest;  ///< by year
  Eigen::ArrayXXd levels;        ///< F or tonnes, by fleet and year

  double B_threshold = 0, F_threshold = 0;  ///< 0 if unused
  bool has_other_biomass = false;           ///< a threshold or target that is not of spawners
  std::optional<Rebuild> rebuild;
  std::optional<PStar> p_star;

  int years() const { return last_year - first_year + 1; }
  int ages() const { return last_age - first_age + 1; }
};

/// Whether a file starts as AGEPRO's input and output both do.
bool has_version_line(const File& file);

/// Throws InputError for a fault, and for an option that Leeway does not implement.
Input read_input(const File& file, Warnings& warnings);

}  // namespace leeway::agepro
