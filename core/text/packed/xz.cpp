// The .xz container with its one usual filter, LZMA2, which holds chunks of LZMA.

#include <algorithm>
#include <memory>

#include "support/crc32.hpp"
#include "text/packed/streams.hpp"

namespace leeway::packed {
namespace {

/// The chance that a bit is 0, out of 2048. It adapts to the bits that it has decoded.
struct Chance {
  std::uint16_t of_zero = 1024;
};
template <std::size_t Count>
using Chances = std::array<Chance, Count>;

class RangeDecoder {
 public:
  explicit RangeDecoder(std::string_view bytes) : in_(bytes) {
    require(in_.byte() == 0);
    code_ = in_.big_endian(4);
  }

  std::uint32_t bit(Chance& chance) {
    const std::uint32_t bound = (range_ >> 11U) * chance.of_zero;
    const bool is_one = code_ >= bound;
    chance.of_zero += is_one ? -(chance.of_zero / 32) : (2048 - chance.of_zero) / 32;
    return narrow(is_one, bound, range_ - bound);
  }

  /// Bits that are as likely 0 as 1.
  std::uint32_t plain(std::uint32_t bits) {
    std::uint32_t value = 0;
    while (bits-- > 0) value = 2 * value + narrow(code_ >= range_ / 2, range_ / 2, range_ / 2);
    return value;
  }

  /// Each bit has a chance for every value of the bits before it.
  std::uint32_t highest_first(Chance* tree, std::uint32_t bits) {
    std::uint32_t node = 1;
    while (node >> bits == 0) node = 2 * node + bit(tree[node]);
    return node - (1U << bits);
  }

  std::uint32_t lowest_first(Chance* tree, std::uint32_t bits) {
    std::uint32_t forward = highest_first(tree, bits), value = 0;
    for (; bits-- > 0; forward /= 2) value = 2 * value + forward % 2;
    return value;
  }

  bool has_ended() const { return code_ == 0 && in_.rest().empty(); }

 private:
  std::uint32_t narrow(bool is_one, std::uint32_t lower_part, std::uint32_t upper_part) {
    if (is_one) code_ -= lower_part;
    range_ = is_one ? upper_part : lower_part;
    if (range_ < 1U << 24U) {
      range_ <<= 8U;
      code_ = code_ << 8U | in_.byte();
    }
    return is_one ? 1 : 0;
  }

  Input in_;
  std::uint32_t range_ = ~0U, code_ = 0;
};

struct MatchLengths {
  Chances<2> choice;
  std::array<Chances<8>, 16> low, middle;
  Chances<256> high;

  std::uint32_t read(RangeDecoder& in, std::uint32_t phase) {
    if (in.bit(choice[0]) == 0) return 2 + in.highest_first(low[phase].data(), 3);
    if (in.bit(choice[1]) == 0) return 10 + in.highest_first(middle[phase].data(), 3);
    return 18 + in.highest_first(high.data(), 8);
  }
};

class Lzma {
 public:
  explicit Lzma(std::uint32_t properties)
      : context_bits_(properties % 9),
        place_bits_(properties / 9 % 5),
        phase_bits_(properties / 45) {
    require(context_bits_ + place_bits_ <= 4 && phase_bits_ <= 4);
  }

  /// Positions count from `origin`, where the dictionary was last emptied.
  void read_chunk(RangeDecoder in, std::size_t origin, std::size_t count, Output& out) {
    const std::size_t end = out.size() + count;
    while (out.size() < end) {
      const auto position = static_cast<std::uint32_t>(out.size() - origin);
      const std::uint32_t phase = position % (1U << phase_bits_);
      if (in.bit(is_match_[state_][phase]) == 0) {
        read_literal(in, position, out);
        continue;
      }
      const std::uint32_t length =
          in.bit(is_repeat_[state_]) == 0 ? read_match(in, phase) : read_repeat(in, phase);
      out.repeat(recent_[0] + 1, length);
    }
    require(out.size() == end && in.has_ended());
  }

 private:
  bool follows_literal() const { return state_ < 7; }

  void read_literal(RangeDecoder& in, std::uint32_t position, Output& out) {
    const std::uint32_t before = position == 0 ? 0 : out.back(1);
    auto& tree = literals_[(position % (1U << place_bits_) << context_bits_) +
                           (before >> (8 - context_bits_))];
    // After a match, the byte that would have prolonged it guides the bits until one differs.
    bool is_guided = !follows_literal();
    const std::uint32_t guide = is_guided ? out.back(recent_[0] + 1) : 0;
    std::uint32_t node = 1;
    for (std::uint32_t place = 8; place-- > 0;) {
      const std::uint32_t expected = guide >> place & 1U;
      const std::uint32_t bit = in.bit(tree[node + (is_guided ? 256 * (1 + expected) : 0)]);
      is_guided = is_guided && bit == expected;
      node = 2 * node + bit;
    }
    out.put(node - 256);
    state_ = state_ < 4 ? 0 : state_ - (state_ < 10 ? 3 : 6);
  }

