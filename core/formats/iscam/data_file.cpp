#include <optional>

#include "assessment/validate.hpp"
#include "formats/iscam/input_files.hpp"
#include "formats/token_stream.hpp"
#include "support/error.hpp"

namespace leeway::iscam {
namespace {

constexpr int kMaxRows = 100'000;
constexpr int kMaxSeries = 200;
constexpr int kMaxYears = 500;

void read_dimensions(TokenStream& in, Data& data) {
  for (const std::string what : {"areas", "groups"}) {
    if (in.integer("the number of " + what, 1, 1000) == 1) continue;
    in.fail("the model has several " + what + ", which Leeway does not support",
            "Import a run with one area and one group");
  }
  data.sexes = in.integer("the number of sexes", 1, 2);
  data.first_year = in.integer("the first year", kFirstYear, kLastYear - kMaxYears - 1);
  data.last_year = in.integer("the last year", data.first_year + 2, data.first_year + kMaxYears);
  data.youngest_age = in.integer("the youngest age", 1, std::min(kMaxAges, data.years()) - 1);
  data.plus_age = in.integer("the plus group", data.youngest_age + 1, kMaxAges);
  data.gears = in.integer("the number of gears", 1, kMaxSeries);
  if (data.layout != Layout::v2019) {
    data.proportion_female = in.non_negative("the proportion female");
    if (data.proportion_female > 1) in.fail("the proportion female is above 1", "Correct it");
  }
  data.allocation.resize(data.gears);
  for (double& share : data.allocation) share = in.non_negative("a gear's allocation");
  if (!(data.allocation.sum() > 0)) {
    in.fail("no gear has an allocation", "Give each fishing gear its share of the TAC");
  }
}

void read_biology(TokenStream& in, Data& data) {
  data.growth.resize(data.sexes);
  data.maturity.resize(data.sexes);
  for (Growth& growth : data.growth) growth.l_inf = in.positive("the asymptotic length");
  for (Growth& growth : data.growth) growth.k = in.positive("the growth rate k");
  for (Growth& growth : data.growth) {
    growth.t0 = in.number("the age at zero length");
    if (growth.t0 > data.youngest_age) {
      in.fail("the age at zero length is above the youngest age", "Correct it");
    }
  }
  for (Growth& growth : data.growth) growth.alpha = in.positive("the length-weight scalar");
  for (Growth& growth : data.growth) growth.beta = in.positive("the length-weight power");
  for (Logistic& ogive : data.maturity) ogive.midpoint = in.number("the age at 50% maturity");
  for (Logistic& ogive : data.maturity) ogive.scale = in.non_negative("the spread of maturity");
  if (in.integer("the maturity-vector flag", 0, kMaxAges) == 0) {
    in.skip(1, "the placeholder for the maturity vector");
  } else {
    data.maturity_vector.resize(data.ages());
    for (double& mature : data.maturity_vector) mature = in.non_negative("maturity at age");
  }
  if (data.layout == Layout::v2019) in.skip(4 * data.sexes, "the delay-difference parameters");
}

/// The gear, area, group and sex that every kind of row has.
CatchRow read_row_keys(TokenStream& in, const Data& data, const std::string& row) {
  CatchRow keys{};
  keys.gear = in.integer("the gear of " + row, 1, data.gears);
  in.integer("the area of " + row, 0, 1);
  in.integer("the group of " + row, 0, 1);
  keys.sex = in.integer("the sex of " + row, 0, data.sexes);
  return keys;
}

void read_catches(TokenStream& in, Data& data) {
  const int rows = in.integer("the number of catch rows", 1, kMaxRows);
  for (int i = 0; i < rows; ++i) {
    const int year = in.integer("the year of a catch row", data.first_year, data.last_year);
    CatchRow row = read_row_keys(in, data, "a catch row");
    if (in.integer("the type of a catch row", 1, 3) != 1) {
      in.fail("the catch is in numbers or roe (type 2 or 3), which Leeway does not support",
              "Import a run whose catches are in weight");
    }
    row.year = year;
    row.weight = in.non_negative("a catch");
    data.catches.push_back(row);
  }
}

std::vector<int> read_counts(TokenStream& in, int series, const std::string& what, int most) {
  std::vector<int> counts(series);
  for (int& count : counts) count = in.integer(what, 0, most);
  return counts;
}

// Indices and compositions inform the fit but not the population of a given draw. They are
// checked for shape and passed over.
void skip_indices(TokenStream& in, Data& data) {
  data.index_series = in.integer("the number of index series", 0, kMaxSeries);
  const auto rows = read_counts(in, data.index_series, "the rows in an index series", kMaxRows);
  read_counts(in, data.index_series, "the type of an index series", 3);
  for (const int count : rows) {
    for (int i = 0; i < count; ++i) {
      in.integer("the year of an index row", -kLastYear, kLastYear);
      in.skip(7, "the rest of an index row");
    }
  }
}

void skip_compositions(TokenStream& in, Data& data) {
  const int series = data.age_series = in.integer("the number of age series", 0, kMaxSeries);
  const auto rows = read_counts(in, series, "the rows in an age series", kMaxRows);
  const auto youngest = read_counts(in, series, "the youngest age of a series", 1000);
  const auto oldest = read_counts(in, series, "the oldest age of a series", 1000);
  in.skip(series, "the sample size of an age series");
  read_counts(in, series, "the age-or-length flag of a series", 1);
  const bool v2019 = data.layout == Layout::v2019;
  if (!v2019) {
    in.skip(1, "the common sample size");
    in.integer("the switch for the common sample size", 0, 1);
  }
  if (data.layout == Layout::vNov) in.integer("the Dirichlet form", 0, 1);
  for (int s = 0; s < series; ++s) {
    for (int i = 0; i < rows[s]; ++i) {
      in.integer("the year of an age row", -kLastYear, kLastYear);
      in.skip((v2019 ? 4 : 5) + oldest[s] - youngest[s] + 1, "the rest of an age row");
    }
  }
}

void read_weights(TokenStream& in, Data& data) {
  const int tables = in.integer("the number of weight-at-age tables", 1, kMaxSeries);
  for (const int count : read_counts(in, tables, "the rows in a weight table", kMaxRows)) {
    for (int i = 0; i < count; ++i) {
      const int year = in.integer("the year of a weight row", data.first_year, data.last_year);
      const int sex = read_row_keys(in, data, "a weight row").sex;
      data.weights.push_back({year, sex, in.numbers(data.ages(), "a weight at age")});
      const Eigen::ArrayXd& weights = data.weights.back().weights;
      if ((weights < 0 && weights != -99).any()) {
        in.fail("a weight at age is negative", "Correct it, or write -99 for a missing weight");
      }
    }
  }
  const int series = in.integer("the number of mean-weight series", 1, kMaxSeries);
  for (const int count : read_counts(in, series, "the rows in a mean-weight series", kMaxRows)) {
    in.skip(7 * count, "a mean-weight row");
  }
}

}  // namespace

Data read_data(const File& file) {
  std::optional<InputError> best_error;
  std::size_t furthest = 0;
  for (const Layout layout : {Layout::v2022, Layout::vNov, Layout::v2019}) {
    TokenStream in(file);
    try {
      Data data;
      data.layout = layout;
      read_dimensions(in, data);
      read_biology(in, data);
      read_catches(in, data);
      skip_indices(in, data);
      skip_compositions(in, data);
      read_weights(in, data);
      in.expect(999);
      return data;
    } catch (const InputError& error) {
      if (best_error && in.position() <= furthest) continue;
      best_error = error;
      furthest = in.position();
    }
  }
  throw InputError(*best_error);
}

}  // namespace leeway::iscam
