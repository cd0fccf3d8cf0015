#include "programs/agepro/lines.hpp"

#include <cmath>
#include <utility>

#include "support/strings.hpp"
#include "text/text.hpp"

namespace leeway::agepro {

Lines::Lines(const File& file) : path_(file.path), text_(decode_text(file)) {}

bool Lines::at_end() {
  while (following_ < text_.size()) {
    const std::size_t first = text_.find_first_not_of(" \t", following_);
    if (first != std::string::npos && text_[first] != '\n') return false;
    following_ = first == std::string::npos ? text_.size() : first + 1;
    ++passed_;
  }
  return true;
}

std::string_view Lines::next(std::string_view what) {
  if (at_end()) fail("the file ends before " + std::string(what), "Use a complete copy of it");
  return next_text();
}

std::string_view Lines::next_text() {
  word_ = following_;
  end_ = std::min(text_.find('\n', word_), text_.size());
  following_ = std::min(end_ + 1, text_.size());
  line_ += 1 + std::exchange(passed_, 0);
  return trim(std::string_view(text_).substr(word_, end_ - word_));
}

bool Lines::has_more() const { return text_.find_first_not_of(" \t", word_) < end_; }

double Lines::number(std::string_view what, double lowest, double highest) {
  if (!has_more()) {
    fail("the line is too short for " + std::string(what),
         "Complete it, or look for a missing or extra line before it");
  }
  const std::size_t start = text_.find_first_not_of(" \t", word_);
  word_ = std::min(text_.find_first_of(" \t\n", start), end_);
  const std::string_view word = std::string_view(text_).substr(start, word_ - start);
  const auto value = parse_number(word);
  if (!value) {
    fail(quote(word) + " stands where " + std::string(what) + " should be",
         "Write numbers with a decimal point and blanks between them, or look for a missing line "
         "before it");
  }
  if (*value < lowest || *value > highest) {
    fail(std::string(what) + " is " + show(*value) + ", not from " + show(lowest) + " to " +
             show(highest),
         "Correct it, or look for a missing or extra line before it");
  }
  return *value;
}

double Lines::positive(std::string_view what) { return number(what, 1e-15); }

int Lines::integer(std::string_view what, int lowest, int highest) {
  const double value = number(what, lowest, highest);
  if (value != std::floor(value))
    fail(std::string(what) + " is " + show(value) + ", not a whole number", "Correct it");
  return static_cast<int>(value);
}

Eigen::ArrayXd Lines::row(int count, std::string_view what, double highest) {
  next(what);
  Eigen::ArrayXd values(count);
  for (double& value : values) value = number(what, 0, highest);
  return values;
}

std::string Lines::place() const { return path_ + ", line " + std::to_string(std::max(line_, 1)); }

void Lines::fail(const std::string& problem, const std::string& remedy) const {
  throw InputError(place(), problem, remedy);
}

}  // namespace leeway::agepro
