#pragma once

#include "fitting/fit.hpp"
#include "storage/import_options.hpp"

namespace leeway::flatfish {

bool recognises(const Files& files);
bool has_chain(const Files& files);

/// The model that fm's input files describe. Its fit carries the council's advice.
ModelSource read_model(const Files& files, const RunSettings& settings, Warnings& warnings);

/// Rebuilds every draw of fm.psv. The advice rests on the mode and its Hessian, so it is fitted
/// too.
Assessment import(const Files& files, const ImportOptions& options, ImportLog& log);

}  // namespace leeway::flatfish
