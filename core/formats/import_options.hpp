#pragma once

#include <optional>
#include <string>

#include "formats/files.hpp"
#include "support/error.hpp"

namespace leeway {

/// What the user says about files that do not say it themselves.
struct ImportOptions {
  std::optional<int> burn_in;             ///< leading draws to drop
  std::optional<double> tonnes_per_unit;  ///< of catch and biomass: 1 or 1000
  std::optional<double> kg_per_unit;      ///< of the weight of one fish: 1 or 0.001
  std::optional<File> settings;           ///< names and policy (docs/formats.md)
};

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
