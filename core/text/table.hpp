#pragma once

#include <functional>
#include <set>

#include "text/names.hpp"
#include "text/table_header.hpp"

namespace leeway {

/// A table as a person keeps it, in a text file or a workbook's sheet. Titles above the header and
/// notes below it are passed over, and numbers may be written as a Numeral allows. Whatever could
/// have been read in another way gets a warning that says how it was read.
class Table {
 public:
  /// `example` is a header, for the message if no line is one.
  Table(const File& file, const HeaderTest& is_header, std::string_view example,
        Warnings& warnings);

  /// Whether the file has a line that is surely such a header.
  static bool has_header(const File& file, const HeaderTest& is_header);

  const std::string& path() const { return records_.path(); }
  const std::vector<std::string>& headings() const { return headings_; }
  int columns() const { return static_cast<int>(headings_.size()); }
  int rows() const { return static_cast<int>(lines_.size()); }

  /// For a table that lies on its side, with its headings down this column: makes its rows columns.
  /// Call it before any column is used.
  void turn(int column);

  /// The column with its own name, or else the one with any of its others, among those that are
  /// not used yet and that `suits` accepts. It then counts as used. A tie is an InputError.
  std::optional<int> find(const ColumnName& name, const std::function<bool(int)>& suits = {});

  void use(int column) { used_[column] = true; }
  bool is_used(int column) const { return used_[column]; }

  /// Whether it has no heading, or the one that R, pandas or a pivot table gives to row names.
  bool is_unnamed(int column) const;

  /// Throws InputError: either of two columns could be `what`.
  [[noreturn]] void refuse_tie(int one, int other, std::string_view what) const;

  std::string text(int row, int column) const;
  bool is_missing(int row, int column) const;

  /// Whether the cell labels a row of totals or means, as "Total" and "2015 total" do.
  bool is_summary(int row, int column) const;

  /// Throws InputError if the cell is not a finite number.
  double number(int row, int column);

  /// "file, line 3, column x"
  std::string place(int row, int column) const;

  /// Records that the caller did not take this row for data.
  void pass_over(int row);

  /// Warns of something in this file, once however often it is told.
  void note(const std::string& sentences);

  /// Warns of the rows and columns that were not used.
  void finish();

 private:
  std::string_view cell(int row, int column) const {
    return cells_[static_cast<std::size_t>(row) * headings_.size() + column];
  }
  std::string label(int column) const;
  void read_rows(const HeaderTest& is_header, std::size_t written);
  bool is_aside(const HeaderTest& is_header) const;
  char mark_shown_by(int column) const;
  char decimal_mark(int row, int column);

  Records records_;
  Warnings& warnings_;
  char separator_ = ',';
  std::vector<std::string> headings_;
  std::vector<std::string_view> cells_;  ///< row after row
  std::vector<int> lines_;               ///< of each row; 0 once it is turned
  int header_line_ = 0;
  std::vector<std::string> old_headings_;  ///< once it is turned, of each row
  std::vector<int> old_lines_;             ///< likewise, of each column
  std::vector<bool> used_;
  std::vector<char> marks_;  ///< by column, once a number has needed it
  std::set<int> passed_over_;
  std::set<std::string> notes_;  ///< what has been warned of
};

/// "a, b, c and 4 more"
std::string first_few(const std::vector<std::string>& items);

}  // namespace leeway
