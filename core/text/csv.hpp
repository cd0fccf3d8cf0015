#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "text/files.hpp"

namespace leeway {

class CsvReader;

/// How a program's own tables differ from a spreadsheet's.
struct CsvDialect {
  bool blanks = false;  ///< tabs separate as spaces do, so that several in a row count as one
  std::function<bool(const CsvReader&)> pass_over{};  ///< says that the row just split is not data
  bool spare_heading = false;  ///< the header may name one more column than the rows have
};

/// A table of numbers under a header, read row by row. Fields are separated by commas,
/// semicolons, tabs or spaces and may be quoted. Blank lines, lines that start with #, and
/// whatever stands above the header are passed over.
class CsvReader {
 public:
  /// The header is the first line with a field that `is_column` accepts. `example` names such a
  /// column, for the message if there is none.
  CsvReader(const File& file, const std::function<bool(std::string_view)>& is_column,
            std::string_view example, CsvDialect dialect = {});

  // The fields point into the reader's own text.
  CsvReader(const CsvReader&) = delete;
  CsvReader& operator=(const CsvReader&) = delete;

  const std::vector<std::string>& header() const { return header_; }

  /// The column with this name, in this letter case or else any.
  std::optional<int> column(std::string_view name) const;

  /// Moves to the next row. False at the end of the file.
  bool next_row();

  /// The finite number in a column of this row. One file may use decimal points or decimal
  /// commas, but not both.
  double number(int column);

  /// The field in a column of this row, without its quotes.
  std::string text(int column) const;

  /// "file, line 3, column x"
  std::string place(int column) const;

  int line() const { return line_; }

  /// Warns if the row just read is not followed by a line end, so that it may have been cut short.
  void warn_if_unterminated(Warnings& warnings) const;

  bool row_is_header() const;

 private:
  void drop_spare_heading();
  bool is_comment(std::string_view line);
  bool next_line(std::string_view& line);
  void split(std::string_view line, char separator);
  void note_decimal_mark(std::string_view field, int column);

  std::string path_;
  std::string text_;
  CsvDialect dialect_;
  std::size_t position_ = 0;
  int line_ = 0;
  char separator_ = ',';
  std::vector<std::string> header_;
  std::vector<std::string_view> fields_;
  char decimal_mark_ = 0;
  std::string doubtful_comma_;  ///< where a comma may mark thousands, until another shows it is not
  bool comma_is_decimal_ = false;
};

}  // namespace leeway
