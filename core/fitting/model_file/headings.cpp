#include "fitting/model_file/headings.hpp"

#include <algorithm>
#include <cmath>

#include "assessment/validate.hpp"
#include "support/strings.hpp"

namespace leeway::native {
namespace {

using Words = std::vector<std::string>;

/// Takes the longest name of a series out of the words, and gives its position.
int take_series(Words& words, const std::vector<std::string>& series) {
  int found = kUnstated;
  std::size_t longest = 0;
  Words rest = words;
  for (int i = 0; i < std::ssize(series); ++i) {
    const Words name = words_of(series[i]);
    const auto at = std::search(words.begin(), words.end(), name.begin(), name.end());
    if (at == words.end() || name.size() <= longest) continue;
    found = i;
    longest = name.size();
    rest.assign(words.begin(), at);
    rest.insert(rest.end(), at + std::ssize(name), words.end());
  }
  words = rest;
  return found;
}

/// Takes a year, an age and a sex out of the words, where the table has no column for them.
void take_keys(Words& words, const TableKind& kind, const KeySet& open, Meaning& meaning) {
  const Key year = open[kYear] ? kYear : kOtherYear;
  const auto fill = [&](Key key, double value) {
    if (!open[key] || meaning.keys[key] != kUnstated) return false;
    meaning.keys[key] = static_cast<int>(value);
    return true;
  };
  Words rest;
  bool follows_age = false;
  for (const std::string& word : words) {
    const std::optional<double> number = parse_number(word);
    const std::optional<int> sex = sex_named(word);
    const bool is_plus = follows_age && is_among(word, "plus p");
    meaning.is_plus = meaning.is_plus || is_plus;
    follows_age = number && *number <= kind.largest_age() && fill(kAge, *number);
    if (is_plus || follows_age || (sex && fill(kSex, *sex))) continue;
    if (number && *number >= kFirstYear && *number <= kLastYear && fill(year, *number)) continue;
    rest.push_back(word);
  }
  if (meaning.keys[kAge] != kUnstated || meaning.keys[year] != kUnstated) {
    std::erase_if(rest, [&](const std::string& word) {
      return is_among(word, "x a at age ages atage âge Âge y yr yrs year years") ||
             (kind.by_length && is_among(word, "l len length cm mm"));
    });
  }
  words = rest;
}

}  // namespace

std::optional<Meaning> meaning_of(std::string_view text, const TableKind& kind, const KeySet& open,
                                  const std::vector<std::string>& series) {
  constexpr std::size_t kLongestHeading = 300;
  if (text.size() > kLongestHeading) return std::nullopt;
  Meaning meaning;
  if (const auto named = open[kSeries] ? find_name(text, series) : std::nullopt) {
    meaning.keys[kSeries] = *named;
    return meaning;
  }
  const Heading heading(text);
  const std::optional<double> number = parse_number(heading.name);
  if (number && (*number < 0 || *number != std::floor(*number))) return std::nullopt;
  Words words = words_of(number ? show(*number) : std::string(heading.name));
  if (open[kSeries]) meaning.keys[kSeries] = take_series(words, series);
  take_keys(words, kind, open, meaning);
  if (meaning.keys[kAge] != kUnstated) {
    // R turns the heading 10+ into X10. and ">10" leaves it open which age is meant.
    if (heading.name.starts_with('<') || (text.starts_with('>') && !text.starts_with(">=")))
      return std::nullopt;
    meaning.is_plus = meaning.is_plus || text.starts_with(">=") || (!number && text.ends_with('.'));
  }

  const bool has_key = *std::max_element(meaning.keys.begin(), meaning.keys.end()) != kUnstated;
  const auto is_measure = [&](int measure, const std::string& name) {
    Heading rest = heading;
    rest.name = name;
    const std::optional<double> factor = kind.measures[measure].factor_of(rest);
    meaning.measure = measure;
    meaning.factor = factor.value_or(1);
    return factor.has_value();
  };
  const std::string name = join(words, "");
  // R and pandas number a repeated heading, as in cv.1.
  const std::string unnumbered = name.substr(0, name.find_last_not_of("0123456789") + 1);
  for (int measure = 0; measure < std::ssize(kind.measures); ++measure) {
    const bool may_repeat = measure >= kind.values && open[kSeries] && !open[kAge];
    if (is_measure(measure, may_repeat ? unnumbered : name)) return meaning;
  }
  if (has_key && is_measure(0, std::string(kind.measures[0].name) + name)) return meaning;
  return std::nullopt;
}

HeaderTest header_test(const TableKind& kind, const std::vector<std::string>& series) {
  return [&kind, series](const std::vector<std::string>& cells) {
    KeySet open{};
    for (const Key key : kKeys) open[key] = kind.keys[key] != Presence::never;
    int keys = 0, values = 0, others = 0;
    for (const std::string& cell : cells) {
      const auto is_named = [&](Key key) {
        return open[key] && column_of(key, kind).factor_of(Heading(cell));
      };
      const std::optional<Meaning> meaning = meaning_of(cell, kind, open, series);
      if (meaning && meaning->measure < kind.values) {
        ++values;
      } else if (std::any_of(kKeys.begin(), kKeys.end(), is_named)) {
        ++keys;
      } else if (!meaning && key_of(cell).size() > 1) {
        ++others;
      }
    }
    if (keys > 0 && values > 0) return Likeness::sure;
    return keys > 0 || (values > 0 && others == 0) ? Likeness::some : Likeness::none;
  };
}

}  // namespace leeway::native
