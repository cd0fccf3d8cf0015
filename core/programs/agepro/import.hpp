#pragma once

#include "assessment/assessment.hpp"
#include "storage/import_options.hpp"

namespace leeway::agepro {

bool recognises(const Files& files);

/// Reads a projection's .INP file with its .BSN file of draws, and checks the result against its
/// .out file if that is there.
Assessment import(const Files& files, const ImportOptions& options, ImportLog& log);

}  // namespace leeway::agepro
