#include "fitting/model_file/tables.hpp"

#include "inference/linear_algebra.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"
#include "text/csv.hpp"

namespace leeway::native {
namespace {

using std::to_string;

/// A tidy table whose columns are known by name, in any order and letter case.
class Table {
 public:
  Table(const File& file, const Inputs& inputs, Warnings& warnings,
        const std::vector<std::string>& needed, const std::vector<std::string>& optional)
      : path(file.path),
        in_(inputs),
        warnings_(warnings),
        csv_(
            file, [&](std::string_view name) { return lower_case(name) == needed.back(); },
            join(needed, ",")) {
    std::vector<std::string> known = needed;
    known.insert(known.end(), optional.begin(), optional.end());
    for (int i = 0; i < std::ssize(csv_.header()); ++i) {
      const std::string name = lower_case(csv_.header()[i]);
      if (name.empty() || name == "notes") continue;  // R's row names, and the analyst's own
      if (std::find(known.begin(), known.end(), name) != known.end() &&
          columns_.emplace(name, i).second)
        continue;
      throw InputError(path, "the column " + quote(csv_.header()[i]) + " is unknown or repeated",
                       "Use these, and notes if you like: " + join(known));
    }
    for (const std::string& name : needed) {
      if (!has(name))
        throw InputError(path, "it has no column " + name, "Give it these: " + join(needed));
    }
  }

  bool next_row() {
    const bool found = csv_.next_row();
    if (found) csv_.warn_if_unterminated(warnings_);
    if (!found && is_empty_) warnings_.push_back(path + ": it has a header and no rows.");
    is_empty_ = false;
    return found;
  }
  bool has(const std::string& column) const { return columns_.contains(column); }
  bool gives(const std::string& column) const {
    return has(column) && !csv_.text(columns_.at(column)).empty() &&
           csv_.text(columns_.at(column)) != "NA";
  }

  [[noreturn]] void fail(const std::string& column, const std::string& problem,
                         const std::string& remedy) const {
    throw InputError(csv_.place(columns_.at(column)), problem, remedy);
  }

  double number(const std::string& column, double lowest, double highest = 1e15) {
    const double value = csv_.number(columns_.at(column));
    if (value >= lowest && value <= highest) return value;
    fail(column, "it is " + show(value),
         lowest > 0 && lowest < 1e-9
             ? "Give a number above 0"
             : "Give a number from " + show(lowest) + " to " + show(highest));
  }

  int whole(const std::string& column, int lowest, int highest) {
    const double value = number(column, lowest, highest);
    if (value != std::floor(value)) fail(column, "it is " + show(value), "Give a whole number");
    return static_cast<int>(value);
  }

  int choice(const std::string& column, const std::vector<std::string>& names) const {
    const std::string given = csv_.text(columns_.at(column));
    for (int i = 0; i < std::ssize(names); ++i) {
      if (lower_case(names[i]) == lower_case(given)) return i;
    }
    fail(column, quote(given) + " is not in the model", "Choose from: " + join(names));
  }

  /// From the model's first year.
  int step(const std::string& column = "year") {
    return whole(column, in_.first_year, in_.last_year) - in_.first_year;
  }
  int age() { return whole("age", in_.youngest_age, in_.plus_age) - in_.youngest_age; }

  /// 1 female or 2 male; 0 for both, or in a model of one sex.
  int sex() const {
    if (!gives("sex")) return 0;
    if (in_.sexes == 1) fail("sex", "the model has one sex", "Remove the column");
    return choice("sex", {"both", "female", "male"});
  }

  /// Sets a value that must not have been set before, which NaN marks.
  void set(double& place, const std::string& column, double lowest) {
    if (!std::isnan(place))
      fail(column, "an earlier row gives this same value", "Keep one of them");
    place = number(column, lowest);
  }

  const std::string path;

