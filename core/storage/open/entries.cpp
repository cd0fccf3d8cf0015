#include "storage/open/entries.hpp"

#include <algorithm>
#include <charconv>

#include "assessment/fields.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway::open_format {
namespace {

std::optional<int> parse_index(std::string_view text) {
  text = trim(text);
  int index = 0;
  const auto result = std::from_chars(text.data(), text.data() + text.size(), index);
  if (result.ec != std::errc() || result.ptr != text.data() + text.size()) return std::nullopt;
  return index;
}

std::vector<std::string> all_names() {
  std::vector<std::string> names;
  for (const Field& field : fields()) names.emplace_back(field.name);
  for (const SeriesField& field : series_fields()) names.emplace_back(field.name);
  return names;
}

void flatten(const JsonNode& node, Entry entry, std::vector<Entry>& entries) {
  if (!node.is_list() && !node.is_object()) {
    entry.place = node.place();
    entry.fixed = node.number();
    entries.push_back(std::move(entry));
    return;
  }
  entry.indices.push_back(0);
  if (node.is_list()) {
    for (const JsonNode& item : node.items()) {
      ++entry.indices.back();
      flatten(item, entry, entries);
    }
    return;
  }
  for (const auto& [key, item] : node.members()) {
    const auto year = parse_index(key);
    if (!year) item.fail("the key is not a year", "Write a history as {\"2015\": 1234.5, ...}");
    entry.indices.back() = *year;
    flatten(item, entry, entries);
  }
}

std::vector<int> without_ones(std::vector<int> extents) {
  std::erase(extents, 1);
  return extents;
}

}  // namespace

Entry parse_entry_name(std::string_view text) {
  Entry whole{std::string(text), {}, std::string(text), 0, std::nullopt};
  const std::size_t opening = text.find_first_of("[.");
  if (opening == std::string_view::npos) return whole;
  const bool bracket = text[opening] == '[';
  std::string_view rest = text.substr(opening + 1);
  if (rest.ends_with(bracket ? ']' : '.')) {
    rest.remove_suffix(1);
  } else if (bracket) {
    return whole;
  }
  Entry entry = whole;
  entry.name = trim(text.substr(0, opening));
  for (std::size_t start = 0; start <= rest.size();) {
    const std::size_t end = std::min(rest.find(bracket ? ',' : '.', start), rest.size());
    const auto index = parse_index(rest.substr(start, end - start));
    if (!index) return whole;
    entry.indices.push_back(*index);
    start = end + 1;
  }
  return entry;
}

std::optional<std::string> known_name(std::string_view name) {
  const std::string wanted = lower_case(name);
  for (const std::string& known : all_names()) {
    if (lower_case(known) == wanted) return known;
  }
  return std::nullopt;
}

std::vector<Entry> fixed_entries(const JsonNode& values) {
  std::vector<Entry> entries;
  for (const auto& [key, node] : values.members()) {
    Entry entry = parse_entry_name(key);
    const auto name = known_name(entry.name);
    if (!name) values.fail(quote(key) + " is not known", "Use only: " + join(all_names()));
    entry.name = *name;
    flatten(node, entry, entries);
  }
  return entries;
}

std::vector<int> extents_of(const std::vector<const Entry*>& entries) {
  std::vector<int> extents(entries.front()->indices.size(), 0);
  for (const Entry* entry : entries) {
    if (entry->indices.size() != extents.size()) {
      throw InputError(entry->place,
                       "it has a different number of indices from " + entries.front()->place,
                       "Give " + entry->name + " once, in stock.json or as columns");
    }
    for (std::size_t i = 0; i < extents.size(); ++i) {
      if (entry->indices[i] < 1) {
        throw InputError(entry->place, "an index is " + std::to_string(entry->indices[i]),
                         "Count from 1, whatever the youngest age is");
      }
      extents[i] = std::max(extents[i], entry->indices[i]);
    }
  }
  return extents;
}

std::optional<std::vector<const Entry*>> arrange(const std::vector<const Entry*>& entries,
                                                 const std::vector<int>& extents) {
  const std::vector<int> given = extents_of(entries);
  if (without_ones(given) != without_ones(extents)) return std::nullopt;
  std::vector<const Entry*> arranged(element_count(given), nullptr);
  for (const Entry* entry : entries) {
    int element = 0;
    for (std::size_t i = 0; i < given.size(); ++i) {
      element = element * given[i] + entry->indices[i] - 1;
    }
    if (arranged[element] != nullptr) {
      throw InputError(entry->place, "it is also given as " + arranged[element]->place,
                       "Keep one of them");
    }
    arranged[element] = entry;
  }
  const auto gap = std::find(arranged.begin(), arranged.end(), nullptr);
  if (gap != arranged.end()) {
    const Entry& first = *entries.front();
    throw InputError(
        first.place.substr(0, first.place.rfind(", ")),  // the file
        element_name(first.name, given, static_cast<int>(gap - arranged.begin())) + " is missing",
        "Give every element of " + first.name);
  }
  return arranged;
}

}  // namespace leeway::open_format
