#pragma once

#include <Eigen/Core>
#include <optional>

#include "text/files.hpp"

namespace leeway::ss3 {

/// One line of a Stock Synthesis file, split at blanks.
struct Line {
  const std::string* path = nullptr;
  int number = 0;
  std::vector<std::string_view> words;

  int size() const { return static_cast<int>(words.size()); }
  std::string place() const { return *path + ", line " + std::to_string(number); }

  /// Whether the word at this position is `text`, which is in lower case, in any letter case.
  bool has(int position, std::string_view text) const;

  /// The position of the first of these words, likewise.
  std::optional<int> find(std::initializer_list<std::string_view> texts) const;

  bool starts_with_number() const;

  // These throw InputError if the line is too short or a word is not such a number.
  double value(int position) const;
  int whole(int position) const;
  Eigen::ArrayXd values(int first, int count) const;

  /// Throws InputError unless the line has this many words.
  void require_size(int count) const;
};

/// The lines of a file that are not blank. Each is split when it is asked for.
class Lines {
 public:
  explicit Lines(const File& file);

  // A Line points into this text.
  Lines(const Lines&) = delete;
  Lines& operator=(const Lines&) = delete;

  const std::string& path() const { return path_; }
  int size() const { return static_cast<int>(starts_.size()); }
  Line operator[](int index) const;

  /// The last line whose first word is `keyword`, which is in lower case.
  std::optional<int> last_starting(std::string_view keyword) const;

  bool ends_mid_line() const { return !text_.ends_with('\n'); }

 private:
  struct Start {
    std::size_t position;
    int number;
  };

  std::string path_, text_;
  std::vector<Start> starts_;
};

}  // namespace leeway::ss3
