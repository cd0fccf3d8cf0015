#include "text/table.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/strings.hpp"
#include "text/numeral.hpp"
#include "text/table_files.hpp"

namespace leeway {
namespace {

constexpr std::size_t kMaxCells = 50'000'000;
constexpr std::string_view kNotes = "notes note comment comments remark remarks";

}  // namespace

std::string first_few(const std::vector<std::string>& items) {
  constexpr int kFew = 6;
  if (items.size() <= kFew + 1) return join(items);
  return join({items.begin(), items.begin() + kFew}) + " and " +
         std::to_string(items.size() - kFew) + " more";
}

bool Table::has_header(const File& file, const HeaderTest& is_header) {
  try {
    Records records(file);
    return find_header(records, is_header).likeness == Likeness::sure;
  } catch (const InputError&) {
    return false;  // it is not text
  }
}

Table::Table(const File& file, const HeaderTest& is_header, std::string_view example,
             Warnings& warnings)
    : records_(file), warnings_(warnings) {
  const TableHeader header = find_header(records_, is_header);
  if (header.likeness == Likeness::none) {
    throw InputError(path(), "no line is a header that names its columns",
                     "Start the table with a row of names such as " + std::string(example));
  }
  separator_ = header.separator;
  records_.follow_header(separator_, header.headings.size());
  records_.return_to(header.position);
  headings_ = header.headings;
  header_line_ = records_.line();
  std::size_t written = std::max(records_.written(), headings_.size());
  if (records_.next() && records_.has_row_name() && written == headings_.size()) {
    headings_.emplace(headings_.begin());
    records_.follow_header(separator_, ++written);
  }
  records_.return_to(header.position);
  read_rows(is_header, written);
  used_.resize(headings_.size());
  marks_.resize(headings_.size());
  if (rows() == 0) note("it has a header and no rows.");
}

/// A note, a row of units, or the header again.
bool Table::is_aside(const HeaderTest& is_header) const {
  const std::vector<std::string_view>& fields = records_.fields();
  const std::vector<std::string> texts = texts_of(records_);
  if (texts.size() < fields.size()) return false;
  if (texts == headings_) return true;
  const auto first = std::find_if_not(fields.begin(), fields.end(), is_missing_value);
  if (first == fields.end()) return true;
  if (std::any_of(fields.begin(), fields.end(), is_formula_error)) return false;
  const int numbers = count_numbers(texts);
  if (numbers > 1) return false;
  if (numbers == 0) {
    if (is_header(texts) != Likeness::sure || first->ends_with(':')) return true;
    throw InputError(records_.place(records_.line()), "a second table starts, with other headings",
                     "Give all the rows under one header");
  }
  const std::size_t colon = first->find(':');
  return first->starts_with('*') ||
         (colon != std::string_view::npos &&
          is_among(key_of(first->substr(0, colon)), "note notes source sources nb updated"));
}

/// `written` counts the header's empty cells at the end too, under which a spreadsheet's margin may
/// hold anything. A value past those may be half of a number such as 1,174.
void Table::read_rows(const HeaderTest& is_header, std::size_t written) {
  const std::vector<std::string_view>& fields = records_.fields();
  const std::size_t width = headings_.size();
  std::vector<std::string> short_rows, margins;
  while (records_.next()) {
    const int line = records_.line();
    const bool starts_as_data = !fields.empty() && fields.front() != headings_.front() &&
                                parse_number(fields.front()).has_value();
    if (!starts_as_data && is_aside(is_header)) {
      passed_over_.insert(line);
      continue;
    }
    if (fields.size() > width) {
      if (records_.written() > written) records_.refuse_width(fields.size());
      margins.push_back(std::to_string(line));
    } else if (fields.size() < width) {
      if (separator_ == ' ' || records_.is_cut_off()) records_.refuse_width(fields.size());
      short_rows.push_back(std::to_string(line));
    }
    if (cells_.size() + width > kMaxCells) {
      throw InputError(path(), "it has more than 50 million cells", "Keep the columns that count");
    }
    cells_.insert(cells_.end(), fields.begin(), fields.end());
    lines_.push_back(line);
    cells_.resize(lines_.size() * width);
    records_.warn_if_unterminated(warnings_);
  }
  if (!short_rows.empty()) {
    note("these rows end early, and their last cells were taken as empty: " +
         first_few(short_rows) + ".");
  }
  if (!margins.empty()) {
    note("cells past the last heading are not used, in these rows: " + first_few(margins) + ".");
  }
}

void Table::turn(int column) {
  old_headings_.assign(headings_.begin() + column + 1, headings_.end());
  old_lines_ = lines_;
  old_lines_.insert(old_lines_.begin(), header_line_);
  if (old_lines_.size() > kMaxTableColumns) {
    throw InputError(path(), "it lies on its side, and has too many rows", "Transpose it");
  }
  std::vector<std::string> headings{headings_[column]};
  for (int row = 0; row < rows(); ++row) headings.push_back(text(row, column));
  std::vector<std::string_view> cells;
  for (int other = column + 1; other < columns(); ++other) {
    cells.emplace_back(old_headings_[other - column - 1]);
    for (int row = 0; row < rows(); ++row) cells.push_back(cell(row, other));
  }
  headings_ = std::move(headings);
  cells_ = std::move(cells);
  lines_.assign(old_headings_.size(), 0);
  used_.assign(headings_.size(), false);
  marks_.assign(headings_.size(), 0);
}

void Table::pass_over(int row) {
  if (old_lines_.empty()) {
    passed_over_.insert(lines_[row]);
  } else {
    note("the column " + quote(old_headings_[row]) + " is not used.");
  }
}

std::optional<int> Table::find(const ColumnName& name, const std::function<bool(int)>& suits) {
  std::vector<int> own, others;
  for (int column = 0; column < columns(); ++column) {
    const Heading heading(headings_[column]);
    if (used_[column] || !name.factor_of(heading) || (suits && !suits(column))) continue;
    (key_of(heading.name) == key_of(name.name) ? own : others).push_back(column);
  }
  const std::vector<int>& found = own.empty() ? others : own;
  if (found.empty()) return std::nullopt;
  if (found.size() > 1) refuse_tie(found[0], found[1], name.name);
  use(found[0]);
  return found[0];
}

void Table::refuse_tie(int one, int other, std::string_view what) const {
  throw InputError(path(),
                   "either of the columns " + quote(headings_[one]) + " and " +
                       quote(headings_[other]) + " could be " + std::string(what),
                   "Remove or rename the one that is not");
}

bool Table::is_unnamed(int column) const {
  const std::string key = key_of(headings_[column]);
  return key.empty() || headings_[column].starts_with("...") ||
         is_among(key, "x unnamed0 rownames rowlabels");
}

std::string Table::text(int row, int column) const { return plain_text(cell(row, column)); }

bool Table::is_missing(int row, int column) const { return is_missing_value(cell(row, column)); }

bool Table::is_summary(int row, int column) const {
  const std::vector<std::string> words = words_of(cell(row, column));
  return std::any_of(words.begin(), words.end(), [](const std::string& word) {
    return is_among(word, "total totals subtotal sum all mean average totaux somme moyenne");
  });
}

std::string Table::label(int column) const {
  return headings_[column].empty() ? "number " + std::to_string(column + 1) : headings_[column];
}

std::string Table::place(int row, int column) const {
  if (!old_lines_.empty())
    return records_.place(old_lines_[column]) + ", column " + old_headings_[row];
  return records_.place(lines_[row]) + ", column " + label(column);
}

/// The decimal mark that a column's numbers show: 0 if none does, and '?' if they differ.
char Table::mark_shown_by(int column) const {
  char shown = 0;
  for (int row = 0; row < rows(); ++row) {
    const char mark = Numeral(text(row, column)).mark();
    if (mark != 0) shown = shown == 0 || shown == mark ? mark : '?';
  }
  return shown;
}

/// For a number such as 1,174. Its column decides, or else the other columns, or else the
/// separator.
char Table::decimal_mark(int row, int column) {
  const std::string given = text(row, column);
  const char written = given.find(',') == std::string::npos ? '.' : ',';
  char& mark = marks_[column];
  if (mark == 0) mark = mark_shown_by(column);
  for (int other = 0; other < columns() && mark == 0; ++other) {
    if (!is_among(key_of(headings_[other]), kNotes)) mark = mark_shown_by(other);
  }
  if (mark == '?') {
    throw InputError(place(row, column), "the file has both points and commas in its numbers",
                     "Save it with one decimal mark and no thousands separators");
  }
  const bool is_guess = mark == 0 && separator_ == ';';
  if (mark == 0) mark = is_guess ? written : '.';
  if ((written != mark || is_guess) && notes_.insert({written, mark}).second) {
    warnings_.emplace_back(place(row, column) + ": " + how_read(given, mark));
  }
  return mark;
}

double Table::number(int row, int column) {
  const std::string given = text(row, column);
  const Numeral numeral(given);
  const char mark = numeral.is_doubtful() ? decimal_mark(row, column) : numeral.mark();
  if (const std::optional<double> value = numeral.by(mark)) return *value;
  if (given == kUncalculated) {
    throw InputError(place(row, column), "its formula has never been calculated",
                     "Open the workbook in a spreadsheet program, and save it");
  }
  throw InputError(place(row, column),
                   given.empty() ? "the value is missing" : quote(given) + " is not a number",
                   is_formula_error(given) ? "Correct the formula that gives it" : "Give a number");
}

void Table::note(const std::string& sentences) {
  if (notes_.insert(sentences).second) warnings_.emplace_back(path() + ": " + sentences);
}

void Table::finish() {
  std::vector<std::string> unused, lines;
  for (int column = 0; column < columns(); ++column) {
    if (used_[column] || (column == 0 && is_unnamed(0))) continue;
    bool is_empty = true;
    for (int row = 0; row < rows() && is_empty; ++row) is_empty = is_missing(row, column);
    if (!is_empty && !is_among(key_of(headings_[column]), kNotes))
      unused.push_back(quote(label(column)));
  }
  if (!unused.empty()) {
    note(std::string(old_lines_.empty() ? "these columns" : "these rows") +
         " are not used: " + first_few(unused) + ".");
  }
  lines.reserve(passed_over_.size());
  for (const int line : passed_over_) lines.push_back(std::to_string(line));
  if (!lines.empty()) {
    note("these rows were passed over as totals, notes or headings: " + first_few(lines) + ".");
  }
}

}  // namespace leeway
