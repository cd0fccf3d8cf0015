#pragma once

#include <optional>
#include <string>

#include "formats/files.hpp"
#include "formats/json.hpp"
#include "support/error.hpp"

namespace leeway {

/// What the user says about files that do not say it themselves.
struct ImportOptions {
  std::optional<int> burn_in;             ///< leading draws to drop
  std::optional<double> tonnes_per_unit;  ///< of catch and biomass: 1 or 1000
  std::optional<double> kg_per_unit;      ///< of the weight of one fish: 1 or 0.001
  std::optional<File> settings;           ///< names and policy (docs/formats.md)
};

inline double read_mass_unit(const JsonNode& json) { return json.choice({"t", "kt"}) == 0 ? 1 : 1000; }
inline double read_weight_unit(const JsonNode& json) { return json.choice({"kg", "g"}) == 0 ? 1 : 0.001; }

/// For a format whose units are fixed. Throws InputError, naming `file`, if others are given.
inline void refuse_units(std::optional<double> tonnes_per_unit, std::optional<double> kg_per_unit,
                         const std::string& file) {
  if (tonnes_per_unit.value_or(1) == 1 && kg_per_unit.value_or(1) == 1) return;
  throw InputError(file, "this format is always in tonnes and kg", "Give no other units for it");
}

/// The draws left after burn-in. Throws InputError, naming `file`, if there are none.
inline int draws_after_burn_in(int draws, const ImportOptions& options, const std::string& file) {
  const int burn_in = options.burn_in.value_or(0);
  if (draws == 0) throw InputError(file, "it has no draws", "Use a complete copy of it");
  if (burn_in < 0 || burn_in >= draws) {
    throw InputError(
        file,
        "it has " + std::to_string(draws) + " draws, and the burn-in is " + std::to_string(burn_in),
        "Choose a burn-in from 0 to " + std::to_string(draws - 1));
  }
  return draws - burn_in;
}

}  // namespace leeway
