#include "samples/compositions.hpp"

#include <algorithm>

#include "samples/index.hpp"
#include "samples/sampling_units.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway::samples {
namespace {

/// The weights C of units and K of levels, from whichever tables were given.
class Weights {
 public:
  Weights(Rows& fish, const SamplingUnits& taken, const CompositionOptions& options)
      : fish_(fish), taken_(taken), options_(options) {
    const auto check = [&](const Rows* table, bool suits, const std::string& needed) {
      if (table != nullptr && !suits)
        throw InputError(table->path(), "it cannot weight the fish of " + fish.path(),
                         "Give those a column " + needed);
    };
    check(options.tows, taken.unit_field == Field::tow,
          "tow, filled in for most, and none of trips");
    check(options.strata, taken.level_field == Field::stratum, "stratum, and none of trips");
    check(options.catches, taken.level_field == Field::quarter,
          "month or quarter, and none of strata");
    const std::string survey = fish.only_survey();
    if (options.tows != nullptr) read_densities(survey);
    if (options.strata != nullptr) {
      options.strata->keep_survey(survey);
      areas_ = read_areas(*options.strata);
    }
    if (options.catches != nullptr) catches_ = catch_by_quarter(*options.catches);
  }

  bool has_levels() const { return options_.strata != nullptr || options_.catches != nullptr; }

  double of_unit(int year, int id, const SamplingUnits::Unit& unit) const {
    if (options_.tows == nullptr) return taken_.has_catches ? unit.catch_weight() : 1;
    const std::string& name = taken_.units.names[id];
    const auto found = densities_.find({year, label_key(name)});
    if (found != densities_.end() && found->second > 0) return found->second;
    fish_.note("the fish of tow " + name + " in " + show(year) + " are left out, as " +
               options_.tows->path() + " gives it no catch.");
    return 0;
  }

  double of_level(int year, int level) const {
    if (options_.strata != nullptr) {
      const std::string& name = taken_.strata.names[level];
      if (const auto found = areas_.find(label_key(name)); found != areas_.end())
        return found->second.second;
      throw InputError(options_.strata->path(), "the stratum " + quote(name) + " has no area",
                       "Give it one");
    }
    if (const auto own = catches_.find(year);
        own != catches_.end() && own->second.contains(level) && own->second.at(level) > 0)
      return own->second.at(level);
    fish_.note("the fish of quarter " + show(level) + " in " + show(year) + " are left out, as " +
               options_.catches->path() + " gives it no catch.");
    return 0;
  }

  std::string in_words() const {
    if (!taken_.unit_field) return "Every fish counts alike.";
    const std::string unit(column_of(*taken_.unit_field).name.name);
    const std::string units = options_.tows != nullptr ? "Each tow is weighted by its density"
                              : taken_.has_catches
                                  ? "Each " + unit + " is weighted by its sampled catch"
                                  : "Each " + unit + " counts for its number of fish";
    return units + (options_.strata != nullptr    ? ", and each stratum by its area."
                    : options_.catches != nullptr ? ", and each quarter by its whole catch."
                                                  : ".");
  }

 private:
  void read_densities(const std::string& survey) {
    Rows& tows = *options_.tows;
    tows.keep_survey(survey);
    tows.need(Field::tow);
    const SweptTows swept(tows);
    const Labels names = tows.labels(Field::tow);
    tows.drop_missing(names, "a tow's name");
    for (const int row : tows.kept()) {
      const std::pair key{static_cast<int>(swept.year[row]),
                          label_key(names.names[names.of_row[row]])};
      if (!densities_.emplace(key, swept.catch_weight[row] / swept.swept[row]).second)
        tows.fail(row, Field::tow, "an earlier row of that year has the same tow",
                  "Give each its own name");
    }
  }

  Rows& fish_;
  const SamplingUnits& taken_;
  const CompositionOptions& options_;
  std::map<std::pair<int, std::string>, double> densities_;
  StrataAreas areas_;
  std::map<int, std::map<int, double>> catches_;
};

}  // namespace

std::map<int, std::map<int, double>> catch_by_quarter(Rows& rows) {
  if (!rows.has(Field::date)) rows.need(Field::year);
  rows.need(Field::catch_weight);
  const Values year = rows.years(), quarter = quarters_of(rows),
               kg = rows.positive(Field::catch_weight, true);
  rows.drop_missing(year, "a year");
  rows.drop_missing(kg, "a catch");
  std::map<int, std::map<int, double>> catches;
  for (const int row : rows.kept())
    catches[static_cast<int>(year[row])]
           [std::isnan(quarter[row]) ? 0 : static_cast<int>(quarter[row])] += kg[row] / 1000;
  return catches;
}

Compositions::Compositions(Fish& fish, const CompositionOptions& options)
    : bins(options.length_bins) {
  Rows& rows = fish.rows;
  const bool of_ages = bins.empty();
  const Values& size = of_ages ? fish.age : fish.length;
  if (!rows.has(Field::date)) rows.need(Field::year);
  rows.need(of_ages ? Field::age : Field::length);
  rows.drop_missing(size, of_ages ? "an age" : "a length");
  if (of_ages) {
    const Eigen::ArrayXd seen = picked(size, rows.kept());
    const Span ages = options.ages.value_or(
        Span{std::min(1, static_cast<int>(seen.minCoeff())), static_cast<int>(seen.maxCoeff())});
    for (int age = ages.first; age <= ages.last; ++age) bins.push_back(age);
    rows.drop_if([&](int row) { return size[row] < ages.first; },
                 "as younger than " + show(ages.first));
  }
  const SamplingUnits taken(fish, rows.kept(), "the compositions");
  const Weights weights(rows, taken, options);
  weighting = weights.in_words();
  if (taken.level_field && !weights.has_levels()) {
    rows.note(taken.level_field == Field::stratum
                  ? "strata are not weighted, for want of a table of their areas."
                  : "quarters are not weighted, for want of a table of their catches.");
  }
  if (!taken.unit_field)
    rows.note("it has no column trip, tow or sample, so each year's sample size is 1.");

  const Eigen::ArrayXXd none = Eigen::ArrayXXd::Zero(std::ssize(bins), std::ssize(fish.sexes));
  for (const auto& [year, levels] : taken.years) {
    Year own{year, 0, 0, none};
    std::set<int> used;
    for (const auto& [level, units] : levels) {
      const double K = weights.has_levels() ? weights.of_level(year, level) : 1;
      Eigen::ArrayXXd y = none;
      int n = 0;
      for (const auto& [id, unit] : units) {
        const double C = K > 0 ? weights.of_unit(year, id, unit) : 0;
        if (C == 0) continue;
        used.insert(id);
        for (const auto& [haul, sample] : unit.samples) {
          for (const int row : sample.rows) {
            // The first bin of lengths takes any shorter fish, as the model's does.
            const auto bin =
                std::upper_bound(bins.begin() + 1, bins.end(), size[row]) - bins.begin() - 1;
            y(bin, fish.sex[row] == fish.sexes.front() ? 0 : 1) += C;
            ++n;
          }
        }
      }
      if (n > 0) own.proportions += (weights.has_levels() ? K * n / y.sum() : 1) * y;
      own.fish += n;
    }
    if (own.fish == 0) continue;
    own.units = static_cast<int>(used.size());
    own.proportions /= own.proportions.sum();
    years.push_back(std::move(own));
  }
  if (years.empty())
    throw InputError(rows.path(), "none of its fish can be weighted",
                     "Check that the tables share their years and names");
}

}  // namespace leeway::samples
