#include "text/csv.hpp"

#include <algorithm>
#include <utility>

#include "support/error.hpp"
#include "support/strings.hpp"
#include "text/numeral.hpp"

namespace leeway {

CsvReader::CsvReader(const File& file, const std::function<bool(std::string_view)>& is_column,
                     std::string_view example, CsvDialect dialect)
    : records_(file), dialect_(std::move(dialect)) {
  const std::vector<std::string_view>& fields = records_.fields();
  while (records_.next()) {
    const auto parts_it = [&](char separator) {
      records_.split(separator);
      return records_.written() > 1;
    };
    const auto found = std::find_if(kSeparators.begin(), kSeparators.end(), parts_it);
    separator_ = found == kSeparators.end() ? ',' : *found;
    if (dialect_.blanks && separator_ == '\t') separator_ = ' ';
    records_.split(separator_);
    if (std::none_of(fields.begin(), fields.end(), is_column)) continue;
    header_.assign(fields.begin(), fields.end());
    records_.follow_header(separator_, header_.size());
    if (dialect_.spare_heading) drop_spare_heading();
    return;
  }
  throw InputError(file.path, "no line is a header that names its columns",
                   "Start the table with a row of names such as " + std::string(example));
}

void CsvReader::drop_spare_heading() {
  const Records::Position at_header = records_.position();
  if (records_.next() && records_.fields().size() + 1 == header_.size() && header_.size() > 1) {
    header_.pop_back();
    records_.follow_header(separator_, header_.size());
  }
  records_.return_to(at_header);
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
  row_names_ = 0;
  do {
    if (!records_.next()) return false;
  } while (dialect_.pass_over && !records_.fields().empty() && dialect_.pass_over(*this));
  row_names_ = records_.has_row_name() ? 1 : 0;
  const std::size_t count = records_.fields().size() - row_names_;
  if (count != header_.size()) records_.refuse_width(count);
  if (row_is_header()) {
    throw InputError(records_.place(line()), "the header is repeated",
                     "Keep one header and the rows of one run");
  }
  return true;
}

bool CsvReader::row_is_header() const {
  const std::vector<std::string_view>& fields = records_.fields();
  return std::equal(fields.begin() + row_names_, fields.end(), header_.begin(), header_.end());
}

void CsvReader::warn_about_row(Warnings& warnings) {
  records_.warn_if_unterminated(warnings);
  if (reading_ && !reading_->empty()) warnings.emplace_back(std::exchange(*reading_, ""));
}

std::string CsvReader::place(int column) const {
  return records_.place(line()) + ", column " + header_[column];
}

std::string CsvReader::text(int column) const { return std::string(field(column)); }

/// For a number such as 1,174: the mark of the first number, from this row on, that leaves no
/// doubt.
char CsvReader::seek_decimal_mark(int column) {
  const Records::Position here = records_.position();
  char mark = 0;
  do {
    for (const std::string_view other : records_.fields()) {
      if (mark == 0) mark = Numeral(other).mark();
    }
  } while (mark == 0 && records_.next());
  records_.return_to(here);
  if (mark != 0) return mark;
  if (field(column).find(',') == std::string_view::npos) return '.';
  if (separator_ == ';') return ',';
  throw InputError(place(column), "the comma could mark decimals or thousands",
                   "Save the file with decimal points and no thousands separators");
}

double CsvReader::number(int column) {
  const std::string_view given = field(column);
  if (decimal_mark_ == '.' || given.find('.') == std::string_view::npos) {
    if (const std::optional<double> plain = parse_number(given)) return *plain;
  }
  const Numeral numeral(given);
  if (!numeral.is_number()) {
    throw InputError(place(column),
                     given.empty() ? "the value is missing" : quote(given) + " is not a number",
                     "Give a finite number, or remove the row");
  }
  if (decimal_mark_ == 0) {
    decimal_mark_ = numeral.is_doubtful() ? seek_decimal_mark(column) : numeral.mark();
  }
  if (!reading_ && numeral.is_doubtful() && given.find(decimal_mark_) == std::string_view::npos) {
    reading_ = place(column) + ": " + how_read(given, decimal_mark_);
  }
  if (const std::optional<double> value = numeral.by(decimal_mark_)) return *value;
  throw InputError(place(column), "the file has both points and commas in its numbers",
                   "Save it with one decimal mark and no thousands separators");
}

}  // namespace leeway
