#pragma once

#include "fitting/run_settings.hpp"
#include "text/json.hpp"

namespace leeway {

/// The runs of a recipe (docs/fitting.md): the base, its variations, its bridge, then its peels.
/// With no recipe there is one run. `overrides` has a recipe's keys, and applies last to every run.
std::vector<RunSettings> read_recipe(const File* recipe, const JsonNode& overrides);

/// Settings for the parameters whose names match each key, as recipes and model files give them.
std::vector<ParameterChange> read_parameter_changes(const JsonNode& json);

}  // namespace leeway
