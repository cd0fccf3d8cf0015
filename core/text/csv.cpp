#include "text/csv.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/strings.hpp"
#include "text/text.hpp"

namespace leeway {
namespace {

constexpr std::size_t kMaxColumns = 1'000'000;

/// The end of the field that starts at `start`. A separator inside quotes does not end it, nor
/// does one inside brackets, as in N[1,3].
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

char separator_of(std::string_view header) {
  for (const char separator : {'\t', ';', ',', '|', ' '}) {
    if (field_end(header, 0, separator) < header.size()) return separator;
  }
  return ',';
}

/// Whether "1,234" could be a thousand and more, as well as a little over one.
bool may_mark_thousands(std::string_view field) {
  const std::size_t comma = field.find(',');
  return comma >= 1 && comma <= 3 && field[0] != '0' && field.size() == comma + 4;
}

}  // namespace

CsvReader::CsvReader(const File& file, const std::function<bool(std::string_view)>& is_column,
                     std::string_view example, CsvDialect dialect)
    : path_(file.path), text_(decode_text(file)), dialect_(std::move(dialect)) {
  for (std::string_view line; next_line(line);) {
    separator_ = separator_of(line);
    if (dialect_.blanks && separator_ == '\t') separator_ = ' ';
    split(line, separator_);
    if (std::none_of(fields_.begin(), fields_.end(), is_column)) continue;
    header_.assign(fields_.begin(), fields_.end());
    comma_is_decimal_ = separator_ == ';';
    if (dialect_.spare_heading) drop_spare_heading();
    return;
  }
  throw InputError(path_, "no line is a header that names its columns",
                   "Start the table with a row of names such as " + std::string(example));
}

void CsvReader::drop_spare_heading() {
  const std::pair at_header{position_, line_};
  if (std::string_view first_row; next_line(first_row)) {
    split(first_row, separator_);
    if (fields_.size() + 1 == header_.size() && !fields_.empty()) header_.pop_back();
  }
  std::tie(position_, line_) = at_header;
}

/// A row whose first cell is a spreadsheet's error, such as #N/A, must not vanish as a comment.
bool CsvReader::is_comment(std::string_view line) {
  if (!line.starts_with('#')) return false;
  if (header_.empty() || line.size() == 1 || line[1] == ' ') return true;
  split(line, separator_);
  return fields_.size() != header_.size();
}

bool CsvReader::next_line(std::string_view& line) {
  while (position_ < text_.size()) {
    const std::size_t end = std::min(text_.find('\n', position_), text_.size());
    line = std::string_view(text_).substr(position_, end - position_);
    position_ = end + 1;
    ++line_;
    const bool blank = line.find_first_not_of(" \t,;\"") == std::string_view::npos;
    if (!blank && !is_comment(trim(line))) return true;
  }
  return false;
}

void CsvReader::split(std::string_view line, char separator) {
  fields_.clear();
  for (std::size_t start = 0; start <= line.size();) {
    const std::size_t end = field_end(line, start, separator);
    std::string_view field = trim(line.substr(start, end - start));
    start = end + 1;
    if (separator == ' ' && field.empty()) continue;
    if (field.size() >= 2 && field.front() == '"' && field.back() == '"') {
      field = trim(field.substr(1, field.size() - 2));
    }
    fields_.push_back(field);
    if (fields_.size() > kMaxColumns) {
      throw InputError(path_ + ", line " + std::to_string(line_),
                       "it has more than a million values",
                       "Give a table with a line for each row");
    }
  }
  while (fields_.size() > header_.size() && fields_.back().empty()) fields_.pop_back();
}

std::optional<int> CsvReader::column(std::string_view name) const {
  auto found = std::find(header_.begin(), header_.end(), name);
  if (found == header_.end()) {
    found = std::find_if(header_.begin(), header_.end(), [&](const std::string& heading) {
      return lower_case(heading) == lower_case(name);
    });
  }
  if (found == header_.end()) return std::nullopt;
  return static_cast<int>(found - header_.begin());
}

bool CsvReader::next_row() {
  std::string_view line;
  do {
    if (!next_line(line)) {
      if (doubtful_comma_.empty() || comma_is_decimal_) return false;
      throw InputError(doubtful_comma_, "the comma could mark decimals or thousands",
                       "Save the file with decimal points and no thousands separators");
    }
    split(line, separator_);
  } while (dialect_.pass_over && !fields_.empty() && dialect_.pass_over(*this));
  // R's write.table starts each row with a quoted name that has no place in the header.
  if (fields_.size() == header_.size() + 1 && line.starts_with('"') && !line.ends_with('"')) {
    fields_.erase(fields_.begin());
  }
  const std::string here = path_ + ", line " + std::to_string(line_);
  if (fields_.size() != header_.size()) {
    throw InputError(here,
                     "the row has " + std::to_string(fields_.size()) +
                         " values, but the header names " + std::to_string(header_.size()),
                     position_ >= text_.size() && fields_.size() < header_.size()
                         ? "The file seems cut off: use a complete copy"
                         : "Give every row one value for each column");
  }
  if (row_is_header()) {
    throw InputError(here, "the header is repeated", "Keep one header and the rows of one run");
  }
  return true;
}

bool CsvReader::row_is_header() const {
  return std::equal(fields_.begin(), fields_.end(), header_.begin(), header_.end());
}

void CsvReader::warn_if_unterminated(Warnings& warnings) const {
  if (position_ <= text_.size()) return;
  warnings.push_back(path_ + ", line " + std::to_string(line_) +
                     ": the file has no final line end. Check that it was not cut off.");
}

std::string CsvReader::place(int column) const {
  return path_ + ", line " + std::to_string(line_) + ", column " + header_[column];
}

void CsvReader::note_decimal_mark(std::string_view field, int column) {
  const std::size_t at = field.find_first_of(".,");
  if (at == std::string_view::npos) return;
  if (decimal_mark_ != 0 && field[at] != decimal_mark_) {
    throw InputError(place(column), "the file has both points and commas in its numbers",
                     "Save it with one decimal mark and no thousands separators");
  }
  decimal_mark_ = field[at];
  if (decimal_mark_ != ',' || comma_is_decimal_) return;
  comma_is_decimal_ = !may_mark_thousands(field);
  if (doubtful_comma_.empty()) doubtful_comma_ = place(column);
}

std::string CsvReader::text(int column) const { return std::string(trim(fields_[column])); }

double CsvReader::number(int column) {
  const std::string_view field = fields_[column];
  std::optional<double> value = parse_number(field);
  if (!value) {
    std::string pointed(field);
    std::replace(pointed.begin(), pointed.end(), ',', '.');
    value = parse_number(pointed);
  }
  if (!value) {
    throw InputError(place(column),
                     field.empty() ? "the value is missing" : quote(field) + " is not a number",
                     "Give a finite number without thousands separators, or remove the row");
  }
  note_decimal_mark(field, column);
  return *value;
}

}  // namespace leeway