  std::uint32_t read_match(RangeDecoder& in, std::uint32_t phase) {
    const std::uint32_t length = new_lengths_.read(in, phase);
    const std::uint32_t slot = in.highest_first(slots_[std::min(length - 2, 3U)].data(), 6);
    std::uint32_t distance = slot;
    if (slot >= 4) {
      const std::uint32_t bits = slot / 2 - 1;
      distance = (2 + slot % 2) << bits;
      if (slot < near_.size()) {
        distance += in.lowest_first(near_[slot].data(), bits);
      } else {
        distance += in.plain(bits - 4) << 4U;
        distance += in.lowest_first(aligned_.data(), 4);
      }
    }
    recent_ = {distance, recent_[0], recent_[1], recent_[2]};
    state_ = follows_literal() ? 7 : 10;
    return length;
  }

  std::uint32_t read_repeat(RangeDecoder& in, std::uint32_t phase) {
    int which = 0;
    while (which < 3 && in.bit(is_older_[state_][which]) == 1) ++which;
    if (which == 0 && in.bit(is_long_[state_][phase]) == 0) {
      state_ = follows_literal() ? 9 : 11;
      return 1;
    }
    std::rotate(recent_.begin(), recent_.begin() + which, recent_.begin() + which + 1);
    state_ = follows_literal() ? 8 : 11;
    return repeated_lengths_.read(in, phase);
  }

  static constexpr int kStates = 12;  ///< of the kinds of the last few items

  std::uint32_t context_bits_, place_bits_, phase_bits_;
  std::uint32_t state_ = 0;
  std::array<std::uint32_t, 4> recent_{};  ///< distances less one, the latest first
  std::array<Chances<16>, kStates> is_match_, is_long_;
  Chances<kStates> is_repeat_;
  std::array<Chances<3>, kStates> is_older_;
  std::array<Chances<768>, 16> literals_;
  std::array<Chances<64>, 4> slots_;
  std::array<Chances<32>, 14> near_;
  Chances<16> aligned_;
  MatchLengths new_lengths_, repeated_lengths_;
};

void read_lzma2(Input& in, Output& out) {
  constexpr std::uint32_t kCoded = 0x80, kNewState = 0xA0, kNewProperties = 0xC0, kNewAll = 0xE0;
  std::unique_ptr<Lzma> lzma;
  std::size_t origin = out.size();
  std::uint32_t properties = 0;
  for (std::uint32_t control = 0; (control = in.byte()) != 0;) {
    if (control == 1 || control >= kNewAll) origin = out.size();
    if (control < kCoded) {
      require(control <= 2);
      out.append(in.take(in.big_endian(2) + 1));
      continue;
    }
    const std::size_t count = ((control & 0x1FU) << 16U) + in.big_endian(2) + 1;
    const std::size_t coded = in.big_endian(2) + 1;
    if (control >= kNewProperties) properties = in.byte();
    if (control >= kNewState) lzma = std::make_unique<Lzma>(properties);
    require(lzma != nullptr);
    lzma->read_chunk(RangeDecoder(in.take(coded)), origin, count, out);
  }
}

/// Seven bits to a byte, the lowest first.
std::uint32_t read_count(Input& in) {
  std::uint32_t value = 0;
  for (std::uint32_t shift = 0;; shift += 7) {
    require(shift < 32);
    const std::uint32_t byte = in.byte();
    value |= (byte & 0x7FU) << shift;
    if (byte < 0x80) return value;
  }
}

void check_block_header(Input header) {
  constexpr std::uint32_t kLzma2 = 0x21;
  const std::uint32_t flags = header.byte();
  for (const std::uint32_t has_size : {0x40U, 0x80U}) {
    if ((flags & has_size) != 0) read_count(header);
  }
  require(flags % 4 == 0 && header.byte() == kLzma2);
}

}  // namespace

void read_xz(Input& in, Output& out) {
  constexpr std::uint32_t kCrc32 = 1;  // which R writes; other checksums are passed over
  const std::size_t whole = in.rest().size();
  const auto skip_padding = [&] { in.take((4 - (whole - in.rest().size()) % 4) % 4); };
  in.take(7);
  const std::uint32_t check = in.byte() % 16;
  in.take(4);
  for (std::size_t words = 0; (words = in.byte()) != 0;) {
    check_block_header(Input(in.take(4 * words + 3)));
    const std::size_t start = out.size();
    read_lzma2(in, out);
    skip_padding();
    if (check == kCrc32) {
      require(in.little_endian(4) == crc32(out.from(start)));
    } else if (check > 0) {
      in.take(4U << (check - 1) / 3);
    }
  }
  // The index has two sizes for each block. Its checksum and the footer follow.
  for (std::uint32_t sizes = 2 * read_count(in); sizes > 0; --sizes) read_count(in);
  skip_padding();
  require(in.take(16).ends_with("YZ"));
}

}  // namespace leeway::packed
