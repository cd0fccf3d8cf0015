#include "text/table.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/strings.hpp"
#include "text/numeral.hpp"
#include "text/table_files.hpp"

namespace leeway {
namespace {

constexpr int kMaxLinesAboveHeader = 1000;
constexpr std::size_t kMaxTableColumns = 20'000;
constexpr std::size_t kMaxCells = 50'000'000;
constexpr std::string_view kNotes = "notes note comment comments remark remarks";

/// Without the doubling of quotes, or the ="..." and ' by which a spreadsheet marks text.
std::string plain_text(std::string_view field) {
  std::string text;
  for (std::size_t i = 0; i < field.size(); ++i) {
    text += field[i] == '\n' ? ' ' : field[i];
    if (field.substr(i).starts_with("\"\"")) ++i;
  }
  if (text.size() > 2 && text.starts_with("=\"") && text.ends_with('"'))
    return text.substr(2, text.size() - 3);
  return text.starts_with('\'') && Numeral(text.substr(1)).is_number() ? text.substr(1) : text;
}

std::vector<std::string> texts_of(const Records& records) {
  std::vector<std::string> texts;
  if (records.fields().size() > kMaxTableColumns) return texts;
  for (const std::string_view field : records.fields()) texts.push_back(plain_text(field));
  return texts;
}

bool holds_number(std::string_view field) { return Numeral(plain_text(field)).is_number(); }

struct HeaderLine {
  Table::Likeness likeness = Table::Likeness::none;
  Records::Position position;
  char separator = ',';
  std::size_t width = 0;
};

/// A title can look like a header, as "Catch by year" does. So the header is the last of the
/// likeliest lines above the first row of numbers.
HeaderLine find_header(Records& records, const Table::HeaderTest& is_header) {
  using Likeness = Table::Likeness;
  HeaderLine best;
  const auto offer = [&](char separator) {
    records.split(separator);
    const Likeness likeness =
        records.fields().size() > 1 ? is_header(texts_of(records)) : Likeness::none;
    const bool is_better =
        likeness == Likeness::sure || likeness > best.likeness ||
        (likeness != Likeness::none && best.separator == ' ' && separator != ' ');
    if (is_better) best = {likeness, records.position(), separator, records.fields().size()};
    return is_better;
  };
  for (int count = 0; count < kMaxLinesAboveHeader && records.next(); ++count) {
    if (best.likeness != Likeness::none) {
      if (offer(best.separator)) continue;
      const std::vector<std::string_view>& fields = records.fields();
      const bool fills_it = best.separator != ' ' || fields.size() >= best.width;
      if (fills_it && std::count_if(fields.begin(), fields.end(), holds_number) > 1) break;
    }
    for (const char separator : kSeparators) {
      if (offer(separator)) break;
    }
  }
  return best;
}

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
  const HeaderLine header = find_header(records_, is_header);
  if (header.likeness == Likeness::none) {
    throw InputError(path(), "no line is a header that names its columns",
                     "Start the table with a row of names such as " + std::string(example));
  }
  separator_ = header.separator;
  records_.follow_header(separator_, header.width);
  records_.return_to(header.position);
  headings_ = texts_of(records_);
  std::size_t written = records_.written();
  if (records_.next() && records_.has_row_name() && written == header.width) {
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
  if (texts == headings_) return true;
  const auto first = std::find_if_not(fields.begin(), fields.end(), is_missing_value);
  if (first == fields.end()) return true;
  if (std::any_of(fields.begin(), fields.end(), is_formula_error)) return false;
  const auto numbers = std::count_if(fields.begin(), fields.end(), holds_number);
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
  if (!unused.empty()) note("these columns are not used: " + first_few(unused) + ".");
  lines.reserve(passed_over_.size());
  for (const int line : passed_over_) lines.push_back(std::to_string(line));
  if (!lines.empty()) {
    note("these rows were passed over as totals, notes or headings: " + first_few(lines) + ".");
  }
}

}  // namespace leeway
