#include "fitting/model_file/lengths.hpp"

#include <algorithm>
#include <map>

#include "biology/schedules.hpp"
#include "fitting/model_file/entries.hpp"
#include "inference/distributions.hpp"
#include "models/parts/compositions.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway::native {
namespace {

/// Bin by age, from a row for each age.
Eigen::ArrayXXd given_sizes(const JsonNode& json, const Inputs& in) {
  const std::vector<JsonNode> rows = json.items();
  if (std::ssize(rows) != in.ages())
    json.fail("it has " + std::to_string(rows.size()) + " rows", "Give one for each age");
  Eigen::ArrayXXd sizes(in.length_bins.size(), in.ages());
  for (int a = 0; a < in.ages(); ++a) {
    const std::vector<JsonNode> chances = rows[a].items();
    if (std::ssize(chances) != sizes.rows())
      rows[a].fail("it has " + std::to_string(chances.size()) + " values", "Give one for each bin");
    for (int bin = 0; bin < sizes.rows(); ++bin) sizes(bin, a) = chances[bin].number_within(0, 1);
    if (std::abs(sizes.col(a).sum() - 1) > 0.011) {
      rows[a].fail("it adds up to " + show(sizes.col(a).sum(), 4),
                   "Give each age's chances of each length, which add up to 1");
    }
    sizes.col(a) /= sizes.col(a).sum();
  }
  return sizes;
}

/// Likewise, where ln length is normal with the SD sigma about ln(curve) - sigma^2 / 2.
Eigen::ArrayXXd grown_sizes(const JsonNode& json, const Inputs& in) {
  json.allow_only({"Linf", "k", "t0", "sigma"});
  const Growth growth{json.at("Linf").number_within(0.1, 1e4), json.at("k").number_within(1e-3, 20),
                      json.at("t0").number_within(-100, 100)};
  const double sigma = json.at("sigma").number_within(1e-3, 2);
  const Eigen::ArrayXd mean = growth.length(in.each_age()).max(1e-9);
  const Eigen::Index bins = in.length_bins.size();
  Eigen::ArrayXXd sizes(bins, in.ages());
  for (int a = 0; a < in.ages(); ++a) {
    const auto below = [&](Eigen::Index bin) {
      return bin == 0 ? 0
             : bin == bins
                 ? 1
                 : normal_cdf(std::log(in.length_bins[bin] / mean[a]) / sigma + sigma / 2);
    };
    for (Eigen::Index bin = 0; bin < bins; ++bin) sizes(bin, a) = below(bin + 1) - below(bin);
  }
  if (std::max(sizes.row(0).minCoeff(), sizes.row(bins - 1).minCoeff()) > 0.9)
    json.fail("it puts nearly every fish in one bin", "Give Linf in the unit of the bins");
  return sizes;
}

struct LengthSample {
  std::map<std::pair<int, int>, double> values;  ///< by sex and length
  double size = kUnset;
};

using LengthSamples = std::map<int, LengthSample>;  ///< by year from the first

void add_length_rows(const LengthSamples& samples, const Inputs& in, Entries& entries,
                     AgeSeries& series) {
  const Eigen::ArrayXd& edges = in.length_bins;
  std::set<bool> sexed;
  for (const auto& [step, sample] : samples) {
    const std::string name = quote(series.name) + " in " + show(in.first_year + step);
    for (const auto& [of, value] : sample.values) sexed.insert(of.first != 0 && in.sexes == 2);
    if (sexed.size() > 1) {
      throw InputError(entries.path() + ", " + name,
                       "the series has rows both by sex and of both sexes",
                       "Make it one or the other");
    }
    Eigen::ArrayXd values = Eigen::ArrayXd::Zero((sexed.contains(true) ? 2 : 1) * edges.size());
    for (const auto& [of, value] : sample.values) {
      const auto bin =
          std::upper_bound(edges.begin() + 1, edges.end(), of.second) - edges.begin() - 1;
      values[(sexed.contains(true) && of.first == 2 ? edges.size() : 0) + bin] += value;
    }
    if (values.sum() == 0 || sample.size == 0) {
      entries.note(name + " has no fish, or a sample size of 0, and is left out.");
      continue;
    }
    if (std::isnan(sample.size))
      throw InputError(entries.path() + ", " + name, "it has no sample size",
                       "Give the whole sample's in a column sample_size");
    const double females = values.head(edges.size()).sum();
    if (sexed.contains(true) && std::abs(females - 1) + std::abs(values.sum() - 2) < 0.02) {
      throw InputError(entries.path() + ", " + name, "each sex's proportions add up to 1",
                       "Make them add up to 1 over the sexes together");
    }
    series.rows.push_back({in.first_year + step, 0, sample.size, values / values.sum()});
    const Eigen::ArrayXd by_bin =
        series.rows.back()
            .proportions.reshaped(edges.size(), values.size() / edges.size())
            .rowwise()
            .sum();
    if (std::max(by_bin[0], by_bin[edges.size() - 1]) > 0.9)
      entries.note("nearly all the fish of " + quote(series.name) +
                   " are in the first or last bin. Check that lengths and bins have one unit.");
  }
}

}  // namespace

