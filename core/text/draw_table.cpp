#include "text/draw_table.hpp"

#include "assessment/validate.hpp"

namespace leeway {

DrawTable::DrawTable(const File& file, const Wanted& wanted, std::string_view example,
                     Warnings& warnings, const CsvDialect& dialect)
    : path_(file.path) {
  const auto is_wanted = [&](std::string_view heading) { return wanted(lower_case(heading)); };
  CsvReader csv(file, is_wanted, example, dialect);
  std::vector<int> used;
  for (int column = 0; column < std::ssize(csv.header()); ++column) {
    if (!is_wanted(csv.header()[column])) continue;
    if (!columns_.emplace(lower_case(csv.header()[column]), Eigen::ArrayXd()).second) {
      throw InputError(csv.place(column), "the heading is repeated", "Keep one of the columns");
    }
    used.push_back(column);
  }
  if (used.empty()) at({std::string(example)});
  std::vector<double> numbers;
  while (csv.next_row()) {
    validate_size(static_cast<int>(used.size()), rows() + 1, path_);
    lines_.push_back(csv.line());
    for (const int column : used) numbers.push_back(csv.number(column));
    csv.warn_about_row(warnings);
  }
  const auto by_row = Eigen::ArrayXXd::Map(numbers.data(), std::ssize(used), rows());
  for (int i = 0; i < std::ssize(used); ++i) {
    Eigen::ArrayXd& column = columns_[lower_case(csv.header()[used[i]])];
    if (rows() > 0) column = by_row.row(i);
  }
}

const Eigen::ArrayXd* DrawTable::find(const std::vector<std::string>& headings) const {
  for (const std::string& heading : headings) {
    const auto found = columns_.find(lower_case(heading));
    if (found != columns_.end()) return &found->second;
  }
  return nullptr;
}

const Eigen::ArrayXd& DrawTable::at(const std::vector<std::string>& headings) const {
  if (const Eigen::ArrayXd* column = find(headings)) return *column;
  throw InputError(path_, "it has no column " + join(headings, " or "),
                   "Use the file as the program wrote it for this run");
}

Eigen::ArrayXd DrawTable::log_of(const std::vector<std::string>& headings) const {
  const Eigen::ArrayXd& values = at(headings);
  for (int row = 0; row < rows(); ++row) {
    if (values[row] > 0) continue;
    throw InputError(place(row),
                     join(headings, " or ") + " is " + show(values[row]) + ", not above 0",
                     "Use an undamaged copy, or drop this draw as burn-in");
  }
  return values.log();
}

std::string DrawTable::place(int row) const {
  return path_ + ", line " + std::to_string(lines_.at(row));
}

void DrawTable::require_rows_of(const DrawTable& other) const {
  if (rows() == other.rows()) return;
  const DrawTable& longer = rows() > other.rows() ? *this : other;
  const DrawTable& shorter = rows() > other.rows() ? other : *this;
  throw InputError(longer.place(shorter.rows()),
                   "the draws do not line up, since " + shorter.path_ + " ends after " +
                       std::to_string(shorter.rows()) + " of these " +
                       std::to_string(longer.rows()),
                   "Check that neither is cut off and that both come from one run");
}

void DrawTable::keep_last(int count) {
  lines_.erase(lines_.begin(), lines_.end() - count);
  for (auto& [heading, values] : columns_) values = values.tail(count).eval();
}

DrawTable::Wanted starting_with(std::vector<std::string> starts) {
  return [starts = std::move(starts)](std::string_view heading) {
    return std::any_of(starts.begin(), starts.end(),
                       [&](const std::string& start) { return heading.starts_with(start); });
  };
}

}  // namespace leeway
