#pragma once

#include "programs/iscam/model/population.hpp"

namespace leeway::iscam {

/// Adds iSCAM's likelihoods and penalties (docs/models.md), constants and all.
void add_objective(const Inputs& inputs, const Biology& biology, const Population& population,
                   Assembly& assembly);

}  // namespace leeway::iscam
