#pragma once

#include "programs/agepro/input_file.hpp"
#include "programs/agepro/lines.hpp"

namespace leeway::agepro {

/// Reads the lines of the RECRUIT section, which has this many models. Throws InputError, giving
/// its number, for a model that Leeway does not implement.
std::vector<RecruitSource> read_recruitment(Lines& in, const Input& input, int models);

}  // namespace leeway::agepro
