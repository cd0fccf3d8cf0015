// A bzip2 block is run lengths, the Burrows-Wheeler transform, move-to-front with runs of zeros,
// and Huffman codes. They are undone from the last to the first.

#include <algorithm>
#include <numeric>

#include "text/packed/streams.hpp"

namespace leeway::packed {
namespace {

class HighBitsFirst {
 public:
  explicit HighBitsFirst(Input& in) : in_(in) {}

  std::uint32_t bit() {
    if (left_ == 0) {
      held_ = in_.byte();
      left_ = 8;
    }
    return held_ >> --left_ & 1U;
  }

  std::uint32_t number(int bits) {
    std::uint32_t value = 0;
    while (bits-- > 0) value = value << 1U | bit();
    return value;
  }

 private:
  Input& in_;
  std::uint32_t held_ = 0, left_ = 0;
};

using Bytes = std::vector<std::uint8_t>;

std::uint8_t move_to_front(Bytes& order, std::size_t position) {
  require(position < order.size());
  const std::uint8_t value = order[position];
  std::copy_backward(order.data(), order.data() + position, order.data() + position + 1);
  return order[0] = value;
}

Bytes bytes_in_use(HighBitsFirst& bits) {
  Bytes used;
  const std::uint32_t ranges = bits.number(16);
  for (std::uint32_t byte = 0; byte < 256; ++byte) {
    if ((ranges & 0x8000U >> byte / 16) != 0 && bits.bit() == 1) used.push_back(byte);
  }
  require(!used.empty());
  return used;
}

/// Which of the codes each run of 50 symbols uses.
Bytes read_selectors(std::size_t codes, HighBitsFirst& bits) {
  Bytes order(codes), selectors(bits.number(15));
  std::iota(order.begin(), order.end(), 0);
  for (std::uint8_t& selector : selectors) {
    std::size_t position = 0;
    while (bits.bit() == 1) ++position;
    selector = move_to_front(order, position);
  }
  return selectors;
}

PrefixCode read_code(std::size_t symbols, HighBitsFirst& bits) {
  Bytes lengths(symbols);
  auto length = static_cast<int>(bits.number(5));
  for (std::uint8_t& each : lengths) {
    while (bits.bit() == 1) length += bits.bit() == 1 ? -1 : 1;
    require(length >= 1 && length <= PrefixCode::kLongest);
    each = length;
  }
  return PrefixCode({lengths.data(), lengths.size()});
}

/// The last column of the block's sorted rotations.
Bytes read_column(std::size_t most, HighBitsFirst& bits) {
  Bytes order = bytes_in_use(bits), column;
  const std::size_t end = order.size() + 1, code_count = bits.number(3);
  const Bytes selectors = read_selectors(code_count, bits);
  std::vector<PrefixCode> codes;
  while (codes.size() < code_count) codes.push_back(read_code(end + 1, bits));
  for (std::size_t read = 0, place = 1;; ++read) {
    require(read / 50 < selectors.size() && column.size() <= most);
    const std::size_t symbol = codes[selectors[read / 50]].read(bits);
    if (symbol == end) return column;
    if (symbol < 2) {  // the digits 1 and 2 of a run's length in base 2, lowest first
      column.resize(column.size() + (symbol + 1) * place, order[0]);
      place *= 2;
    } else {
      column.push_back(move_to_front(order, symbol - 1));
      place = 1;
    }
  }
}

void write_block(const Bytes& column, std::uint32_t row, Output& out) {
  require(row < column.size());
  std::array<std::uint32_t, 257> first_row{};
  for (const std::uint8_t byte : column) ++first_row[byte + 1];
  std::partial_sum(first_row.begin(), first_row.end(), first_row.begin());
  std::vector<std::uint32_t> next(column.size());
  for (std::uint32_t i = 0; i < column.size(); ++i) next[first_row[column[i]]++] = i;
  int alike = 0;
  for (std::size_t i = 0; i < column.size(); ++i) {
    row = next[row];
    if (alike == 4) {  // then comes the number of further copies
      out.repeat(1, column[row]);
      alike = 0;
    } else {
      alike = alike > 0 && out.back(1) == column[row] ? alike + 1 : 1;
      out.put(column[row]);
    }
  }
}

/// CRC-32 with the highest bit first, unlike gzip's.
std::uint32_t block_checksum(std::string_view bytes) {
  std::uint32_t crc = ~0U;
  for (const char byte : bytes) {
    crc ^= static_cast<std::uint32_t>(static_cast<unsigned char>(byte)) << 24U;
    for (int bit = 0; bit < 8; ++bit) crc = crc << 1U ^ (crc >> 31U) * 0x04C11DB7U;
  }
  return ~crc;
}

}  // namespace

void read_bzip2(Input& in, Output& out) {
  constexpr std::pair kBlock{0x314159U, 0x265359U}, kEnd{0x177245U, 0x385090U};
  in.take(3);
  const std::size_t level = in.byte() - '0';
  require(level >= 1 && level <= 9);
  HighBitsFirst bits(in);
  for (std::uint32_t combined = 0;;) {
    const std::pair mark{bits.number(24), bits.number(24)};
    const std::uint32_t checksum = bits.number(32);
    if (mark == kEnd) return require(checksum == combined);
    require(mark == kBlock && bits.bit() == 0);
    const std::uint32_t row = bits.number(24);
    const std::size_t start = out.size();
    write_block(read_column(level * 100'000, bits), row, out);
    require(checksum == block_checksum(out.from(start)));
    combined = (combined << 1U | combined >> 31U) ^ checksum;
  }
}

}  // namespace leeway::packed
