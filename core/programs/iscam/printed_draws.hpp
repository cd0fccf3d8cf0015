#pragma once

#include "programs/iscam/run.hpp"
#include "storage/import_options.hpp"

namespace leeway::iscam {

/// A chain's parameters, recovered from its CSV files where there is no .psv file.
struct PrintedDraws {
  /// `parameters` is iscam_mcmc.csv, and the others are sought beside it.
  PrintedDraws(const File& parameters, const Files& files, const Inputs& inputs,
               const Population& population, const Assembly& assembly, const ImportOptions& options,
               ImportLog& log);

  Eigen::MatrixXd x;  ///< a column per draw
  /// The first years whose recruits the files lack. Those and the older cohorts of the first year
  /// are inferred from spawning biomass.
  int inferred_years = 0;
};

}  // namespace leeway::iscam
