#pragma once

#include "assessment/assessment.hpp"
#include "storage/import_options.hpp"

namespace leeway::open_format {

/// Reads stock.json and the draws.csv among `files` (docs/formats.md).
Assessment import(const File& stock, const Files& files, const ImportOptions& options,
                  ImportLog& log);

}  // namespace leeway::open_format
