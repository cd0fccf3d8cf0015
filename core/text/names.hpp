#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// Names as people vary them: "Sample size", "sample_size", "SampleSize" and R's "Sample.size".

namespace leeway {

/// Its runs of letters and of digits, in lower case. + is the word "plus", and % is "percent".
std::vector<std::string> words_of(std::string_view text);

/// Those words run together, which is the same for all the spellings above.
std::string key_of(std::string_view text);

/// The position of `text` among `names`: in any letter case, or else as the only one with its key.
std::optional<int> find_name(std::string_view text, const std::vector<std::string>& names);

/// Whether a key is in a list of them with spaces between.
bool is_among(std::string_view key, std::string_view keys);

/// "Catch (t)" is "Catch" with the remark "t". The brackets may be square.
struct Heading {
  explicit Heading(std::string_view text);

  std::string_view name, remark;
};

struct Unit {
  std::string_view keys;  ///< its spellings
  double factor;          ///< that turns it into the unit wanted
};

/// What a column may be called.
struct ColumnName {
  /// The factor of the heading's unit, or 1 if it states none; nothing if it is not this column's.
  /// The unit is in brackets or ends the name, as in "catch_kg".
  std::optional<double> factor_of(const Heading& heading) const;

  std::string_view name;      ///< its own, which wins over the others
  std::string_view others{};  ///< their keys, with spaces between
  std::span<const Unit> units{};
  bool needs_known_unit = false;  ///< any other remark means that it is not this column
};

}  // namespace leeway
