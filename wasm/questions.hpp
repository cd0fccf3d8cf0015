#pragma once

#include "advice/pool.hpp"
#include "text/json.hpp"

namespace leeway {

/// Passes one of the questions in wasm/types.ts to the core, and converts the reply.
Json answer(const std::string& question, const JsonNode& request, const Pool& pool);

}  // namespace leeway
