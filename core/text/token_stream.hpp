#pragma once

#include <Eigen/Core>
#include <string>
#include <string_view>

#include "support/error.hpp"
#include "text/files.hpp"

namespace leeway {

/// An ADMB input file: values separated by blanks or commas, in which line breaks mean nothing
/// and # starts a comment. Each read says `what` it expects, for the message if it fails.
class TokenStream {
 public:
  explicit TokenStream(const File& file);

  std::string word(std::string_view what);
  double number(std::string_view what);
  int integer(std::string_view what, int lowest, int highest);
  double non_negative(std::string_view what);
  double positive(std::string_view what);
  double within(std::string_view what, double lowest, double highest);
  Eigen::ArrayXd numbers(int count, std::string_view what);
  void skip(int count, std::string_view what);

  /// Reads the number that marks the end of a file or block.
  void expect(int marker);

  /// Reads a setting of which Leeway supports only one value.
  void require(double supported, const std::string& what);

  /// Throws InputError for an option, just read, that Leeway does not implement.
  [[noreturn]] void refuse(const std::string& option) const;

  bool at_end();
  const std::string& path() const { return path_; }

  /// Throws InputError if any value is left.
  void expect_end();

  /// An error about the value read last, for a caller that may never need to throw it.
  InputError error(const std::string& problem, const std::string& remedy) const;

  /// Throws InputError for the value read last.
  [[noreturn]] void fail(const std::string& problem, const std::string& remedy) const;

  /// How far the reading has come, to tell which of several layouts fitted best.
  std::size_t position() const { return position_; }

 private:
  std::string_view next(std::string_view what);

  std::string path_;
  std::string text_;
  std::size_t position_ = 0;
  int line_ = 1;
};

}  // namespace leeway
