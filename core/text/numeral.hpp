#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace leeway {

/// A number as people and spreadsheets write it: 1174.5, 1,174.5, 1.174,5, 1 174, 1'174, 15% or
/// 1.5D+03. It is read in both ways, since one cell may not show which mark is the decimal one.
struct Numeral {
  explicit Numeral(std::string_view text);

  bool is_number() const { return by_point || by_comma; }

  /// As 1,174 and 1.174 are.
  bool is_doubtful() const { return by_point && by_comma && *by_point != *by_comma; }

  /// The decimal mark, '.' or ',', if only one makes it a number; otherwise 0.
  char mark() const;

  std::optional<double> by(char decimal_mark) const {
    return decimal_mark == ',' ? by_comma : by_point;
  }

  std::optional<double> by_point, by_comma;
};

/// The sentences that say how a doubtful number was read, and what to do if that is wrong.
std::string how_read(std::string_view doubtful, char decimal_mark);

/// Empty, or NA, NaN, #N/A, null, a dash or the like.
bool is_missing_value(std::string_view text);

/// What a spreadsheet shows for a formula that failed: #DIV/0!, #NAME?, #N/A and so on.
bool is_formula_error(std::string_view text);

}  // namespace leeway
