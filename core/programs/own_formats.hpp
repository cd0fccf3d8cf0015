#pragma once

#include "fitting/fit.hpp"
#include "storage/import_options.hpp"

// Leeway's own text formats, in the shape that the table of programs takes.

namespace leeway::own {

bool holds_open_format(const Files& files);
Assessment import_open_format(const Files& files, const ImportOptions& options, ImportLog& log);

bool holds_model_file(const Files& files);
ModelSource read_model_file(const Files& files, const RunSettings& settings, Warnings& warnings);

}  // namespace leeway::own
