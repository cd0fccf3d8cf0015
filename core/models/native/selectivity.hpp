#pragma once

#include "models/native/inputs.hpp"

namespace leeway::native {

/// Declares a gear's parameters and penalties, and gives its selectivity by cell, with a column for
/// each year if it changes. Gears count from 0.
Var selectivity_of(const Inputs& inputs, int gear, Assembly& assembly);

}  // namespace leeway::native
