#pragma once

#include "models/native/inputs.hpp"
#include "text/json.hpp"

namespace leeway::native {

/// The bins and the size-at-age matrix, from the model's key "lengths".
void read_length_settings(const JsonNode& json, Inputs& inputs);

/// Adds a series of lengths for each gear. Each length counts in the bin that holds it, and any
/// below the first bin in that.
void read_length_table(const File& file, Inputs& inputs, Warnings& warnings);

}  // namespace leeway::native
