#pragma once

#include <Eigen/Core>
#include <string>
#include <string_view>

#include "support/error.hpp"
#include "text/files.hpp"

namespace leeway::agepro {

/// One of AGEPRO's files, a line at a time. Values are separated by blanks, and a line may have
/// more than are needed. Each read says `what` it expects, for the message if it fails.
class Lines {
 public:
  explicit Lines(const File& file);

  /// Passes over blank lines.
  bool at_end();

  /// Moves to the next line that is not blank, and gives it.
  std::string_view next(std::string_view what);

  /// Likewise, but a blank line counts.
  std::string_view next_text();

  /// The next value on the present line.
  double number(std::string_view what, double lowest = 0, double highest = 1e15);
  double positive(std::string_view what);
  int integer(std::string_view what, int lowest, int highest);
  bool has_more() const;

  /// The first `count` values of the next line.
  Eigen::ArrayXd row(int count, std::string_view what, double highest = 1e15);

  /// "file, line 3"
  std::string place() const;
  [[noreturn]] void fail(const std::string& problem, const std::string& remedy) const;

 private:
  std::string path_, text_;
  std::size_t word_ = 0, end_ = 0;  ///< what is left of the present line
  std::size_t following_ = 0;       ///< where the next line starts
  int line_ = 0, passed_ = 0;       ///< the present line's number, and the blank ones after it
};

}  // namespace leeway::agepro
