#include "text/r_object.hpp"

#include <algorithm>
#include <cstring>
#include <limits>

#include "support/strings.hpp"

namespace leeway {
namespace {

template <class Number, class Bits>
Number big_endian_at(std::string_view bytes, std::size_t i) {
  Bits bits = 0;
  for (const char byte : bytes.substr(i * sizeof bits, sizeof bits))
    bits = bits << 8U | static_cast<unsigned char>(byte);
  Number number;
  std::memcpy(&number, &bits, sizeof number);
  return number;
}

double double_at(std::string_view bytes, std::size_t i) {
  return big_endian_at<double, std::uint64_t>(bytes, i);
}

}  // namespace

std::size_t RObject::size() const {
  if (kind == Kind::integers) return bytes.size() / 4;
  if (kind == Kind::doubles) return bytes.size() / 8;
  if (kind != Kind::sequence) return items.size();
  const double length = double_at(bytes, 0);
  return length >= 0 && length < 2e9 ? static_cast<std::size_t>(length) : 0;
}

double RObject::number(std::size_t i) const {
  constexpr double kNA = std::numeric_limits<double>::quiet_NaN();
  if (kind == Kind::doubles) return double_at(bytes, i);
  if (kind == Kind::sequence)
    return double_at(bytes, 1) + static_cast<double>(i) * double_at(bytes, 2);
  if (kind != Kind::integers) return parse_number(trim(text(i))).value_or(kNA);
  const auto integer = big_endian_at<std::int32_t, std::uint32_t>(bytes, i);
  return integer == std::numeric_limits<std::int32_t>::min() ? kNA : integer;
}

std::string_view RObject::text(std::size_t i) const {
  return i < items.size() && items[i].kind == Kind::string ? items[i].bytes : std::string_view();
}

const RObject* RObject::attribute(std::string_view name) const {
  const auto found = std::find_if(attributes.begin(), attributes.end(),
                                  [&](const RObject& each) { return each.tag == name; });
  return found == attributes.end() ? nullptr : &*found;
}

std::string_view RObject::name_of(std::size_t item) const {
  const RObject* names = attribute("names");
  return names != nullptr ? names->text(item) : items[item].tag;
}

const RObject* RObject::member(std::string_view name) const {
  const RObject* names = attribute("names");
  for (std::size_t i = 0; i < items.size(); ++i) {
    if ((names != nullptr ? names->text(i) : items[i].tag) == name) return &items[i];
  }
  return nullptr;
}

bool RObject::inherits(std::string_view class_name) const {
  const RObject* classes = attribute("class");
  for (std::size_t i = 0; classes != nullptr && i < classes->items.size(); ++i) {
    if (classes->text(i) == class_name) return true;
  }
  return false;
}

}  // namespace leeway
