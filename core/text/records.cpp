#include "text/records.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/strings.hpp"
#include "text/numeral.hpp"
#include "text/table_files.hpp"
#include "text/text.hpp"

namespace leeway {
namespace {

constexpr std::size_t kMaxColumns = 1'000'000;
constexpr int kMaxLinesInField = 50;

std::size_t field_end(std::string_view line, std::size_t start, char separator) {
  bool quoted = false;
  bool bracketed = false;
  for (std::size_t i = start; i < line.size(); ++i) {
    const char c = line[i];
    if ((c == separator || (c == '\t' && separator == ' ')) && !quoted && !bracketed) return i;
    if (c == '"') quoted = !quoted;
    if (!quoted && (c == '[' || c == ']')) bracketed = c == '[';
  }
  return line.size();
}

/// Where the quote stands that opens a field and is not closed.
std::size_t open_quote(std::string_view text) {
  std::size_t open = std::string_view::npos;
  for (std::size_t i = text.find('"'); i != std::string_view::npos; i = text.find('"', i + 1)) {
    if (open == std::string_view::npos) {
      if (i == 0 || kSeparators.find(text[i - 1]) != std::string_view::npos) open = i;
    } else if (text.substr(i).starts_with("\"\"")) {
      ++i;
    } else {
      open = std::string_view::npos;
    }
  }
  return open;
}

}  // namespace

Records::Records(const File& file) : path_(file.path), text_(decode_text(file)) {}

std::size_t Records::end_of_line(std::size_t start) const {
  return std::min(text_.find('\n', start), text_.size());
}

bool Records::next() {
  while (at_.next < text_.size()) {
    at_.record = std::string_view(text_).substr(at_.next, end_of_line(at_.next) - at_.next);
    at_.next += at_.record.size() + 1;
    at_.line = ++at_.lines_read;
    if (!trim(at_.record).starts_with('#')) close_quotes();
    if (at_.record.find_first_not_of(" \t,;|\"") == std::string_view::npos) continue;
    if (width_ > 0) split(separator_);
    if (!is_comment()) return true;
  }
  return false;
}

/// A stray quote, such as a ditto mark, must not swallow the rows below it. So the field ends
/// with its line if it is never closed, or if a line on the way looks like a row.
void Records::close_quotes() {
  const std::size_t open = open_quote(at_.record);
  if (open == std::string_view::npos) return;
  const char separator = open > 0 ? at_.record[open - 1] : separator_;
  const auto separators = std::count(at_.record.begin(), at_.record.begin() + open, separator);
  const std::string_view text = text_;
  const std::size_t start = at_.next - at_.record.size() - 1;
  for (std::size_t from = at_.next, lines = 1; from < text.size() && lines < kMaxLinesInField;
       ++lines) {
    const std::size_t end = end_of_line(from);
    const std::string_view line = text.substr(from, end - from);
    const std::string_view unquoted = line.substr(0, line.find('"'));
    if (separators > 0 && std::count(unquoted.begin(), unquoted.end(), separator) >= separators &&
        unquoted.find_first_of("0123456789") != std::string_view::npos) {
      return;
    }
    from = end + 1;
    if (open_quote(text.substr(start + open, end - start - open)) != std::string_view::npos)
      continue;
    at_.record = text.substr(start, end - start);
    at_.next = from;
    at_.lines_read += static_cast<int>(lines);
    return;
  }
}

/// A row whose first cell is a spreadsheet's error, such as #N/A, must not vanish as a comment.
bool Records::is_comment() const {
  const std::string_view line = trim(at_.record);
  if (!line.starts_with('#')) return false;
  if (width_ == 0 || line.size() == 1 || line[1] == ' ') return true;
  if (is_formula_error(fields_.front())) return false;
  return fields_.size() != width_ || (width_ > 1 && fields_.back().empty());
}

void Records::split(char separator) {
  fields_.clear();
  for (std::size_t start = 0; start <= at_.record.size();) {
    const std::size_t end = field_end(at_.record, start, separator);
    std::string_view field = trim(at_.record.substr(start, end - start));
    start = end + 1;
    if (separator == ' ' && field.empty()) continue;
    if (field.size() >= 2 && field.front() == '"' && field.back() == '"') {
      field = trim(field.substr(1, field.size() - 2));
    }
    fields_.push_back(field);
    if (fields_.size() > kMaxColumns) {
      throw InputError(place(line()), "it has more than a million values",
                       "Give a table with a line for each row");
    }
  }
  written_ = fields_.size();
  while (fields_.size() > width_ && fields_.back().empty()) fields_.pop_back();
}

void Records::follow_header(char separator, std::size_t width) {
  separator_ = separator;
  width_ = width;
}

void Records::return_to(const Position& position) {
  at_ = position;
  split(separator_);
}

bool Records::has_row_name() const {
  return fields_.size() == width_ + 1 && at_.record.starts_with('"') && !at_.record.ends_with('"');
}

std::string Records::place(int line) const {
  return path_ + (sheet_name(path_) ? ", row " : ", line ") + std::to_string(line);
}

void Records::warn_if_unterminated(Warnings& warnings) const {
  if (!is_cut_off()) return;
  warnings.emplace_back(place(line()) +
                        ": the file has no final line end. Check that it was not cut off.");
}

void Records::refuse_width(std::size_t count) const {
  throw InputError(place(line()),
                   "the row has " + std::to_string(count) + " values, but the header names " +
                       std::to_string(width_),
                   at_.next >= text_.size() && count < width_
                       ? "The file seems cut off: use a complete copy"
                       : "Give every row one value for each column");
}

}  // namespace leeway
