#pragma once

#include "assessment/approximation.hpp"
#include "programs/ss3/report.hpp"
#include "storage/import_log.hpp"

namespace leeway::ss3 {

/// The report's standard errors of virgin B, and of B and recruits by year, with their correlations
/// from covar.sso or a .cor file if either is among the files. Nothing if the run has no Hessian.
std::optional<StandardErrors> read_standard_errors(const Files& files, const Report& report,
                                                   ImportLog& log);

}  // namespace leeway::ss3
