#pragma once

#include "programs/sam/fit.hpp"
#include "storage/import_log.hpp"

namespace leeway::sam {

/// The fit in the R files among these: the only one, or the one called `wanted`. Throws InputError
/// if there is none, naming any other program whose objects are there.
Fit find_fit(const Files& files, const std::string& wanted, ImportLog& log);

}  // namespace leeway::sam
