#pragma once

#include "assessment/assessment.hpp"
#include "text/files.hpp"

namespace leeway::open_format {

/// stock.json and draws.csv, from which the import gives the same projections to the last bit.
Files write(const Assessment& assessment);

}  // namespace leeway::open_format