 private:
  const Inputs& in_;
  Warnings& warnings_;
  CsvReader csv_;
  bool is_empty_ = true;
  std::map<std::string, int> columns_;
};

constexpr double kUnset = std::numeric_limits<double>::quiet_NaN();
constexpr double kAboveZero = 1e-300;

void read_catch_table(const File& file, Inputs& in, Warnings& warnings) {
  Table table(file, in, warnings, {"year", "fleet", "catch"}, {});
  const std::vector<std::string> fleets(in.gear_names.begin(), in.gear_names.begin() + in.fleets);
  Eigen::ArrayXXd catches = Eigen::ArrayXXd::Constant(in.fleets, in.years(), kUnset);
  while (table.next_row()) {
    const int fleet = table.choice("fleet", fleets);
    table.set(catches(fleet, table.step()), "catch", 0);
  }
  for (int fleet = 0; fleet < in.fleets; ++fleet) {
    for (int t = 0; t < in.years(); ++t) {
      in.catches.push_back({in.first_year + t, fleet + 1, 0, catches(fleet, t)});
      if (!std::isnan(catches(fleet, t))) continue;
      throw InputError(table.path,
                       quote(fleets[fleet]) + " has no catch for " + to_string(in.first_year + t),
                       "Give every year, with 0 where it did not fish");
    }
  }
}

void read_weight_table(const File& file, Inputs& in, Warnings& warnings) {
  Table table(file, in, warnings, {"age", "weight"}, {"year", "sex"});
  in.weight.setConstant(in.cells(), table.has("year") ? in.years() : 1, kUnset);
  while (table.next_row()) {
    const int t = table.has("year") ? table.step() : 0, sex = table.sex(), age = table.age();
    for (int s = 0; s < in.sexes; ++s) {
      if (sex == 0 || sex == s + 1)
        table.set(in.weight(s * in.ages() + age, t), "weight", kAboveZero);
    }
  }
  for (int i = 0; i < in.weight.size(); ++i) {
    if (!std::isnan(in.weight(i))) continue;
    throw InputError(
        table.path,
        "it has no weight for age " + to_string(in.youngest_age + i % in.ages()) +
            (table.has("year") ? " in " + to_string(in.first_year + i / in.cells()) : ""),
        "Give one for every age and sex, and for every year if there is a column of years");
  }
}

void read_covariance_table(const File& file, Inputs& in, Warnings& warnings) {
  Table table(file, in, warnings, {"series", "year", "other_year", "covariance"}, {});
  while (table.next_row()) {
    Eigen::MatrixXd& matrix = in.gears[table.choice("series", in.gear_names)].covariance;
    if (matrix.size() == 0) matrix.setConstant(in.years(), in.years(), kUnset);
    const int i = table.step(), j = table.step("other_year");
    table.set(matrix(i, j), "covariance", -1e15);
    if (std::abs(matrix(i, j) - matrix(j, i)) > 1e-6 * std::abs(matrix(i, j))) {
      table.fail("covariance", "it differs from that of the same years the other way round",
                 "Make them equal");
    }
  }
  for (Gear& gear : in.gears) {
    const Eigen::ArrayXXd given = gear.covariance, mirrored = given.transpose();
    gear.covariance = given.isNaN().select(mirrored.isNaN().select(0, mirrored), given);
  }
}

void read_index_table(const File& file, Inputs& in, Warnings& warnings) {
  Table table(file, in, warnings, {"year", "series", "value"}, {"cv"});
  Eigen::ArrayXXd values = Eigen::ArrayXXd::Constant(std::ssize(in.gears), in.years(), kUnset);
  while (table.next_row()) {
    const int gear = table.choice("series", in.gear_names), t = table.step();
    table.set(values(gear, t), "value", kAboveZero);
    const bool needs_cv = !in.variance_ratio && in.gears[gear].covariance.size() == 0;
    if (needs_cv && !table.gives("cv"))
      table.fail("value", "it has no cv", "Give one, or a covariance or a variance ratio");
    if (!needs_cv && table.gives("cv"))
      table.fail("cv", "a covariance or the variance ratio takes its place", "Leave it empty");
    in.indices[gear].rows.push_back({in.first_year + t, values(gear, t),
                                     needs_cv ? table.number("cv", kAboveZero, 10) : kUnset,
                                     in.gears[gear].timing});
  }
  for (IndexSeries& series : in.indices) {
    std::sort(series.rows.begin(), series.rows.end(),
              [](const auto& a, const auto& b) { return a.year < b.year; });
  }
}

void read_age_table(const File& file, Inputs& in, Warnings& warnings) {
  Table table(file, in, warnings, {"year", "series", "age", "sample_size", "proportion"}, {"sex"});
  std::map<std::pair<int, int>, AgeRow> samples;
  std::map<int, int> sizes;  // of each series' compositions
  while (table.next_row()) {
    const int gear = table.choice("series", in.gear_names), t = table.step(), sex = table.sex();
    const int size = sex == 0 ? in.ages() : in.cells();
    if (sizes.emplace(gear, size).first->second != size) {
      table.fail("sex", "the series has rows both by sex and of both sexes",
                 "Make it one or the other");
    }
    const double n = table.number("sample_size", kAboveZero, 1e7);
    AgeRow& row = samples
                      .try_emplace({gear, t}, AgeRow{in.first_year + t, 0, n,
                                                     Eigen::ArrayXd::Constant(size, kUnset)})
                      .first->second;
    if (n != row.sample_size)
      table.fail("sample_size", "it differs from that of the same year's other rows",
                 "Give the whole sample's size in each");
    table.set(row.proportions[(sex == 2 ? in.ages() : 0) + table.age()], "proportion", 0);
  }
  for (auto& [key, row] : samples) {
    const std::string place =
        table.path + ", " + quote(in.gear_names[key.first]) + " in " + to_string(row.year);
    if (row.proportions.isNaN().any())
      throw InputError(place, "an age is missing", "Give every age, with 0 where none were seen");
    if (std::abs(row.proportions.sum() - 1) > 0.02) {
      throw InputError(place, "the proportions add up to " + show(row.proportions.sum(), 4),
                       "Make them add up to 1 over the sexes together");
    }
    row.proportions /= row.proportions.sum();
    in.age_series[key.first].rows.push_back(std::move(row));
  }
}

}  // namespace

void read_tables(const File& model, const Files& files, Inputs& inputs, Warnings& warnings) {
  const auto needed = [&](const char* name) -> const File& {
    if (const File* file = find_file(files, name)) return *file;
    throw InputError(path_beside(model, name), "the file is missing",
                     "Give it together with " + std::string(model.name()));
  };
  read_catch_table(needed("catch.csv"), inputs, warnings);
  read_weight_table(needed("weights.csv"), inputs, warnings);
  const File* covariances = find_file(files, "covariances.csv");
  if (covariances != nullptr) read_covariance_table(*covariances, inputs, warnings);
  read_index_table(needed("indices.csv"), inputs, warnings);
  const File* ages = find_file(files, "ages.csv");
  if (ages != nullptr) read_age_table(*ages, inputs, warnings);
  for (int gear = 0; gear < std::ssize(inputs.gears); ++gear) {
    const std::string name = quote(inputs.gear_names[gear]);
    const std::vector<int> steps = inputs.steps_of(inputs.indices[gear].rows);
    if (gear >= inputs.fleets && steps.empty() && inputs.age_series[gear].rows.empty()) {
      throw InputError(model.path, "the survey " + name + " has no data",
                       "Give its index or its ages, or remove it");
    }
    const Eigen::MatrixXd& covariance = inputs.gears[gear].covariance;
    if (covariance.size() == 0 || cholesky(covariance(steps, steps)).size() > 0) continue;
    throw InputError(
        covariances->path,
        "the covariance of " + name + " is not positive definite over the years of its index",
        "Give each of them a variance, and check the rest");
  }
}

}  // namespace leeway::native
