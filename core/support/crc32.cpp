#include "support/crc32.hpp"

#include <array>
#include <cstring>
#include <utility>

namespace leeway {

/// Sixteen bytes a step: table k gives the effect of a byte that k zeros follow.
std::uint32_t crc32(std::string_view bytes) {
  constexpr std::size_t kStep = 16;
  static std::array<std::array<std::uint32_t, 256>, kStep> tables{};
  for (std::size_t k = tables.back()[1] == 0 ? 0 : kStep; k < kStep; ++k) {
    for (std::uint32_t byte = 0; byte < 256; ++byte) {
      std::uint32_t crc = k == 0 ? byte : tables[k - 1][byte];
      for (int bit = 0; bit < 8; ++bit) crc = (crc >> 1U) ^ ((crc & 1U) != 0 ? 0xEDB88320U : 0);
      tables[k][byte] = crc;
    }
  }
  std::uint32_t crc = ~0U;
  for (; bytes.size() >= kStep; bytes.remove_prefix(kStep)) {
    std::array<std::uint32_t, kStep / 4> words;
    std::memcpy(words.data(), bytes.data(), kStep);
    words[0] ^= std::exchange(crc, 0);
    for (std::size_t i = kStep; i-- > 0;)
      crc ^= tables[kStep - 1 - i][(words[i / 4] >> (8 * (i % 4))) & 0xFFU];
  }
  for (const char byte : bytes)
    crc = tables[0][(crc ^ static_cast<unsigned char>(byte)) & 0xFFU] ^ (crc >> 8U);
  return ~crc;
}

}  // namespace leeway
