#pragma once

#include "models/native/inputs.hpp"
#include "text/files.hpp"

namespace leeway::native {

/// Fills in the catches, weights, indices, covariances and ages from the CSV files that go with
/// `model`. A value that is missing or given twice is an InputError.
void read_tables(const File& model, const Files& files, Inputs& inputs, Warnings& warnings);

}  // namespace leeway::native
