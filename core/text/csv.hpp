#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "text/records.hpp"

namespace leeway {

class CsvReader;

/// How a program's own tables differ from a spreadsheet's.
struct CsvDialect {
  bool blanks = false;  ///< tabs separate as spaces do, so that several in a row count as one
  std::function<bool(const CsvReader&)> pass_over{};  ///< says that the row just split is not data
  bool spare_heading = false;  ///< the header may name one more column than the rows have
};

/// A program's table of numbers, which may be very large, read row by row. Fields are separated by
/// commas, semicolons, tabs or spaces. Whatever stands above the header is passed over. A table
/// that a person keeps is read by Table.
class CsvReader {
 public:
  /// The header is the first line with a field that `is_column` accepts. `example` names such a
  /// column, for the message if there is none.
  CsvReader(const File& file, const std::function<bool(std::string_view)>& is_column,
            std::string_view example, CsvDialect dialect = {});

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

  int line() const { return records_.line(); }

  /// Warns if the row just read is not followed by a line end, so that it may have been cut short,
  /// or if it is the first in which a number such as 1,174 was read as over a thousand.
  void warn_about_row(Warnings& warnings);

  bool row_is_header() const;

 private:
  void drop_spare_heading();
  std::string_view field(int column) const { return records_.fields()[column + row_names_]; }
  char seek_decimal_mark(int column);

  Records records_;
  CsvDialect dialect_;
  char separator_ = ',';
  std::vector<std::string> header_;
  int row_names_ = 0;  ///< 1 if this row starts with a name that the header has no place for
  char decimal_mark_ = 0;
  std::optional<std::string> reading_;  ///< of that number; empty once it has been told
};

}  // namespace leeway
