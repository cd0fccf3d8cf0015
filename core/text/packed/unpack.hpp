#pragma once

#include "text/files.hpp"

// The compressions that R writes. They are undone here, and not by the client as archives are,
// so that a workspace that happens to lie in another program's folder is never unpacked.

namespace leeway {

/// The file's bytes, unpacked if they start as gzip, bzip2 or xz do. Throws InputError if they are
/// damaged, or would come to more than `most_bytes`.
std::string unpack(const File& file, std::size_t most_bytes);

}  // namespace leeway