void read_length_settings(const JsonNode& json, Inputs& in) {
  json.allow_only({"bins", "growth", "size_at_age"});
  const std::vector<double> edges = json.at("bins").numbers();
  if (edges.size() < 3 || edges.size() > 200 || edges.front() < 0 || edges.back() >= kFirstYear ||
      std::adjacent_find(edges.begin(), edges.end(), std::greater_equal()) != edges.end()) {
    json.at("bins").fail("these are not 3 to 200 rising lengths under 1000",
                         "Give the lower edge of each bin");
  }
  in.length_bins = Eigen::ArrayXd::Map(edges.data(), std::ssize(edges));
  const bool grows = json.find("growth").has_value();
  if (grows == json.find("size_at_age").has_value())
    json.fail("it needs either growth or size_at_age", "Give one of them");
  const JsonNode given = json.at(grows ? "growth" : "size_at_age");
  const bool by_sex = given.is_object() && given.find("female");
  if (by_sex && in.sexes == 1) given.fail("the model has one sex", "Give one for both");
  if (by_sex) given.allow_only({"female", "male"});
  in.size_at_age.resize(std::ssize(edges), in.cells());
  for (Eigen::Index sex = 0; sex < in.sexes; ++sex) {
    const JsonNode own = by_sex ? given.at(sex == 0 ? "female" : "male") : given;
    in.size_at_age.middleCols(sex * in.ages(), in.ages()) =
        grows ? grown_sizes(own, in) : given_sizes(own, in);
  }
}

void read_length_table(const File& file, Inputs& in, Warnings& warnings) {
  Entries entries(file, kLengthTable, in, warnings);
  std::vector<LengthSamples> by_gear(in.gears.size());
  while (entries.next()) {
    const int measure = entries.has(kProportion) ? kProportion
                        : entries.has(kCount)    ? kCount
                                                 : kCountOrSize;
    LengthSample& sample = by_gear[entries.series()][entries.step()];
    if (entries.gives(kSampleSize)) {
      const double size = entries.number(kSampleSize, 0, 1e7);
      if (std::abs(size - sample.size) > 0)
        entries.fail(kSampleSize, "it differs from that of the same year's other rows",
                     "Give the whole sample's size in each");
      sample.size = size;
    }
    if (entries.gives(measure))
      entries.set(sample.values.try_emplace({entries.sex(), entries.age()}, kUnset).first->second,
                  measure, 0);
  }
  for (int gear = 0; gear < std::ssize(by_gear); ++gear) {
    add_length_rows(by_gear[gear], in, entries,
                    in.age_series.emplace_back(AgeSeries{
                        in.gear_names[gear], gear + 1, 1, {}, middles_of(in.length_bins)}));
  }
}

}  // namespace leeway::native
