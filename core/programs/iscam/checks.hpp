#pragma once

#include "assessment/assessment.hpp"
#include "programs/iscam/run.hpp"

namespace leeway::iscam {

/// Where to look for iSCAM's output: among these files, and first in the folder of `near`.
struct Output {
  const Files& files;
  const File* near;
};

/// Sets an imported run beside iSCAM's own output, and its decision table beside
/// a replay of iSCAM's projection. An output file that cannot be used is a warning.
std::vector<Check> check_against_source(const Inputs& inputs, const Draws& draws,
                                        const Assessment& assessment, const Output& output,
                                        ImportLog& log);

/// The second of those alone, for draws that iSCAM did not make.
std::vector<Check> check_source_table(const Inputs& inputs, const Draws& draws,
                                      const Assessment& assessment);

}  // namespace leeway::iscam
