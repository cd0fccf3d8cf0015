#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "text/files.hpp"

namespace leeway {

/// In the order in which they are tried.
constexpr std::string_view kSeparators = "\t;,| ";

/// The lines of a delimited text file, split into fields, for CsvReader and Table. Blank lines and
/// lines that start with # are passed over. A field in quotes may go on over several lines.
class Records {
 public:
  struct Position {
    std::string_view record;
    std::size_t next = 0;  ///< where the following record starts
    int line = 0;          ///< on which this one starts
    int lines_read = 0;
  };

  explicit Records(const File& file);

  // The fields point into its own text.
  Records(const Records&) = delete;
  Records& operator=(const Records&) = delete;

  /// Moves to the next record. False at the end of the file.
  bool next();

  /// Splits this record. A separator inside quotes or brackets, as in N[1,3], does not count. The
  /// fields lose their quotes and outer spaces, and empty ones past the header's width are dropped.
  void split(char separator);

  /// From now on each record is split as it is reached.
  void follow_header(char separator, std::size_t width);

  /// Whether this row starts with a quoted name that has no place in the header, as those of R's
  /// write.table do.
  bool has_row_name() const;

  const std::string& path() const { return path_; }
  const std::vector<std::string_view>& fields() const { return fields_; }
  std::size_t written() const { return written_; }  ///< the fields, with those that were dropped
  int line() const { return at_.line; }
  Position position() const { return at_; }
  void return_to(const Position& position);

  /// Whether no line end follows this record.
  bool is_cut_off() const { return at_.next > text_.size(); }

  /// Warns if this record is not followed by a line end, so that it may have been cut short.
  void warn_if_unterminated(Warnings& warnings) const;

  /// "file, line 3", or "row 3" in a workbook's sheet.
  std::string place(int line) const;

  /// Throws InputError: this row has `count` values, which is not the header's number.
  [[noreturn]] void refuse_width(std::size_t count) const;

 private:
  std::size_t end_of_line(std::size_t start) const;
  void close_quotes();
  bool is_comment() const;

  std::string path_;
  std::string text_;
  Position at_;
  std::vector<std::string_view> fields_;
  std::size_t written_ = 0;
  char separator_ = ',';
  std::size_t width_ = 0;
};

}  // namespace leeway
