#include <optional>

#include "assessment/validate.hpp"
#include "programs/iscam/input_files.hpp"
#include "support/strings.hpp"
#include "text/text.hpp"

namespace leeway::iscam {
namespace {

/// The parts of the 2019 layout that earlier ones lack, each being a bit of `Lacks`.
enum Part : unsigned {
  kMaturityVector = 1,
  kDelayDifference = 2,
  kAgeOrLength = 4,
  kSampleSizes = 8,
  kMeanWeights = 16,
};
constexpr std::array kPartNames{"maturity vector", "delay-difference rows", "age-or-length flags",
                                "sample sizes for the age series", "mean weights"};
using Lacks = unsigned;

/// The names in the comment "## Gears: a, b, c" that many data files have, or else numbers.
std::vector<std::string> gear_names(const File& data_file, int gears) {
  const std::string text = decode_text(data_file);
  constexpr std::string_view kTag = "# Gears:";
  std::vector<std::string> names;
  if (const std::size_t tag = text.find(kTag); tag != std::string::npos) {
    const std::size_t end = std::min(text.find('\n', tag), text.size());
    for (std::size_t start = tag + kTag.size(); start < end;) {
      const std::size_t comma = std::min(text.find(',', start), end);
      names.emplace_back(trim(std::string_view(text).substr(start, comma - start)));
      start = comma + 1;
    }
  }
  if (static_cast<int>(names.size()) == gears) return names;
  names.clear();
  for (int gear = 1; gear <= gears; ++gear) names.push_back("Gear " + std::to_string(gear));
  return names;
}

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

void read_biology(TokenStream& in, Data& data, Lacks lacks) {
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
  if ((lacks & kMaturityVector) != 0) return;  // the delay-difference rows came later still
  if (in.integer("the maturity-vector flag", 0, kMaxAges) == 0) {
    in.skip(1, "the placeholder for the maturity vector");
  } else {
    data.maturity_vector.resize(data.ages());
    for (double& mature : data.maturity_vector) mature = in.non_negative("maturity at age");
  }
  if (data.layout != Layout::v2019 || (lacks & kDelayDifference) != 0) return;
  const Eigen::ArrayXd rows = in.numbers(4 * data.sexes, "the delay-difference parameters");
  if ((rows == 0).any()) return;
  const auto first_of = [&](Eigen::Index row) { return rows[row * data.sexes]; };
  data.delay_difference = {static_cast<int>(std::clamp<double>(rows[0], 0, kMaxAges)), first_of(1),
                           first_of(2), first_of(3)};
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

// Indices and compositions inform the fit but not the population of a given draw. So a row that
// is in shape and cannot be fitted is only noted.

/// The gear and sex of a row of an index or age series, whose gear is that of its first row.
template <class Series>
int read_series_keys(TokenStream& in, Data& data, Series& series, int year) {
  const double gear = in.number("the gear of a row");
  in.skip(2, "the area and group of a row");
  const double sex = in.number("the sex of a row");
  const auto is_one_of = [](double x, int first, int last) {
    return x >= first && x <= last && x == std::floor(x);
  };
  if (!is_one_of(gear, 1, data.gears) || !is_one_of(sex, 0, data.sexes)) {
    note_unfit(data.unfit, in, "a row of a gear or sex that the model does not have");
    return 0;
  }
  if (series.rows.empty()) series.gear = static_cast<int>(gear);
  if (gear != series.gear) note_unfit(data.unfit, in, "a series with more than one gear");
  if (year < data.first_year || year > data.last_year) {
    note_unfit(data.unfit, in, "a row for " + std::to_string(year) + ", outside the model's years");
  }
  return static_cast<int>(sex);
}

void read_indices(TokenStream& in, Data& data) {
  const int count = in.integer("the number of index series", 0, kMaxSeries);
  const auto rows = read_counts(in, count, "the rows in an index series", kMaxRows);
  data.indices.resize(count);
  for (IndexSeries& series : data.indices) {
    const int type = in.integer("the type of an index series", 0, 3);
    if (type == 0) note_unfit(data.unfit, in, "an index of type 0");
    series.unit = static_cast<IndexSeries::Unit>(std::max(type, 1) - 1);
  }
  for (int s = 0; s < count; ++s) {
    for (int i = 0; i < rows[s]; ++i) {
      const int year = in.integer("the year of an index row", -kLastYear, kLastYear);
      const double value = in.number("an index");
      read_series_keys(in, data, data.indices[s], year);
      const double weight = in.number("the weight of an index"),
                   timing = in.number("the timing of an index");
      if (!(value > 0 && weight > 0 && timing >= 0 && timing <= 1)) {
        note_unfit(data.unfit, in,
                   "an index or weight that is not above 0, or a timing outside 0 to 1");
      }
      data.indices[s].rows.push_back({year, value, 1 / weight, timing});
    }
  }
}

void read_compositions(TokenStream& in, Data& data, Lacks lacks) {
  const int count = in.integer("the number of age series", 0, kMaxSeries);
  const auto rows = read_counts(in, count, "the rows in an age series", kMaxRows);
  const auto youngest = read_counts(in, count, "the youngest age of a series", 1000);
  const auto oldest = read_counts(in, count, "the oldest age of a series", 1000);
  for (int s = 0; s < count; ++s) {
    if (rows[s] == 0 || (youngest[s] == data.youngest_age && oldest[s] == data.plus_age)) continue;
    note_unfit(data.unfit, in, "an age series whose ages are not those of the model");
  }
  const Eigen::ArrayXd sizes = (lacks & kSampleSizes) != 0
                                   ? Eigen::ArrayXd::Zero(count).eval()
                                   : in.numbers(count, "the sample size of an age series");
  for (int s = 0; s < count && (lacks & kAgeOrLength) == 0; ++s) {
    if (in.integer("the age-or-length flag of a series", 0, 1) == 1 || rows[s] == 0) continue;
    note_unfit(data.unfit, in, "length compositions");
  }
  const bool v2019 = data.layout == Layout::v2019;
  const double common_size = v2019 ? 0 : in.number("the common sample size");
  const bool is_common = !v2019 && in.integer("the switch for the common sample size", 0, 1) == 1;
  data.dirichlet_is_linear =
      data.layout == Layout::vNov && in.integer("the Dirichlet form", 0, 1) == 1;
  data.age_series.resize(count);
  for (int s = 0; s < count; ++s) {
    for (int i = 0; i < rows[s]; ++i) {
      const int year = in.integer("the year of an age row", -kLastYear, kLastYear);
      const double size = v2019 ? sizes[s] : in.number("the sample size of an age row");
      const int sex = read_series_keys(in, data, data.age_series[s], year);
      const Eigen::ArrayXd fish =
          in.numbers(std::max(oldest[s] - youngest[s] + 1, 0), "the rest of an age row");
      if (!(fish.sum() > 0) || (fish < 0).any()) {
        note_unfit(data.unfit, in, "an age row that is empty or has a negative value");
      }
      data.age_series[s].rows.push_back(
          {year, sex, is_common ? common_size : size, fish / fish.sum()});
    }
  }
}

/// Each series takes its gear's name, and its own number too if an earlier one has that name.
template <class Series>
void name_series(std::vector<Series>& list, const std::vector<std::string>& gears) {
  std::set<std::string> taken;
  for (std::size_t s = 0; s < list.size(); ++s) {
    list[s].name = list[s].gear > 0 ? gears[list[s].gear - 1] : "";
    if (!taken.insert(list[s].name).second) list[s].name += " (" + std::to_string(s + 1) + ")";
  }
}

void read_weights(TokenStream& in, Data& data, Lacks lacks) {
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
  if ((lacks & kMeanWeights) != 0) return;
  const int series = in.integer("the number of mean-weight series", 1, kMaxSeries);
  for (const int count : read_counts(in, series, "the rows in a mean-weight series", kMaxRows)) {
    in.skip(7 * count, "a mean-weight row");
  }
}

Data read_as(TokenStream& in, Layout layout, Lacks lacks = 0) {
  Data data;
  data.layout = layout;
  read_dimensions(in, data);
  read_biology(in, data, lacks);
  read_catches(in, data);
  read_indices(in, data);
  read_compositions(in, data, lacks);
  read_weights(in, data, lacks);
  in.expect(999);
  return data;
}

/// Version 1 starts with its years. The revisions after it each added a part, so one of them is
/// known by reading to the end marker without the parts that it lacks.
void refuse_if_older(const File& file) {
  const TokenStream whole(file);
  if (TokenStream in = whole; in.number("the number of areas") > kFirstYear)
    throw older_layout(file.path, "it starts with the years, and has no areas, groups or sexes");
  for (Lacks lacks = 1; lacks < 1U << kPartNames.size(); ++lacks) {
    if ((lacks & kMaturityVector) != 0 && (lacks & kDelayDifference) == 0) continue;
    try {
      TokenStream in = whole;
      read_as(in, Layout::v2019, lacks);
    } catch (const InputError&) {
      continue;
    }
    std::vector<std::string> missing;
    for (std::size_t part = 0; part < kPartNames.size(); ++part) {
      if ((lacks & 1U << part) != 0) missing.emplace_back(kPartNames.at(part));
    }
    throw older_layout(file.path, "it has no " + join(missing, ", no "));
  }
}

}  // namespace

Data read_data(const File& file) {
  std::optional<InputError> best_error;
  std::size_t furthest = 0;
  for (const Layout layout : {Layout::v2022, Layout::vNov, Layout::v2019}) {
    TokenStream in(file);
    try {
      Data data = read_as(in, layout);
      data.gear_names = gear_names(file, data.gears);
      name_series(data.indices, data.gear_names);
      name_series(data.age_series, data.gear_names);
      return data;
    } catch (const InputError& error) {
      if (best_error && in.position() <= furthest) continue;
      best_error = error;
      furthest = in.position();
    }
  }
  refuse_if_older(file);
  throw InputError(*best_error);
}

}  // namespace leeway::iscam
