#pragma once

#include "fitting/fit.hpp"
#include "text/files.hpp"

namespace leeway {

/// Reads the inputs of whichever model the files hold. `origin` names them all in messages.
/// An option that Leeway cannot fit is an InputError that names it.
ModelSource read_model(const Files& files, const std::string& origin, const RunSettings& settings,
                       Warnings& warnings);

}  // namespace leeway
