#include "fitting/model_file/tables.hpp"

#include "fitting/model_file/age_table.hpp"
#include "fitting/model_file/entries.hpp"
#include "fitting/model_file/lengths.hpp"
#include "inference/linear_algebra.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"
#include "text/text.hpp"

namespace leeway::native {
namespace {

constexpr int kValue = 0;  ///< the measure of a table that has only one

/// In a year when another fleet has a catch, a fleet without one did not fish if its cell is blank
/// or a dash, as spreadsheets show 0, or if the year is before its first catch or after its last.
void read_catch_table(const File& file, Inputs& in, Warnings& warnings) {
  Entries entries(file, kCatchTable, in, warnings);
  Eigen::ArrayXXd catches = Eigen::ArrayXXd::Constant(in.fleets, in.years(), kUnset);
  std::set<std::pair<int, int>> blanks;
  while (entries.next()) {
    if (entries.gives(kValue)) {
      entries.set(catches(entries.series(), entries.step()), kValue, 0);
    } else if (const std::string text = entries.text(kValue);
               text.empty() || is_among(text, "- – —")) {
      blanks.emplace(entries.series(), entries.step());
    }
  }
  const auto is_given = (!catches.isNaN()).eval();
  for (int fleet = 0; fleet < in.fleets; ++fleet) {
    const std::string name = quote(in.gear_names[fleet]);
    std::vector<std::string> idle;
    for (int t = 0; t < in.years(); ++t) {
      const int year = in.first_year + t;
      in.catches.push_back({year, fleet + 1, 0, is_given(fleet, t) ? catches(fleet, t) : 0});
      if (is_given(fleet, t)) continue;
      const auto own = is_given.row(fleet);
      const bool is_outside = own.head(t).any() != own.tail(in.years() - t).any();
      if (!is_given.col(t).any() || !(is_outside || blanks.contains({fleet, t}))) {
        throw InputError(file.path, name + " has no catch for " + show(year),
                         "Give every year, with 0 where it did not fish");
      }
      idle.push_back(show(year));
    }
    if (!idle.empty())
      entries.note(name + " has no catch for " + first_few(idle) + ", which was taken as 0.");
  }
}

void read_weight_table(const File& file, Inputs& in, Warnings& warnings) {
  Entries entries(file, kWeightTable, in, warnings);
  const bool by_year = entries.states(kYear);
  in.weight.setConstant(in.cells(), by_year ? in.years() : 1, kUnset);
  while (entries.next()) {
    const int sex = entries.sex(), age = entries.age();
    if (!entries.gives(kValue)) continue;
    if (sex != 0 && in.sexes == 1) {
      entries.fail_key(kSex, "the model has one sex",
                       "Give one weight for both, or set sexes to 2");
    }
    if (age < in.youngest_age) entries.note("ages below the model's youngest are not used.");
    if (age > in.plus_age) {
      entries.note("ages above " + show(in.plus_age) +
                   " are not used. The weight at that age stands for the whole plus group.");
    }
    const int oldest = entries.is_plus() ? in.plus_age : std::min(age, in.plus_age);
    for (int a = std::max(age, in.youngest_age); a <= oldest; ++a) {
      for (int s = 0; s < in.sexes; ++s) {
        if (sex != 0 && sex != s + 1) continue;
        entries.set(in.weight(s * in.ages() + a - in.youngest_age, by_year ? entries.step() : 0),
                    kValue, a == 0 ? 0 : kAboveZero);
      }
    }
  }
  for (int i = 0; i < in.weight.size(); ++i) {
    if (!std::isnan(in.weight(i))) continue;
    const int year = in.first_year + i / in.cells();
    throw InputError(
        file.path,
        "it has no weight for age " + show(in.youngest_age + i % in.ages()) +
            (by_year ? " in " + show(year) : ""),
        "Give one for every age and sex, and for every year if there is a column of years");
  }
}

/// Males that the table leaves out are never mature.
void read_maturity_table(const File& file, Inputs& in, Warnings& warnings) {
  Entries entries(file, kMaturityTable, in, warnings);
  in.maturity.setConstant(in.cells(), kUnset);
  while (entries.next()) {
    const int sex = entries.sex(), age = entries.age();
    if (!entries.gives(kValue) || age < in.youngest_age || age > in.plus_age) continue;
    if (in.sexes == 2 && sex == 0)
      entries.fail(kValue, "it does not say which sexes spawn",
                   "Add a column sex, with female, and male if they count");
    if (in.sexes == 1 && sex == 2)
      entries.fail_key(kSex, "the model has one sex", "Give one ogive, or set sexes to 2");
    entries.number(kValue, 0, 1);
    for (int a = age; a <= (entries.is_plus() ? in.plus_age : age); ++a)
      entries.set(in.maturity[(sex == 2 ? in.ages() : 0) + a - in.youngest_age], kValue, 0);
  }
  if (in.sexes == 2 && in.maturity.tail(in.ages()).isNaN().all()) in.maturity.tail(in.ages()) = 0;
  for (int c = 0; c < in.cells(); ++c) {
    if (!std::isnan(in.maturity[c])) continue;
    throw InputError(file.path,
                     "it has no maturity for age " + show(in.youngest_age + c % in.ages()),
                     "Give one for every age of the model");
  }
}

void read_covariance_table(const File& file, Inputs& in, Warnings& warnings) {
  Entries entries(file, kCovarianceTable, in, warnings);
  while (entries.next()) {
    if (entries.text(kValue).empty()) continue;  // the other half of a matrix
    Eigen::MatrixXd& matrix = in.gears[entries.series()].covariance;
    if (matrix.size() == 0) matrix.setConstant(in.years(), in.years(), kUnset);
    const int i = entries.step(), j = entries.step(kOtherYear);
    entries.set(matrix(i, j), kValue, -1e15);
    if (std::abs(matrix(i, j) - matrix(j, i)) > 1e-6 * std::abs(matrix(i, j))) {
      entries.fail(kValue, "it differs from that of the same years the other way round",
                   "Make them equal");
    }
  }
  for (Gear& gear : in.gears) {
    const Eigen::ArrayXXd given = gear.covariance, mirrored = given.transpose();
    gear.covariance = given.isNaN().select(mirrored.isNaN().select(0, mirrored), given);
  }
}

/// A year of an index, with its error as the table gives it.
struct GivenIndex {
  double value = kUnset;
  std::optional<IndexMeasure> measure;
  double error = kUnset;
};

void read_index_entry(Entries& entries, const Inputs& in, GivenIndex& given) {
  const Gear& gear = in.gears[entries.series()];
  entries.set(given.value, kIndexValue, 0);
  if (given.value == 0 && gear.errors == Gear::Errors::lognormal) {
    entries.fail(kIndexValue, "it is 0, which a lognormal likelihood cannot give",
                 "Leave it empty if there was no survey that year. For a true 0, give " +
                     quote(in.gear_names[entries.series()]) +
                     " the setting \"index\": {\"likelihood\": \"normal\"}");
  }
  for (const IndexMeasure measure : {kSeOfLog, kSe, kCv}) {
    if (entries.gives(measure)) given.measure = measure;
  }
  const bool needs_cv = !in.variance_ratio && gear.covariance.size() == 0;
  if (needs_cv && !given.measure) {
    entries.fail(kIndexValue, "it has no cv",
                 "Give a cv or an se, or a covariance or a variance ratio");
  }
  if (!given.measure) return;
  if (!needs_cv) {
    entries.fail(*given.measure, "a covariance or the variance ratio takes its place",
                 "Leave it empty");
  }
  given.error = entries.number(*given.measure, kAboveZero,
                               given.measure == kSe   ? 1e15
                               : given.measure == kCv ? 10
                                                      : 2);
}

/// Some programs call the SE of the log an SE. No index is known to within half a percent, so one
/// that is that small beside every value is of the log. Then cv = sqrt(exp(se^2) - 1).
void add_index(const std::map<int, GivenIndex>& years, int number, Inputs& in, Entries& entries) {
  Gear& gear = in.gears[number];
  const std::string name = quote(in.gear_names[number]);
  double sum = 0, above_zero = 0;
  bool se_is_of_log = true;
  for (const auto& [step, given] : years) {
    sum += given.value;
    above_zero += given.value > 0 ? 1 : 0;
    if (given.measure != kSe || given.value == 0) continue;
    se_is_of_log = se_is_of_log && given.error < 0.005 * given.value && given.error <= 2;
  }
  if (above_zero == 0) {
    throw InputError(entries.path(), "the index of " + name + " is 0 in every year", "Remove it");
  }
  gear.mean_index = sum / above_zero;
  for (const auto& [step, given] : years) {
    double cv = given.error;
    const bool is_absolute = given.measure == kSe && !se_is_of_log;
    if (is_absolute) {
      cv = tidy(given.error / (given.value > 0 ? given.value : gear.mean_index));
      entries.note("the SE of " + name +
                   " was read on the index's own scale, so that cv = SE / value. If it is the SE "
                   "of the log, call the column se_log.");
    } else if (given.measure.value_or(kCv) != kCv) {
      cv = std::sqrt(std::expm1(given.error * given.error));
      if (given.measure == kSe) {
        entries.note("the SE of " + name +
                     " is so small beside its values that it was read as the SE of their log. "
                     "Call the column se_log or cv to say which it is.");
      }
    }
    if (given.value == 0 && !is_absolute && gear.covariance.size() == 0) {
      entries.note("the index of " + name + " is 0 in " + show(in.first_year + step) +
                   ", so its error there was scaled by the mean of its other values, " +
                   show(gear.mean_index, 4) + ".");
    }
    in.indices[number].rows.push_back({in.first_year + step, given.value, cv, gear.timing});
  }
}

void read_index_table(const File& file, Inputs& in, Warnings& warnings) {
  Entries entries(file, kIndexTable, in, warnings);
  std::map<int, std::map<int, GivenIndex>> by_gear;
  std::vector<std::string> lost;
  while (entries.next()) {
    if (entries.gives(kIndexValue)) {
      read_index_entry(entries, in, by_gear[entries.series()][entries.step()]);
    } else if (entries.gives(kCv) || entries.gives(kSe) || entries.gives(kSeOfLog)) {
      lost.push_back(quote(in.gear_names[entries.series()]) + " in " +
                     show(in.first_year + entries.step()));
    }
  }
  if (!lost.empty())
    entries.note("these have a cv or an SE but no value, and are left out: " + first_few(lost) +
                 ".");
  for (const auto& [gear, years] : by_gear) add_index(years, gear, in, entries);
}

}  // namespace

void read_tables(const File& model, const TableSources& sources, Inputs& inputs,
                 Warnings& warnings) {
  try {
    read_catch_table(*sources.catches, inputs, warnings);
    read_weight_table(*sources.weights, inputs, warnings);
    if (sources.covariances != nullptr)
      read_covariance_table(*sources.covariances, inputs, warnings);
    if (sources.indices != nullptr) read_index_table(*sources.indices, inputs, warnings);
    if (sources.ages != nullptr) read_age_table(*sources.ages, inputs, warnings);
    if (sources.lengths != nullptr) read_length_table(*sources.lengths, inputs, warnings);
    if (sources.maturity != nullptr) read_maturity_table(*sources.maturity, inputs, warnings);
  } catch (const InputError& error) {
    Warnings guesses;  // a wrong one would make a fleet's names differ between files
    for (const File* table : sources.all()) warn_of_encoding(*table, guesses);
    warn_of_encoding(model, guesses);
    if (guesses.empty()) throw;
    throw InputError(error.message() + guesses.front());
  }
  for (int gear = 0; gear < std::ssize(inputs.gears); ++gear) {
    const std::string name = quote(inputs.gear_names[gear]);
    const std::vector<int> steps = inputs.steps_of(inputs.indices[gear].rows);
    const auto is_its = [&](const AgeSeries& series) {
      return series.gear == gear + 1 && !series.rows.empty();
    };
    if (gear >= inputs.fleets && steps.empty() &&
        std::none_of(inputs.age_series.begin(), inputs.age_series.end(), is_its)) {
      throw InputError(model.path, "the survey " + name + " has no data",
                       "Give its index or its ages, or remove it");
    }
    const Eigen::MatrixXd& covariance = inputs.gears[gear].covariance;
    if (covariance.size() == 0 || cholesky(covariance(steps, steps)).size() > 0) continue;
    throw InputError(
        sources.covariances->path,
        "the covariance of " + name + " is not positive definite over the years of its index",
        "Give each of them a variance, and check the rest");
  }
}

}  // namespace leeway::native
