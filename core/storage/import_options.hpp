#pragma once

#include <optional>
#include <string>

#include "storage/import_log.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"
#include "text/json.hpp"

namespace leeway {

/// What the user says about files that do not say it themselves.
struct ImportOptions {
  std::optional<int> burn_in;              ///< leading draws to drop
  std::optional<double> tonnes_per_unit;   ///< of catch and biomass: 1 or 1000
  std::optional<double> kg_per_unit;       ///< of the weight of one fish: 1 or 0.001
  std::optional<File> settings;            ///< names and policy (docs/formats.md)
  bool point_estimate = false;             ///< the estimate alone, with no chain and no Hessian
  std::optional<double> cv;                ///< of current biomass, for a point estimate
  std::optional<std::uint32_t> link_data;  ///< the fingerprint in the link that is being followed
};

/// The `forecast` of the settings, if they have one.
inline std::optional<ForecastChoices> forecast_choices(const ImportOptions& options) {
  const auto json = options.settings ? JsonNode(*options.settings).find("forecast") : std::nullopt;
  return json ? std::optional(read_forecast_choices(*json)) : std::nullopt;
}

inline double read_mass_unit(const JsonNode& json) {
  return json.choice({"t", "kt"}) == 0 ? 1 : 1000;
}
inline double read_weight_unit(const JsonNode& json) {
  return json.choice({"kg", "g"}) == 0 ? 1 : 0.001;
}

/// For a format whose units are fixed. Throws InputError, naming `file`, if others are given.
inline void refuse_units(std::optional<double> tonnes_per_unit, std::optional<double> kg_per_unit,
                         const std::string& file) {
  if (tonnes_per_unit.value_or(1) == 1 && kg_per_unit.value_or(1) == 1) return;
  throw InputError(file, "this format is always in tonnes and kg", "Give no other units for it");
}

/// Tonnes per unit of mass and kg per unit of weight, for a format that does not state them.
/// Throws MassUnitNeeded without the first, and warns if the `heaviest` fish looks to be in grams.
inline std::pair<double, double> stated_units(std::optional<double> tonnes_per_unit,
                                              std::optional<double> kg_per_unit, double heaviest,
                                              const std::string& file, Warnings& warnings) {
  if (!tonnes_per_unit) throw MassUnitNeeded(file);
  if (!kg_per_unit && heaviest > 200) {
    warnings.push_back(say("import.grams", {{"file", file}, {"heaviest", heaviest}}));
  }
  return {*tonnes_per_unit, kg_per_unit.value_or(1)};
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

/// The same, noting the burn-in, and warning if none was chosen for a chain that starts with one.
inline int drop_burn_in(int draws, const ImportOptions& options, const std::string& file,
                        ImportLog& log) {
  const int kept = draws_after_burn_in(draws, options, file);
  log.dropped = draws - kept;
  if (!options.burn_in) {
    log.warnings.push_back(say("import.noBurnIn", {{"file", file}, {"draws", kept}}));
  }
  return kept;
}

/// The method of an assessment that is worked out from stored parameters.
inline Message rebuilt_from(int kept, int dropped) {
  return say("import.rebuilt", {{"draws", dropped + kept}, {"dropped", dropped}});
}

}  // namespace leeway
