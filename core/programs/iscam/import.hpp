#pragma once

#include "assessment/assessment.hpp"
#include "storage/import_options.hpp"

namespace leeway::iscam {

bool recognises(const Files& files);

/// Rebuilds every draw of a run from its three input files and its .psv file, or else its CSV
/// files, and checks the result against whichever of those are there.
Assessment import(const Files& files, const ImportOptions& options, ImportLog& log);

}  // namespace leeway::iscam
