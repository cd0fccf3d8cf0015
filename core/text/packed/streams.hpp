#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// What the three decoders share.

namespace leeway::packed {

struct Damaged {};
struct TooLarge {};

inline void require(bool is_sound) {
  if (!is_sound) throw Damaged();
}

class Input {
 public:
  explicit Input(std::string_view bytes) : rest_(bytes) {}

  std::string_view rest() const { return rest_; }

  std::string_view take(std::size_t count) {
    require(count <= rest_.size());
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(count);
    return taken;
  }

  std::uint32_t byte() {
    require(!rest_.empty());
    const auto value = static_cast<unsigned char>(rest_.front());
    rest_.remove_prefix(1);
    return value;
  }

  std::uint32_t little_endian(unsigned bytes) {
    std::uint32_t value = 0;
    for (unsigned i = 0; i < bytes; ++i) value |= byte() << (8 * i);
    return value;
  }

  std::uint32_t big_endian(unsigned bytes) {
    std::uint32_t value = 0;
    while (bytes-- > 0) value = value << 8U | byte();
    return value;
  }

 private:
  std::string_view rest_;
};

class Output {
 public:
  explicit Output(std::size_t most) : most_(most) {}

  std::size_t size() const { return size_; }
  std::string_view from(std::size_t start) const { return {&bytes_[start], size_ - start}; }

  void put(std::uint32_t byte) {
    if (size_ == bytes_.size()) grow();
    bytes_[size_++] = static_cast<char>(byte);
  }

  void append(std::string_view bytes) {
    for (const char byte : bytes) put(static_cast<unsigned char>(byte));
  }

  /// The byte `distance` back, 1 being the last.
  std::uint32_t back(std::size_t distance) const {
    require(distance >= 1 && distance <= size_);
    return static_cast<unsigned char>(bytes_[size_ - distance]);
  }

  void repeat(std::size_t distance, std::size_t count) {
    while (count-- > 0) put(back(distance));
  }

  std::string finish() && {
    bytes_.resize(size_);
    return std::move(bytes_);
  }

 private:
  void grow() {
    if (size_ >= most_) throw TooLarge();
    bytes_.resize(std::min(2 * size_ + 4096, most_));
  }

  std::string bytes_;
  std::size_t size_ = 0, most_;
};

/// A canonical Huffman code: shorter codes come first, and then lower symbols.
class PrefixCode {
 public:
  static constexpr int kLongest = 20;

  /// `lengths` is by symbol, each at most kLongest. A symbol of length 0 has no code.
  explicit PrefixCode(std::span<const std::uint8_t> lengths) {
    for (int length = 1; length <= kLongest; ++length) {
      for (std::size_t symbol = 0; symbol < lengths.size(); ++symbol) {
        if (lengths[symbol] != length) continue;
        symbols_.push_back(symbol);
        ++counts_[length];
      }
    }
  }

  template <class Bits>
  std::uint32_t read(Bits& bits) const {
    std::uint32_t rank = 0, shorter = 0;  // among the codes of this length; symbols before them
    for (int length = 1; length <= kLongest; ++length) {
      rank = 2 * rank + bits.bit();
      if (rank < counts_[length]) return symbols_[shorter + rank];
      rank -= counts_[length];
      shorter += counts_[length];
    }
    throw Damaged();
  }

 private:
  std::array<std::uint32_t, kLongest + 1> counts_{};
  std::vector<std::uint16_t> symbols_;
};

/// Each reads one member or stream, from its signature to its end.
void read_gzip(Input& in, Output& out);
void read_bzip2(Input& in, Output& out);
void read_xz(Input& in, Output& out);

}  // namespace leeway::packed
