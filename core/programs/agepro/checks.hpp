#pragma once

#include "assessment/assessment.hpp"
#include "programs/agepro/output_file.hpp"

namespace leeway::agepro {

/// Projects the run's own harvest, and sets the results beside those that AGEPRO printed.
std::vector<Check> check_against_output(const Input& input, const Output& output,
                                        const Assessment& assessment);

}  // namespace leeway::agepro
