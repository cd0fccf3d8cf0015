#pragma once

#include <span>

#include "assessment/assessment.hpp"
#include "text/files.hpp"

// The members of a .leeway file, which is a zip archive (docs/formats.md). Zipping is left to
// the caller.

namespace leeway {

constexpr int kFormatVersion = 3;
constexpr const char* kManifestName = "assessment.json";

/// The first run is at the top of the archive, and each further one in a folder of its own.
Files write_leeway_members(std::span<const Assessment> runs);

/// Throws InputError if the members are damaged, invalid or from a later version of the format.
std::vector<Assessment> read_leeway_members(const File& manifest, const Files& members);

/// A checksum of all that the runs' results depend on, to tell whether two files give the same.
std::uint32_t fingerprint(std::span<const Assessment> runs);

}  // namespace leeway
