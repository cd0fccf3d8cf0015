#pragma once

#include "assessment/assessment.hpp"
#include "programs/agepro/input_file.hpp"
#include "storage/import_options.hpp"

namespace leeway::agepro {

/// The run's file that the input names by this path, which is usually another machine's. Null if
/// there is none.
const File* find_named(const Files& files, const std::string& path, const File& input_file);

/// Gives the assessment its draws: each row of the .BSN file after the burn-in, several times
/// over, and each time with new noise on the biology. Returns how many times.
int draw_futures(const Input& input, const File& input_file, const Files& files,
                 const ImportOptions& options, Assessment& assessment, ImportLog& log);

}  // namespace leeway::agepro
