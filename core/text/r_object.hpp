#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace leeway {

/// A value of R's, as data. It points into the RFile that it came from.
struct RObject {
  enum class Kind : std::uint8_t {
    other,     ///< NULL, code, an environment, or the like: only its attributes are kept
    integers,  ///< or logicals
    doubles,
    sequence,  ///< `bytes` holds three doubles: the length, the start and the step
    string,    ///< one element of a character vector, or a symbol
    list,      ///< a list, a pair list or a character vector
  };

  Kind kind = Kind::other;
  std::string_view bytes;  ///< big-endian numbers, or a string
  std::string_view tag;    ///< its name in a pair list
  std::vector<RObject> items, attributes;

  bool is_numeric() const { return kind != Kind::other && kind < Kind::string; }
  std::size_t size() const;

  /// Element `i`, which must exist. NA, and text that is no number, give NaN. Arrays run first
  /// index fastest.
  double number(std::size_t i) const;
  /// Element `i` of a character vector; empty if there is none.
  std::string_view text(std::size_t i) const;

  /// Both give the first of that name, or null.
  const RObject* attribute(std::string_view name) const;
  const RObject* member(std::string_view name) const;
  std::string_view name_of(std::size_t item) const;

  bool inherits(std::string_view class_name) const;
};

}  // namespace leeway
