#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "samples/columns.hpp"

namespace leeway::samples {

/// A test of a row, such as "area=5A,5B", "source!=research" or "depth_m<500".
class Condition {
 public:
  /// Throws InputError if the text is not one.
  explicit Condition(const std::string& text);

  const std::string& text() const { return text_; }
  const std::string& heading() const { return heading_; }
  /// Whether it compares sizes, so that the cell must be a number.
  bool is_numeric() const { return relation_.front() == '<' || relation_.front() == '>'; }
  bool holds(double value) const;
  bool holds(const std::string& label) const;

 private:
  std::string text_, heading_, relation_;
  std::set<std::string> labels_;
  double bound_ = 0;
};

/// What the user says about their tables.
struct Selection {
  std::map<Field, std::string> headings;  ///< of columns that go by other names
  std::vector<Condition> conditions;      ///< on the rows of the main table
  std::vector<std::string> sex_codes;     ///< of females and males, if those are not named
};

/// A name or a code in one form, so that "QCS" is "qcs" and "18.0" is "18".
std::string label_key(std::string_view text);

}  // namespace leeway::samples
