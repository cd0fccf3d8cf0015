#pragma once

#include "fitting/fit.hpp"
#include "text/files.hpp"

namespace leeway::awatea {

bool has_inputs(const Files& files);

/// The model that the one input file among `files` describes.
ModelSource read_model(const Files& files, const RunSettings& settings, Warnings& warnings);

}  // namespace leeway::awatea
