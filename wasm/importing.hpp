#pragma once

#include "session.hpp"

// The workshop module's ways to make a Session, and its jobs that need none.

namespace leeway {

/// `request` holds the origin and the import options; `settings` may be null.
Imported import_files(const Files& files, const File* settings, const JsonNode& request);

/// The runs of several sessions together. `request` may give each a name, a weight and a further
/// burn-in, and may take away the current TAC, which settings cannot.
Imported join_sessions(const std::vector<const Session*>& parts, const File* settings,
                       const JsonNode& request);

/// The steady states of a delay-difference model.
std::string delay_difference(const std::string& request);

/// A JSON file in any encoding, as its `value` and `warnings`. Throws InputError if it is not
/// valid.
std::string normalise_json(const File& file);

}  // namespace leeway
