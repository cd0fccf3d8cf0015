#pragma once

#include "advice/pool.hpp"
#include "text/json.hpp"

namespace leeway {

/// What looks like a slip in the plans, metrics, limits, what-ifs and runs that a request holds.
Warnings doubts_about_request(const JsonNode& request, const Pool& pool);

}  // namespace leeway
