#pragma once

#include "inference/mixed/mixed_fit.hpp"
#include "session.hpp"

// The analyses of core/samples in JSON. wasm/prepare-types.ts declares their requests and replies.

namespace leeway {

/// `request` holds the "analysis", its "step" as in a recipe, and the "place" to name in messages
/// about that. The step names its tables among the files.
std::string prepare(const Files& files, const std::string& request, const mixed::Progress& report);

std::string climate_effects(const Session& session, const File& indices,
                            const std::string& request);

}  // namespace leeway
