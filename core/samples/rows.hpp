#pragma once

#include <functional>
#include <limits>

#include "samples/selection.hpp"
#include "text/table.hpp"

namespace leeway::samples {

constexpr double kMissing = std::numeric_limits<double>::quiet_NaN();

/// One value for each row of a table, whether or not the row is kept.
using Values = std::vector<double>;

/// A column of names or codes.
struct Labels {
  std::vector<int> of_row;         ///< positions among the names; -1 for an empty cell
  std::vector<std::string> names;  ///< as each was first written
  std::map<std::string, int> by_key;

  std::optional<int> find(const std::string& name) const;
};

enum Sex { kBothSexes, kFemale, kMale };

/// A table of fish, tows, strata, cells or catches. Every row that is not used is counted, with the
/// reason, in a warning.
class Rows {
 public:
  /// `other` tables take the selection's headings, but not its conditions.
  enum class Part { main, other };
  Rows(const File& file, const Selection& selection, Part part, Warnings& warnings);

  const std::string& path() const { return table_.path(); }
  /// The rows that are still in use.
  const std::vector<int>& kept() const { return kept_; }

  bool has(Field field) const { return places_.contains(field); }
  std::optional<int> column_headed(const std::string& heading) const;
  /// Throws InputError unless the table has this column.
  void need(Field field) const;
  /// In the field's unit. It is kMissing for an empty cell, a dropped row or an absent column.
  Values numbers(Field field);
  /// Likewise, but a value that cannot be, such as a length of 0 or -9, is reported and missing
  /// too.
  Values positive(Field field, bool may_be_zero = false);
  /// Whole numbers; any outside the range are an InputError.
  Values whole(Field field, int lowest, int highest);
  /// These two come from a column of dates if they have none of their own.
  Values years();
  Values months();
  Labels labels(Field field);
  /// kBothSexes for a fish that was not sexed.
  std::vector<Sex> sexes();

  /// `why` ends the words "3 rows were dropped".
  void drop_if(const std::function<bool(int)>& is_dropped, const std::string& why);
  void drop_missing(const Values& values, const std::string& what);
  void drop_missing(const Labels& labels, const std::string& what);
  /// Keeps the rows of that survey, if the table tells surveys apart and the name is not empty.
  void keep_survey(const std::string& name);
  /// The name of the one survey in use, or "". Several are an InputError.
  std::string only_survey();

  [[noreturn]] void fail(int row, Field field, const std::string& problem,
                         const std::string& remedy) const;
  void note(const std::string& sentences) { table_.note(sentences); }
  /// Warns of the columns that mean nothing to Leeway.
  void finish() { table_.finish(); }

 private:
  struct Place {
    int column;
    double factor;
    bool states_unit;
  };

  void find_columns();
  void apply(const Condition& condition);
  Values part_of_dates(std::size_t first, std::size_t length);

  const Selection& selection_;
  Table table_;
  std::map<Field, Place> places_;
  std::vector<int> kept_;
};

/// "1 row" or "3 rows".
std::string counted(std::size_t count, const std::string& one, const std::string& several = "");

}  // namespace leeway::samples
