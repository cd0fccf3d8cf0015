#pragma once

#include <cstdint>
#include <string_view>

namespace leeway {

/// The CRC-32 of zip files and zlib.
std::uint32_t crc32(std::string_view bytes);

}  // namespace leeway
