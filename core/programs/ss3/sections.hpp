#pragma once

#include "programs/ss3/lines.hpp"

namespace leeway::ss3 {

using Names = std::initializer_list<std::string_view>;

/// A section's title, the header of its table, and the rows.
struct Table {
  Line title, header;
  std::vector<Line> rows;

  /// The first of these columns that it has. Throws InputError if there is none.
  int column(Names names) const;
};

/// Report.sso, by its sections. The tables point into it.
class Sections {
 public:
  explicit Sections(const File& file) : lines_(file) {}

  const Lines& lines() const { return lines_; }
  bool has(const std::string& keyword) const;
  /// The line of its title. Throws InputError if the report has no such section.
  int title(const std::string& keyword) const;
  /// The header is the first line after the title with one of `marks`. A row has a number at
  /// `numbered`, and the first line without one ends the table.
  Table table(const std::string& keyword, Names marks, int numbered = 0) const;
  /// The last line that starts with one of these words, such as "data_file:", and has more.
  std::optional<Line> setting(Names keys) const;

 private:
  Lines lines_;
};

[[noreturn]] void refuse_feature(const Line& line, const std::string& feature);

}  // namespace leeway::ss3
