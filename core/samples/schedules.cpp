#include "samples/schedules.hpp"

#include <array>
#include <tuple>

#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway::samples {
namespace {

double weight_on_curves(const Fish& fish, const SexBiology& own, int age) {
  const Curve *growth = own.find("growth"), *weight = own.find("weight");
  const std::string whose = std::string(name_of(own.sex)) + " fish";
  if (growth == nullptr || weight == nullptr) {
    throw InputError(fish.rows.path(), "it gives no weight at age " + show(age) + " for " + whose,
                     "Give enough with ages, lengths and weights to fit both curves");
  }
  if (growth->at(age) > 0) return weight->at(growth->at(age));
  if (age == 0) return 0;
  throw InputError(fish.rows.path(),
                   "the growth curve of " + whose + " starts after age " + show(age),
                   "Start the model's ages later, or add younger fish");
}

}  // namespace

std::vector<MeanWeight> mean_weights(const Fish& fish, std::optional<int> plus_age) {
  std::map<std::tuple<int, Sex, int>, Values> cells;
  for (const Sex sex : fish.sexes) {
    for (const int row : fish.having(sex, {&fish.age, &fish.weight})) {
      const int year = std::isnan(fish.year[row]) ? 0 : static_cast<int>(fish.year[row]);
      const auto age = static_cast<int>(fish.age[row]);
      cells[{year, sex, std::min(age, plus_age.value_or(age))}].push_back(fish.weight[row]);
    }
  }
  std::vector<MeanWeight> means;
  for (const auto& [cell, weights] : cells) {
    const auto w = Eigen::ArrayXd::Map(weights.data(), std::ssize(weights));
    const auto n = static_cast<double>(w.size());
    const auto [year, sex, age] = cell;
    means.push_back({year, sex, age, static_cast<int>(n), w.mean(),
                     std::sqrt((w - w.mean()).square().sum() / (n - 1) / n)});
  }
  return means;
}

std::vector<MeanWeight> weights_by_curves(const Fish& fish, const std::vector<SexBiology>& biology,
                                          Span ages) {
  std::vector<MeanWeight> weights;
  for (const SexBiology& own : biology) {
    for (int age = ages.first; age <= ages.last; ++age)
      weights.push_back({0, own.sex, age, 0, weight_on_curves(fish, own, age), kMissing});
  }
  return weights;
}

std::vector<MeanWeight> weights_by_year(const Fish& fish, const std::vector<SexBiology>& biology,
                                        Span ages, Span years) {
  std::map<std::tuple<int, Sex, int>, MeanWeight> known;
  std::map<std::pair<Sex, int>, std::pair<double, double>> totals;  // weight, then fish
  for (const MeanWeight& mean : mean_weights(fish, ages.last)) {
    known.emplace(std::tuple{mean.year, mean.sex, mean.age}, mean);
    totals[{mean.sex, mean.age}].first += mean.n * mean.weight;
    totals[{mean.sex, mean.age}].second += mean.n;
  }
  std::vector<MeanWeight> weights;
  std::size_t gaps = 0;
  for (int year = years.first; year <= years.last; ++year) {
    for (const SexBiology& own : biology) {
      for (int age = ages.first; age <= ages.last; ++age) {
        if (const auto found = known.find({year, own.sex, age}); found != known.end()) {
          weights.push_back(found->second);
          continue;
        }
        const auto [total, n] = totals[{own.sex, age}];
        weights.push_back({year, own.sex, age, 0,
                           n > 0 ? total / n : weight_on_curves(fish, own, age), kMissing});
        ++gaps;
      }
    }
  }
  if (gaps > 0) {
    fish.rows.note(
        std::to_string(gaps) + " of the " + counted(weights.size(), "weight") +
        " by year and age have no fish, and take the mean of all years, or else the curves'.");
  }
  return weights;
}

Values ogive_of(const SexBiology& biology, const BiologyOptions& options, Span ages) {
  constexpr std::array kNames{"maturity-age-binomial", "maturity-age-squares",
                              "maturity-age-half-gaussian"};
  const Curve* curve = biology.find(kNames.at(static_cast<int>(options.ogive)));
  Values ogive;
  for (int age = ages.first; curve != nullptr && age <= ages.last; ++age) {
    const auto is_of_age = (biology.by_age.at.floor() == age).cast<double>();
    const double staged = (is_of_age * biology.by_age.fish).sum();
    const double observed = staged > 0 ? (is_of_age * biology.by_age.mature).sum() / staged : 0;
    // An age that was never seen is immature only if no younger fish was mature either.
    const bool is_known =
        staged > 0 || ((biology.by_age.at < age).cast<double>() * biology.by_age.mature).sum() == 0;
    ogive.push_back(age <= options.observed_to.value_or(-1) && is_known ? observed
                                                                        : curve->at(age));
  }
  return ogive;
}

}  // namespace leeway::samples
