#pragma once

#include "models/native/inputs.hpp"
#include "text/files.hpp"

namespace leeway::native {

/// Fills in the age compositions, from counts, percentages or proportions.
void read_age_table(const File& file, Inputs& inputs, Warnings& warnings);

}  // namespace leeway::native
