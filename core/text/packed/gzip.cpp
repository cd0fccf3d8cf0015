// RFC 1952 (gzip) around RFC 1951 (deflate).

#include <algorithm>

#include "support/crc32.hpp"
#include "text/packed/streams.hpp"

namespace leeway::packed {
namespace {

class LowBitsFirst {
 public:
  explicit LowBitsFirst(Input& in) : in_(in) {}

  std::uint32_t bit() {
    if (held_ == 1) held_ = in_.byte() | 0x100U;
    const std::uint32_t value = held_ & 1U;
    held_ >>= 1U;
    return value;
  }

  std::uint32_t number(std::uint32_t bits) {
    std::uint32_t value = 0;
    for (std::uint32_t i = 0; i < bits; ++i) value |= bit() << i;
    return value;
  }

  void skip_to_byte() { held_ = 1; }

 private:
  Input& in_;
  std::uint32_t held_ = 1;  ///< the bits left of a byte, under a leading 1
};

/// The lengths of the codes for literals and matches, and then of those for distances.
struct CodeLengths {
  std::vector<std::uint8_t> all;
  std::size_t literals;
};

CodeLengths fixed_lengths() {
  CodeLengths lengths{std::vector<std::uint8_t>(288, 8), 288};
  std::fill_n(lengths.all.begin() + 144, 112, 9);
  std::fill_n(lengths.all.begin() + 256, 24, 7);
  lengths.all.resize(288 + 30, 5);
  return lengths;
}

CodeLengths stated_lengths(LowBitsFirst& bits) {
  constexpr std::array kOrder{16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};
  CodeLengths lengths{{}, 257 + bits.number(5)};
  const std::size_t total = lengths.literals + 1 + bits.number(5);
  std::array<std::uint8_t, kOrder.size()> of_lengths{};
  for (std::uint32_t i = 0, count = 4 + bits.number(4); i < count; ++i)
    of_lengths[kOrder[i]] = bits.number(3);
  const PrefixCode code(of_lengths);
  std::vector<std::uint8_t>& all = lengths.all;
  while (all.size() < total) {
    const std::uint32_t symbol = code.read(bits);
    if (symbol < 16) {
      all.push_back(symbol);
    } else if (symbol == 16) {
      require(!all.empty());
      const std::uint8_t last = all.back();
      all.resize(all.size() + 3 + bits.number(2), last);
    } else {
      all.resize(all.size() + (symbol == 17 ? 3 + bits.number(3) : 11 + bits.number(7)), 0);
    }
  }
  require(all.size() == total);
  return lengths;
}

/// Lengths and distances are coded as floating-point numbers: `symbol` holds an exponent and
/// `kept` leading bits, and the other bits follow it.
std::uint32_t widened(std::uint32_t symbol, std::uint32_t kept, LowBitsFirst& bits) {
  if (symbol >> kept < 2) return symbol;
  const std::uint32_t extra = (symbol >> kept) - 1, one = 1U << kept;
  return ((one + symbol % one) << extra) + bits.number(extra);
}

void read_coded_block(const CodeLengths& lengths, LowBitsFirst& bits, Output& out) {
  constexpr std::uint32_t kEnd = 256, kLongestMatch = 285;
  const std::span<const std::uint8_t> all(lengths.all.data(), lengths.all.size());
  const PrefixCode literals(all.first(lengths.literals)), distances(all.subspan(lengths.literals));
  for (std::uint32_t symbol = 0; (symbol = literals.read(bits)) != kEnd;) {
    if (symbol < kEnd) {
      out.put(symbol);
      continue;
    }
    require(symbol <= kLongestMatch);
    const std::uint32_t count = symbol == kLongestMatch ? 258 : 3 + widened(symbol - 257, 2, bits);
    out.repeat(1 + widened(distances.read(bits), 1, bits), count);
  }
}

void skip_gzip_header(Input& in) {
  constexpr std::uint32_t kHasChecksum = 2, kHasExtra = 4, kHasName = 8, kHasComment = 16;
  require(in.big_endian(3) == 0x1F8B08);
  const std::uint32_t flags = in.byte();
  in.take(6);
  if ((flags & kHasExtra) != 0) in.take(in.little_endian(2));
  for (const std::uint32_t text : {kHasName, kHasComment}) {
    while ((flags & text) != 0 && in.byte() != 0) continue;
  }
  if ((flags & kHasChecksum) != 0) in.take(2);
}

}  // namespace

void read_gzip(Input& in, Output& out) {
  skip_gzip_header(in);
  const std::size_t start = out.size();
  LowBitsFirst bits(in);
  for (bool is_last = false; !is_last;) {
    is_last = bits.bit() == 1;
    const std::uint32_t kind = bits.number(2);
    require(kind < 3);
    if (kind > 0) {
      read_coded_block(kind == 1 ? fixed_lengths() : stated_lengths(bits), bits, out);
      continue;
    }
    bits.skip_to_byte();
    const std::uint32_t count = in.little_endian(2);
    require(in.little_endian(2) == (count ^ 0xFFFFU));
    out.append(in.take(count));
  }
  require(in.little_endian(4) == crc32(out.from(start)));
  require(in.little_endian(4) == out.size() - start);
}

}  // namespace leeway::packed
