#pragma once

#include <functional>

#include "text/records.hpp"

// Finding the header of a table that a person keeps.

namespace leeway {

constexpr std::size_t kMaxTableColumns = 20'000;

/// How surely a line's cells are the table's header.
enum class Likeness { none, some, sure };
using HeaderTest = std::function<Likeness(const std::vector<std::string>& cells)>;

struct TableHeader {
  Likeness likeness = Likeness::none;
  Records::Position position;  ///< of its last line
  char separator = ',';
  std::vector<std::string> headings;
};

/// A title can look like a header, as "Catch by year" does. So the header is the last of the
/// likeliest lines above the first row of numbers. It may take two lines, in which a heading of the
/// first stands over several of the second.
TableHeader find_header(Records& records, const HeaderTest& is_header);

/// A field without the doubling of quotes, or the ="..." and ' by which a spreadsheet marks text.
std::string plain_text(std::string_view field);

/// The record's fields as that gives them; none if there are too many.
std::vector<std::string> texts_of(const Records& records);

int count_numbers(const std::vector<std::string>& cells);

}  // namespace leeway
