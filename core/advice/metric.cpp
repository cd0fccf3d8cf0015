#include "advice/metric.hpp"

#include <algorithm>
#include <optional>

#include "assessment/named_points.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

using Reference = Threshold::Reference;

/// Lower case without spaces. Spaces between digits are kept, so that "0.2 5" is no number.
std::string compact(std::string_view text) {
  const auto is_digit = [](char c) { return c >= '0' && c <= '9'; };
  std::string result;
  bool after_space = false;
  for (const char c : lower_case(text)) {
    if (c != ' ') {
      if (after_space && !result.empty() && is_digit(result.back()) && is_digit(c)) result += ' ';
      result += c;
    }
    after_space = c == ' ';
  }
  return result;
}

/// The part after the quantity's letter: "0", "msy", "2022", "40%", "0.1" or "lim".
bool read_reference(std::string_view suffix, Quantity quantity, Threshold& threshold) {
  const bool digits = suffix.find_first_not_of("0123456789") == std::string_view::npos;
  if (suffix == "msy") {
    threshold.reference = Reference::msy;
  } else if (suffix == "0" && quantity == Quantity::B) {
    threshold.reference = Reference::unfished;
  } else if (suffix == "0.1" && quantity == Quantity::F) {
    threshold.reference = Reference::f01;
  } else if (digits && suffix.size() == 4) {
    threshold.reference = Reference::year;
    threshold.year = static_cast<int>(parse_number(suffix).value_or(0));
  } else if (quantity != Quantity::u && suffix.ends_with('%')) {
    threshold.reference = Reference::spr;
    threshold.spr = parse_number(suffix.substr(0, suffix.size() - 1)).value_or(0) / 100;
    return threshold.spr > 0 &&
           (threshold.spr < 1 || (threshold.spr == 1 && quantity == Quantity::B));
  } else {
    const std::string whole = std::string(name_of(quantity)) + std::string(suffix);
    const auto* const known = std::find(kPointNames.begin(), kPointNames.end(), whole);
    if (known == kPointNames.end()) return false;
    threshold.reference = Reference::named;
    threshold.name = *known;
  }
  return true;
}

std::optional<Threshold> read_threshold(std::string_view text, Quantity quantity) {
  Threshold threshold;
  const std::size_t letter = text.find(lower_case(name_of(quantity)));
  std::string_view multiple = text.substr(0, letter);
  if (letter != std::string_view::npos) {
    if (!read_reference(text.substr(letter + 1), quantity, threshold)) return std::nullopt;
    if (multiple.empty()) return threshold;
    if (multiple.ends_with('*')) multiple.remove_suffix(1);
  }
  const auto number = parse_number(multiple);
  if (!number || *number < 0 || *number > 1e15) return std::nullopt;
  threshold.multiple = *number;
  return threshold;
}

}  // namespace

std::string_view name_of(Quantity quantity) {
  return quantity == Quantity::B ? "B" : quantity == Quantity::F ? "F" : "u";
}

Metric parse_metric(std::string_view text) {
  std::string plain = compact(text);
  const bool any_year = plain.starts_with("any(") && plain.ends_with(')');
  if (any_year) plain = plain.substr(4, plain.size() - 5);
  for (const Quantity quantity : {Quantity::B, Quantity::F, Quantity::u}) {
    const std::string letter = lower_case(name_of(quantity));
    const bool below = plain.starts_with(letter + "<");
    if (!below && !plain.starts_with(letter + ">")) continue;
    if (const auto threshold = read_threshold(std::string_view(plain).substr(2), quantity)) {
      return {std::string(text), quantity, below, *threshold, any_year};
    }
  }
  throw InputError(say("refuse.metric", {{"text", quote(text)}}));
}

Threshold parse_threshold(Quantity quantity, std::string_view text) {
  if (const auto threshold = read_threshold(compact(text), quantity)) return *threshold;
  throw InputError(quantity == Quantity::B ? say("refuse.thresholdB", {{"text", quote(text)}})
                                           : say("refuse.thresholdF", {{"text", quote(text)}}));
}

}  // namespace leeway
