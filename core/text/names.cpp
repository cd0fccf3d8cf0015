#include "text/names.hpp"

#include <algorithm>

#include "support/strings.hpp"

namespace leeway {

std::vector<std::string> words_of(std::string_view text) {
  enum class Kind { other, letter, digit };
  std::vector<std::string> words;
  Kind last = Kind::other;
  for (const char c : lower_case(text)) {
    const bool is_letter = (c >= 'a' && c <= 'z') || static_cast<unsigned char>(c) >= 0x80;
    const Kind kind = is_letter ? Kind::letter : c >= '0' && c <= '9' ? Kind::digit : Kind::other;
    if (kind != Kind::other && kind != last) words.emplace_back();
    if (kind != Kind::other) words.back() += c;
    if (c == '+' || c == '%') words.emplace_back(c == '+' ? "plus" : "percent");
    last = kind;
  }
  return words;
}

std::string key_of(std::string_view text) { return join(words_of(text), ""); }

std::optional<int> find_name(std::string_view text, const std::vector<std::string>& names) {
  const std::string lower = lower_case(text);
  for (int i = 0; i < std::ssize(names); ++i) {
    if (lower_case(names[i]) == lower) return i;
  }
  const std::string key = key_of(text);
  const auto is_alike = [&](const std::string& name) { return key_of(name) == key; };
  if (key.empty() || std::count_if(names.begin(), names.end(), is_alike) != 1) return std::nullopt;
  return static_cast<int>(std::find_if(names.begin(), names.end(), is_alike) - names.begin());
}

bool is_among(std::string_view key, std::string_view keys) {
  for (std::size_t start = 0; start < keys.size();) {
    const std::size_t end = std::min(keys.find(' ', start), keys.size());
    if (keys.substr(start, end - start) == key) return true;
    start = end + 1;
  }
  return false;
}

Heading::Heading(std::string_view text) : name(text) {
  const std::size_t open = text.find_last_of("([");
  if (open == std::string_view::npos || !(text.ends_with(')') || text.ends_with(']'))) return;
  name = trim(text.substr(0, open));
  remark = text.substr(open + 1, text.size() - open - 2);
}

std::optional<double> ColumnName::factor_of(const Heading& heading) const {
  const std::string own = key_of(name), given = key_of(heading.name);
  const auto is_name = [&](std::string_view key) { return key == own || is_among(key, others); };
  const auto unit_of = [&](std::string_view key) -> std::optional<double> {
    for (const Unit& unit : units) {
      if (is_among(key, unit.keys) || (key.starts_with("in") && is_among(key.substr(2), unit.keys)))
        return unit.factor;
    }
    return std::nullopt;
  };
  if (is_name(given)) {
    if (const auto factor = unit_of(key_of(heading.remark))) return factor;
    if (needs_known_unit && !heading.remark.empty()) return std::nullopt;
    return 1;
  }
  constexpr std::size_t kLongestName = 40;
  const std::string_view key = given;
  for (std::size_t cut = 1; cut < std::min(key.size(), kLongestName); ++cut) {
    if (!is_name(key.substr(0, cut))) continue;
    if (const auto factor = unit_of(key.substr(cut))) return factor;
  }
  return std::nullopt;
}

}  // namespace leeway
