#pragma once

#include "assessment/assessment.hpp"
#include "storage/import_options.hpp"

namespace leeway::awatea {

bool has_output(const Files& files);

/// Rebuilds each draw from the input file, params.pst, recruits.pst and spawbiom.pst
/// (docs/importing.md).
Assessment import(const Files& files, const ImportOptions& options, ImportLog& log);

}  // namespace leeway::awatea
