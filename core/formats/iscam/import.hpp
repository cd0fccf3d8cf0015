#pragma once

#include "assessment/assessment.hpp"
#include "formats/import_options.hpp"

namespace leeway::iscam {

bool recognises(const Files& files);

/// Rebuilds every draw of a run from its three input files and its .psv file, and checks the
/// result against whichever of iSCAM's own posterior CSV files are there.
Assessment import(const Files& files, const ImportOptions& options, Warnings& warnings);

}  // namespace leeway::iscam
