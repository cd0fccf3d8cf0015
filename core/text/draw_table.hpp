#pragma once

#include <Eigen/Core>
#include <map>

#include "text/csv.hpp"
#include "text/files.hpp"

namespace leeway {

/// The wanted columns of a program's table of draws, under their headings in lower case.
class DrawTable {
 public:
  using Wanted = std::function<bool(std::string_view heading)>;

  /// The header is the first line with a wanted heading, of which `example` is one.
  DrawTable(const File& file, const Wanted& wanted, std::string_view example, Warnings& warnings,
            const CsvDialect& dialect = {});

  const std::string& path() const { return path_; }
  int rows() const { return static_cast<int>(lines_.size()); }
  const std::map<std::string, Eigen::ArrayXd>& columns() const { return columns_; }

  /// The first of these columns that the table has, or null.
  const Eigen::ArrayXd* find(const std::vector<std::string>& headings) const;

  /// Likewise, but throws InputError in place of null.
  const Eigen::ArrayXd& at(const std::vector<std::string>& headings) const;

  /// The same, for a quantity that must be above 0, as its logarithm.
  Eigen::ArrayXd log_of(const std::vector<std::string>& headings) const;

  /// "file, line 3"
  std::string place(int row) const;

  /// Throws InputError, naming the first row that has no partner, if the rows differ in number.
  void require_rows_of(const DrawTable& other) const;

  void keep_last(int count);

 private:
  std::string path_;
  std::vector<int> lines_;
  std::map<std::string, Eigen::ArrayXd> columns_;
};

/// Accepts the headings that start with any of these.
DrawTable::Wanted starting_with(std::vector<std::string> starts);

}  // namespace leeway
