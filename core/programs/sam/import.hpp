#pragma once

#include "assessment/assessment.hpp"
#include "storage/import_options.hpp"

// A fit of SAM, the R package stockassessment (docs/sam.md).

namespace leeway::sam {

/// Whether any of the files is R's. What it holds is known only once it is unpacked.
bool recognises(const Files& files);

Assessment import(const Files& files, const ImportOptions& options, ImportLog& log);

}  // namespace leeway::sam
