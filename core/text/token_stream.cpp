#include "text/token_stream.hpp"

#include <cmath>
#include <vector>

#include "support/error.hpp"
#include "support/strings.hpp"
#include "text/text.hpp"

namespace leeway {
namespace {

constexpr std::string_view kBreaks = " \t\n,#";
constexpr const char* kCheckEarlier = "Correct it, or look for a missing or extra value before it";

}  // namespace

TokenStream::TokenStream(const File& file) : path_(file.path), text_(decode_text(file)) {}

InputError TokenStream::error(const std::string& problem, const std::string& remedy) const {
  return InputError(path_ + ", line " + std::to_string(line_), problem, remedy);
}

void TokenStream::fail(const std::string& problem, const std::string& remedy) const {
  throw error(problem, remedy);
}

bool TokenStream::at_end() {
  while (position_ < text_.size() && kBreaks.find(text_[position_]) != std::string_view::npos) {
    if (text_[position_] == '#') {
      position_ = std::min(text_.find('\n', position_), text_.size());
    } else if (text_[position_++] == '\n' && position_ < text_.size()) {
      ++line_;
    }
  }
  return position_ == text_.size();
}

void TokenStream::expect_end() {
  if (at_end()) return;
  fail(quote(next("")) + " stands after the last value",
       "Look for an extra value here or before it");
}

std::string_view TokenStream::next(std::string_view what) {
  if (at_end()) {
    fail("the file ends before " + std::string(what), "Use a complete copy of it");
  }
  const std::size_t start = position_;
  position_ = std::min(text_.find_first_of(kBreaks, start), text_.size());
  return std::string_view(text_).substr(start, position_ - start);
}

std::string TokenStream::word(std::string_view what) { return std::string(next(what)); }

double TokenStream::number(std::string_view what) {
  const std::string_view token = next(what);
  const auto value = parse_number(token);
  if (!value) fail(std::string(what) + " is " + quote(token) + ", not a number", "Correct it");
  return *value;
}

int TokenStream::integer(std::string_view what, int lowest, int highest) {
  const double value = number(what);
  if (value < lowest || value > highest || value != std::floor(value)) {
    fail(std::string(what) + " is " + show(value) + ", not a whole number from " +
             std::to_string(lowest) + " to " + std::to_string(highest),
         kCheckEarlier);
  }
  return static_cast<int>(value);
}

double TokenStream::non_negative(std::string_view what) {
  const double value = number(what);
  if (value < 0) fail(std::string(what) + " is " + show(value) + ", below 0", kCheckEarlier);
  return value;
}

double TokenStream::positive(std::string_view what) {
  const double value = number(what);
  if (value <= 0) fail(std::string(what) + " is " + show(value) + ", not above 0", kCheckEarlier);
  return value;
}

double TokenStream::within(std::string_view what, double lowest, double highest) {
  const double value = number(what);
  if (value < lowest || value > highest) {
    fail(std::string(what) + " is " + show(value) + ", not from " + show(lowest) + " to " +
             show(highest),
         kCheckEarlier);
  }
  return value;
}

Eigen::ArrayXd TokenStream::numbers(int count, std::string_view what) {
  Eigen::ArrayXd values(count);
  for (double& value : values) value = number(what);
  return values;
}

void TokenStream::skip(int count, std::string_view what) {
  for (int i = 0; i < count; ++i) number(what);
}

void TokenStream::refuse(const std::string& option) const {
  fail("Leeway does not support " + option, "Use a run without it");
}

void TokenStream::require(double supported, const std::string& what) {
  const double value = number(what);
  if (value == supported) return;
  fail(what + " is " + show(value) + ", which Leeway does not support",
       "Use a run in which it is " + show(supported));
}

void TokenStream::expect(int marker) {
  const std::string what = "the end marker " + std::to_string(marker);
  const double value = number(what);
  if (value != marker) {
    fail(show(value) + " stands where " + what + " should be",
         "Look for a missing or extra value before it");
  }
}

}  // namespace leeway
