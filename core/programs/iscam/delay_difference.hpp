#pragma once

#include "programs/iscam/run.hpp"
#include "storage/import_options.hpp"

namespace leeway::iscam {

/// Reads a run of the delay-difference model from its CSV files, of which `parameters` is
/// iscam_mcmc.csv. The assessment has ages that give the same biomass and catch, and hides them.
Assessment import_delay_difference(RunInputs& run, const File& parameters, const Files& files,
                                   const ImportOptions& options, ImportLog& log);

}  // namespace leeway::iscam
