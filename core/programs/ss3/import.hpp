#pragma once

#include "assessment/assessment.hpp"
#include "storage/import_options.hpp"

namespace leeway::ss3 {

bool recognises(const Files& files);

/// Reads Report.sso, with the three posterior files if they hold a chain, or else with draws from
/// its standard errors (docs/stock-synthesis.md).
Assessment import(const Files& files, const ImportOptions& options, ImportLog& log);

}  // namespace leeway::ss3
