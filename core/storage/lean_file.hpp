#pragma once

#include "assessment/assessment.hpp"
#include "text/files.hpp"

// A run as a site first sends it: what projecting needs, packed tightly. It has no record of a fit
// and no checks. Of each history only the last years can be read, and the others throw Withheld. It
// is for the page that was published with it alone, and is no stored format.

namespace leeway {

Files write_lean_members(Assessment run, bool keeps_recruits);

/// The run was valid when it was written, and is not checked again.
Assessment read_lean_members(const Files& members);

}  // namespace leeway
