#pragma once

#include "assessment/assessment.hpp"
#include "formats/files.hpp"

// The members of a .leeway file, which is a zip archive (docs/formats.md). Zipping is left to
// the caller.

namespace leeway {

constexpr int kFormatVersion = 1;
constexpr const char* kManifestName = "assessment.json";

Files write_leeway_members(const Assessment& assessment);

/// Throws InputError if the members are damaged, invalid or from a later version of the format.
Assessment read_leeway_members(const File& manifest, const Files& members);

}  // namespace leeway
