// With stratum areas A, mean densities d, their sample variances s^2 and n tows:
//   B = sum of A d,   CV = sqrt(sum of A^2 s^2 / n) / B

#include <algorithm>
#include <numeric>

#include "inference/distributions.hpp"
#include "samples/index.hpp"
#include "support/error.hpp"
#include "support/random.hpp"
#include "support/strings.hpp"

namespace leeway::samples {
namespace {

struct TowedStratum {
  double area = 0;
  Values densities;  ///< t/km2
};

/// It may put the values in another order.
double trimmed_mean(Values& values, double trim) {
  const auto dropped =
      static_cast<std::ptrdiff_t>(trim * static_cast<double>(values.size()) + 1e-9);
  if (dropped > 0) std::sort(values.begin(), values.end());
  return std::accumulate(values.begin() + dropped, values.end() - dropped, 0.0) /
         static_cast<double>(std::ssize(values) - 2 * dropped);
}

/// Each stratum's n tows are redrawn. The limits are the bias-corrected percentiles, at
/// Phi(2 z0 +- 1.96), where Phi(z0) is the share of replicates below the estimate.
void bootstrap(const std::vector<TowedStratum>& strata, const IndexOptions& options,
               Index::Year& year) {
  Random random(options.seed, year.year);
  Values totals(options.replicates), redrawn;
  for (const auto& [area, densities] : strata) {
    redrawn = densities;
    const auto n = static_cast<double>(densities.size());
    for (double& total : totals) {
      for (double& one : redrawn) one = densities[static_cast<std::size_t>(n * random.uniform())];
      total += area * trimmed_mean(redrawn, options.trim);
    }
  }
  std::sort(totals.begin(), totals.end());
  const auto count_below = [&](double factor) {
    return static_cast<double>(std::lower_bound(totals.begin(), totals.end(), factor * year.value) -
                               totals.begin());
  };
  // Ties count as half below, since few tows give few distinct totals.
  const double below = (count_below(1 - 1e-12) + count_below(1 + 1e-12)) / 2;
  const double share = std::clamp(below, 0.5, options.replicates - 0.5) / options.replicates;
  const double z0 = quantile_of(normal_cdf, share, 0, 1);
  year.lower = quantile_in(totals, normal_cdf(2 * z0 - kZ975));
  year.upper = quantile_in(totals, normal_cdf(2 * z0 + kZ975));
  const auto [mean, variance] = mean_and_variance(totals);
  year.bootstrap_cv = std::sqrt(variance) / mean;
}

using Towed = std::map<int, std::map<std::string, Values>>;  ///< by year, then the stratum's key

void warn_of_strata(const Towed& towed, const StrataAreas& areas, Rows& tows) {
  std::vector<std::string> single, none, never;
  for (const auto& [key, stratum] : areas) {
    const auto is_towed = [&, &key = key](const auto& year) { return year.second.contains(key); };
    if (std::none_of(towed.begin(), towed.end(), is_towed)) {
      never.push_back(stratum.first);
      continue;
    }
    for (const auto& [year, strata] : towed) {
      const std::size_t n = strata.contains(key) ? strata.at(key).size() : 0;
      if (n < 2) (n == 1 ? single : none).push_back(stratum.first + " in " + std::to_string(year));
    }
  }
  if (!single.empty())
    tows.note("these strata have one tow, and so add nothing to the CV, which is too low: " +
              join(single) + ".");
  if (!none.empty())
    tows.note(
        "these strata have no tows, and so add nothing to that year's index, which is too low: " +
        join(none) + ".");
  if (!never.empty())
    tows.note("these strata have no tows in any year, and the index leaves them out: " +
              join(never) + ".");
}

}  // namespace

Index design_index(Rows& tows, Rows& strata, const IndexOptions& options) {
  strata.keep_survey(tows.only_survey());
  const SweptTows swept(tows);
  tows.need(Field::stratum);
  if (&strata == &tows && !tows.has(Field::area)) {
    throw InputError(tows.path(), "the areas of its strata are not known",
                     "Give a table of strata, with the columns stratum,area_km2");
  }
  const StrataAreas areas = read_areas(strata);
  const Labels names = tows.labels(Field::stratum);
  tows.drop_missing(names, "a stratum");

  Towed towed;
  for (const int row : tows.kept()) {
    const std::string& name = names.names[names.of_row[row]];
    if (!areas.contains(label_key(name))) {
      tows.fail(row, Field::stratum,
                "the stratum " + quote(name) + " has no area in " + strata.path(),
                "Give it one, or leave its tows out with the condition stratum!=" + name);
    }
    towed[static_cast<int>(swept.year[row])][label_key(name)].push_back(swept.catch_weight[row] /
                                                                        swept.swept[row] / 1000);
  }
  warn_of_strata(towed, areas, tows);
  if (1.0 * options.replicates * static_cast<double>(tows.kept().size()) > 2e10)
    throw InputError("the bootstrap", "so many replicates of so many tows would take too long",
                     "Ask for fewer");

  Index index;
  for (const auto& [year, by_stratum] : towed) {
    options.report(static_cast<double>(index.years.size()) / static_cast<double>(towed.size()));
    Index::Year& own = index.years.emplace_back(Index::Year{year, 0, 0, 0, 0, 0});
    std::vector<TowedStratum> sampled;
    double variance = 0;
    for (auto [key, densities] : by_stratum) {
      const auto& [name, area] = areas.at(key);
      const auto n = static_cast<int>(densities.size());
      std::sort(densities.begin(), densities.end());  // so that the rows' order does not matter
      const double density = trimmed_mean(densities, options.trim);
      index.strata.push_back({year, name, n, area, density, area * density});
      own.tows += n;
      own.value += area * density;
      variance += area * area * mean_and_variance(densities).second / n;
      sampled.push_back({area, densities});
    }
    bootstrap(sampled, options, own);
    own.cv = options.trim > 0 ? own.bootstrap_cv : std::sqrt(variance) / own.value;
  }
  if (options.trim > 0)
    tows.note(
        "a trimmed mean leaves out the largest catches, so this index is no estimate of the "
        "total.");

  // The places are only for a map, so a tow without one still counts.
  const bool in_degrees = !tows.has(Field::x);
  const Values x = tows.numbers(in_degrees ? Field::longitude : Field::x),
               y = tows.numbers(in_degrees ? Field::latitude : Field::y);
  index.is_in_degrees = in_degrees;
  for (const int row : tows.kept()) {
    if (std::isnan(x[row] + y[row])) continue;
    index.densities.push_back({static_cast<int>(swept.year[row]),
                               {x[row], y[row]},
                               swept.catch_weight[row] / swept.swept[row] / 1000});
  }
  return index;
}

}  // namespace leeway::samples
