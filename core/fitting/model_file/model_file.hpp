#pragma once

#include "fitting/fit.hpp"
#include "text/files.hpp"

// Leeway's own model file and its tables (docs/model-file.md).

namespace leeway::native {

/// The file whose name ends in model.json, or null.
const File* find_model_file(const Files& files);

ModelSource read_model(const File& model, const Files& files, Warnings& warnings);

}  // namespace leeway::native
