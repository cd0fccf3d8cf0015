#include "programs/ss3/sections.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway::ss3 {

void refuse_feature(const Line& line, const std::string& feature) {
  throw InputError(line.place(), "the model has " + feature + ", which Leeway does not support",
                   "Use a run without this, or write its results in the open format");
}

int Table::column(Names names) const {
  if (const auto found = header.find(names)) return *found;
  throw InputError(header.place(), "the table has no column " + std::string(*names.begin()),
                   "Use the report as Stock Synthesis wrote it");
}

bool Sections::has(const std::string& keyword) const {
  return lines_.last_starting(lower_case(keyword)).has_value();
}

int Sections::title(const std::string& keyword) const {
  if (const auto found = lines_.last_starting(lower_case(keyword))) return *found;
  throw InputError(lines_[lines_.size() - 1].place(),
                   "the report ends without its " + keyword + " section",
                   "If it is cut off, use a complete copy; if not, run Stock Synthesis again "
                   "with detailed output (1) in the starter file");
}

Table Sections::table(const std::string& keyword, Names marks, int numbered) const {
  int index = title(keyword);
  Table found{lines_[index], {}, {}};
  for (const int last = std::min(index + 12, lines_.size() - 1); found.header.words.empty();) {
    if (++index > last) {
      throw InputError(found.title.place(), "the " + keyword + " section has no table",
                       "Use a complete copy of the report");
    }
    if (lines_[index].find(marks)) found.header = lines_[index];
  }
  while (++index < lines_.size()) {
    Line row = lines_[index];
    if (row.size() <= numbered || !parse_number(row.words[numbered])) return found;
    found.rows.push_back(std::move(row));
  }
  throw InputError(lines_[index - 1].place(),
                   "the report is cut off in its " + keyword + " section",
                   "Use a complete copy of it");
}

std::optional<Line> Sections::setting(Names keys) const {
  for (const std::string_view key : keys) {
    const auto found = lines_.last_starting(key);
    if (found && lines_[*found].size() > 1) return lines_[*found];
  }
  return std::nullopt;
}

}  // namespace leeway::ss3
