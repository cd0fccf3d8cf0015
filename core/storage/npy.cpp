#include "storage/npy.hpp"

#include <bit>
#include <cstring>

#include "assessment/fields.hpp"
#include "support/error.hpp"

namespace leeway {
namespace {

static_assert(std::endian::native == std::endian::little);

constexpr std::size_t kHeaderSize = 128;

std::string shape_text(Eigen::Index draws, const std::vector<int>& extents) {
  std::string shape = "(" + std::to_string(draws);
  for (const int extent : extents) shape += ", " + std::to_string(extent);
  return shape + (extents.empty() ? ",)" : ")");
}

std::string header(Eigen::Index draws, const std::vector<int>& extents) {
  using namespace std::string_literals;
  // The magic string, version 1.0, and the length of what follows (118).
  std::string text =
      "\x93NUMPY\x01\x00\x76\x00"s +
      "{'descr': '<f8', 'fortran_order': False, 'shape': " + shape_text(draws, extents) + ", }";
  text.resize(kHeaderSize - 1, ' ');
  return text + '\n';
}

}  // namespace

std::string write_npy(const DrawArray& array, const std::vector<int>& extents) {
  const Eigen::ArrayXXd& values = array.values();
  std::string bytes = header(values.cols(), extents);
  bytes.resize(kHeaderSize + sizeof(double) * values.size());
  std::memcpy(&bytes[kHeaderSize], values.data(), sizeof(double) * values.size());
  return bytes;
}

DrawArray read_npy(const File& file, int draws, const std::vector<int>& extents) {
  const int elements = element_count(extents);
  for (const int columns : {draws, 1}) {
    const std::uint64_t size = static_cast<std::uint64_t>(elements) * columns * sizeof(double);
    if (size == 0 || file.bytes.size() != kHeaderSize + size) continue;
    if (!file.bytes.starts_with(header(columns, extents))) continue;
    Eigen::ArrayXXd values(elements, columns);
    std::memcpy(values.data(), &file.bytes[kHeaderSize], file.bytes.size() - kHeaderSize);
    return DrawArray(std::move(values));
  }
  throw InputError(file.path, "it is not a float64 array of shape " + shape_text(draws, extents),
                   "Use an undamaged copy, or import the assessment again");
}

}  // namespace leeway
