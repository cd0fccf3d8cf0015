#include "text/numeral.hpp"

#include <algorithm>
#include <initializer_list>
#include <string>

#include "support/strings.hpp"

namespace leeway {
namespace {

constexpr std::string_view kDigits = "0123456789";

/// The digits of 1,234,567, whose groups are all parted by one mark other than the decimal one.
std::optional<std::string> ungrouped(std::string_view whole, char decimal_mark) {
  const std::size_t first = whole.find_first_not_of(kDigits);
  if (first == 0 || first > 3 || whole[0] == '0') return std::nullopt;
  for (const std::string_view mark : {decimal_mark == '.' ? "," : ".", " ", "'", "’", "\u2009"}) {
    std::string digits(whole.substr(0, first));
    std::string_view rest = whole.substr(first);
    while (rest.starts_with(mark) && rest.size() >= mark.size() + 3) {
      digits += rest.substr(mark.size(), 3);
      rest.remove_prefix(mark.size() + 3);
    }
    if (rest.empty() && digits.find_first_not_of(kDigits) == std::string::npos) return digits;
  }
  return std::nullopt;
}

std::optional<double> value_by(char decimal_mark, std::string_view text) {
  const bool is_percentage = text.ends_with('%');
  if (is_percentage) text = trim(text.substr(0, text.size() - 1));
  std::string plain(text.substr(0, text.starts_with('-') || text.starts_with('+') ? 1 : 0));
  text.remove_prefix(plain.size());
  const std::size_t exponent = std::min(text.find_first_of("eEdD"), text.size());
  const std::size_t fraction = std::min(text.find(decimal_mark), exponent);
  const std::string_view whole = text.substr(0, fraction);
  if (whole.find_first_not_of(kDigits) == std::string_view::npos) {
    plain += whole;
  } else if (const auto digits = ungrouped(whole, decimal_mark);
             digits && exponent == text.size()) {
    plain += *digits;
  } else {
    return std::nullopt;
  }
  if (fraction < exponent) plain.append(".").append(text, fraction + 1, exponent - fraction - 1);
  if (exponent < text.size()) plain.append("e").append(text.substr(exponent + 1));
  // By an exponent, so that 29.5% is the very number that 0.295 is.
  return parse_number(is_percentage ? plain + "e-2" : plain);
}

}  // namespace

Numeral::Numeral(std::string_view text)
    : by_point(value_by('.', text)), by_comma(value_by(',', text)) {}

char Numeral::mark() const {
  if (by_point.has_value() == by_comma.has_value()) return 0;
  return by_point ? '.' : ',';
}

std::string how_read(std::string_view doubtful, char decimal_mark) {
  const char written = doubtful.find(',') == std::string_view::npos ? '.' : ',';
  return quote(doubtful) + " was read as " + show(Numeral(doubtful).by(decimal_mark).value_or(0)) +
         ", taking the " + (written == ',' ? "comma" : "point") + " to mark " +
         (written == decimal_mark ? "decimals" : "thousands") +
         ". If that is wrong, save the file with decimal points and no thousands separators.";
}

bool is_missing_value(std::string_view text) {
  const std::initializer_list<std::string_view> words{"",     "na",  "n/a",  "n.a.", "<na>", "nan",
                                                      "#n/a", "#nv", "null", "none", "nd",   ".",
                                                      "..",   "-",   "--",   "–",    "—"};
  return text.size() < 5 && std::find(words.begin(), words.end(), lower_case(text)) != words.end();
}

bool is_formula_error(std::string_view text) {
  if (text.size() < 3 || text[0] != '#' || text[1] < 'A' || text[1] > 'Z') return false;
  return text == "#N/A" || text == "#NV" ||
         (text.find(' ') == std::string_view::npos && (text.back() == '!' || text.back() == '?'));
}

}  // namespace leeway
