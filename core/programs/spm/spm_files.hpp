#pragma once

#include "assessment/assessment.hpp"
#include "storage/import_options.hpp"

namespace leeway::spm {

bool recognises(const Files& files);

/// Reads the settings (setup.hpp) and the species file that they name. The assessment starts in the
/// year after the first, whose catch is already settled, and carries the council's Tier 3 advice.
Assessment import(const Files& files, const ImportOptions& options, ImportLog& log);

}  // namespace leeway::spm
