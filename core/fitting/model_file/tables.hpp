#pragma once

#include "fitting/model_file/sources.hpp"

namespace leeway::native {

/// Fills in the catches, weights, indices, covariances, compositions and any maturity. A value that
/// is given twice, or is missing and cannot be told, is an InputError.
void read_tables(const File& model, const TableSources& sources, Inputs& inputs,
                 Warnings& warnings);

}  // namespace leeway::native
