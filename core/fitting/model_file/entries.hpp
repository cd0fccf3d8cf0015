#pragma once

#include "fitting/model_file/headings.hpp"
#include "models/native/inputs.hpp"

namespace leeway::native {

constexpr double kUnset = std::numeric_limits<double>::quiet_NaN();
constexpr double kAboveZero = 1e-300;

/// The names that a table's series may have.
std::vector<std::string> series_of(const TableKind& kind, const Inputs& inputs);

/// A table's values one by one, each with its keys, whether the table is long or wide.
class Entries {
 public:
  Entries(const File& file, const TableKind& kind, const Inputs& inputs, Warnings& warnings);

  /// Moves to the next value. At the end it warns of whatever was not used, and is false.
  bool next();

  /// Whether the table tells its values apart by this key.
  bool states(Key key) const;

  int step(Key year = kYear) const { return keys_[year] - in_.first_year; }
  int series() const { return keys_[kSeries]; }
  int sex() const { return std::max(keys_[kSex], 0); }  ///< 1 female, 2 male, 0 both
  int age() const { return keys_[kAge]; }
  bool is_plus() const { return is_plus_; }

  /// Whether there is a column of this measure for the entry, and whether its cell holds anything.
  bool has(int measure) const { return source(measure) != nullptr; }
  bool gives(int measure) const;

  std::string text(int measure) const { return table_.text(row_, source(measure)->column); }
  const std::string& heading(int measure) const {
    return table_.headings()[source(measure)->column];
  }

  /// In the model's unit.
  double number(int measure, double lowest, double highest = 1e15);

  /// Sets a value that must not have been set before, which NaN marks.
  void set(double& place, int measure, double lowest);

  [[noreturn]] void fail(int measure, const std::string& problem, const std::string& remedy) const;
  [[noreturn]] void fail_key(Key key, const std::string& problem, const std::string& remedy) const;

  const std::string& path() const { return table_.path(); }
  void note(const std::string& sentences) { table_.note(sentences); }

 private:
  struct Source : Meaning {
    int column = 0;
  };
  /// A column of values, and those that go with it.
  struct Group {
    Source value;
    std::vector<std::optional<Source>> by_measure;
  };

  void turn_if_sideways();
  void find_key_columns();
  std::vector<Source> find_sources() const;
  void form_groups(const std::vector<Source>& sources);
  std::optional<Source> best_source(const std::vector<Source>& sources, const Source& value,
                                    int measure) const;
  void supply_keys();
  void imply_series();
  bool read_keys();
  int read_key(Key key, const std::string& text);
  const Source* source(int measure) const;

  const TableKind& kind_;
  const Inputs& in_;
  std::vector<std::string> series_;
  Table table_;
  std::array<std::optional<int>, kKeys.size()> key_columns_;
  std::vector<Group> groups_;

  int row_ = -1;
  int group_ = 0;
  KeyValues row_keys_, keys_;
  bool row_is_plus_ = false, is_plus_ = false;
};

}  // namespace leeway::native
