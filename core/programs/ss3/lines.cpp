#include "programs/ss3/lines.hpp"

#include <algorithm>
#include <cmath>

#include "support/error.hpp"
#include "support/strings.hpp"
#include "text/text.hpp"

namespace leeway::ss3 {
namespace {

constexpr int kMaxLines = 10'000'000;
constexpr const char* kAsWritten = "Use a complete copy, as Stock Synthesis wrote it";

}  // namespace

bool Line::has(int position, std::string_view text) const {
  return position < size() && words[position].size() == text.size() &&
         lower_case(words[position]) == text;
}

std::optional<int> Line::find(std::initializer_list<std::string_view> texts) const {
  for (const std::string_view text : texts) {
    for (int position = 0; position < size(); ++position) {
      if (has(position, text)) return position;
    }
  }
  return std::nullopt;
}

bool Line::starts_with_number() const { return parse_number(words.front()).has_value(); }

double Line::value(int position) const {
  if (position >= size()) throw InputError(place(), "the row is cut off", kAsWritten);
  if (const auto parsed = parse_number(words[position])) return *parsed;
  throw InputError(place() + ", value " + std::to_string(position + 1),
                   quote(words[position]) + " is not a number", kAsWritten);
}

int Line::whole(int position) const {
  const double given = value(position);
  if (given == std::floor(given) && std::abs(given) < 1e9) return static_cast<int>(given);
  throw InputError(place(), show(given) + " is not a usable whole number", kAsWritten);
}

Eigen::ArrayXd Line::values(int first, int count) const {
  Eigen::ArrayXd read(count);
  for (double& one : read) one = value(first++);
  return read;
}

void Line::require_size(int count) const {
  if (size() == count) return;
  throw InputError(place(),
                   "the row has " + std::to_string(size()) + " values in place of " +
                       std::to_string(count) + (size() < count ? ", so it may be cut off" : ""),
                   kAsWritten);
}

Lines::Lines(const File& file) : path_(file.path), text_(decode_text(file)) {
  int number = 1;
  for (std::size_t start = 0; start < text_.size(); ++number) {
    const std::size_t first = text_.find_first_not_of(" \t", start);
    const std::size_t end = std::min(text_.find('\n', start), text_.size());
    if (first < end) starts_.push_back({first, number});
    if (number > kMaxLines) {
      throw InputError(path_, "it has more than ten million lines", "Give the output of one run");
    }
    start = end + 1;
  }
}

Line Lines::operator[](int index) const {
  const Start& start = starts_.at(index);
  std::string_view rest = std::string_view(text_).substr(start.position);
  rest = rest.substr(0, rest.find('\n'));
  Line line{&path_, start.number, {}};
  for (std::size_t first = 0; first < rest.size();) {
    const std::size_t end = std::min(rest.find_first_of(" \t", first), rest.size());
    line.words.push_back(rest.substr(first, end - first));
    first = rest.find_first_not_of(" \t", end);
  }
  return line;
}

std::optional<int> Lines::last_starting(std::string_view keyword) const {
  for (int index = size() - 1; index >= 0; --index) {
    const std::string_view start =
        std::string_view(text_).substr(starts_[index].position, keyword.size());
    if ((start[0] | ' ') != (keyword[0] | ' ') || lower_case(start) != keyword) continue;
    if ((*this)[index].has(0, keyword)) return index;
  }
  return std::nullopt;
}

}  // namespace leeway::ss3
