#pragma once

#include "text/files.hpp"

namespace leeway {

/// Reads the inputs of a recipe's runs without fitting them, and says in JSON which files they use
/// and which likely tables they leave out. Inputs that cannot be read give empty lists, since
/// the fit will say why. `recipe` may be null.
std::string read_inputs(const Files& files, const File* recipe, const std::string& request);

}  // namespace leeway
