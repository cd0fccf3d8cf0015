#include "samples/index.hpp"

#include <numeric>

#include "inference/distributions.hpp"
#include "plausibility/samples.hpp"
#include "samples/fish.hpp"

namespace leeway::samples {

double quantile_in(const Values& sorted, double p) {
  const double rank = p * static_cast<double>(sorted.size() - 1);
  const auto below = static_cast<std::size_t>(rank);
  return sorted[below] + (rank - std::floor(rank)) *
                             (sorted[std::min(below + 1, sorted.size() - 1)] - sorted[below]);
}

std::pair<double, double> mean_and_variance(const Values& values) {
  const auto x = Eigen::ArrayXd::Map(values.data(), std::ssize(values));
  return {x.mean(),
          (x - x.mean()).square().sum() / std::max(static_cast<double>(x.size()) - 1, 1.0)};
}

void Index::add_lognormal(int year, int tows, double value, double log_variance) {
  const double reach = std::exp(kZ975 * std::sqrt(log_variance));
  years.push_back(
      {year, tows, value, std::sqrt(std::expm1(log_variance)), value / reach, value * reach});
}

SweptTows::SweptTows(Rows& rows) : year(rows.years()) {
  if (!rows.has(Field::date)) rows.need(Field::year);
  rows.need(Field::catch_weight);
  if (!rows.has(Field::distance) || !rows.has(Field::spread)) rows.need(Field::swept);
  rows.drop_missing(year, "a year");
  catch_weight = rows.positive(Field::catch_weight, true);
  rows.drop_missing(catch_weight, "a catch, which must be 0 where nothing was caught");

  swept = rows.positive(Field::swept);
  const Values distance = rows.positive(Field::distance), spread = rows.positive(Field::spread);
  std::map<double, Values> spreads;
  for (const int row : rows.kept()) {
    if (!std::isnan(spread[row])) spreads[year[row]].push_back(spread[row]);
  }
  std::map<double, double> usual;
  for (const auto& [when, own] : spreads) usual[when] = mean_and_variance(own).first;
  std::size_t filled = 0;
  for (const int row : rows.kept()) {
    if (!std::isnan(swept[row]) || std::isnan(distance[row]) || !usual.contains(year[row]))
      continue;
    filled += std::isnan(spread[row]) ? 1 : 0;
    swept[row] = distance[row] * (std::isnan(spread[row]) ? usual[year[row]] : spread[row]) / 1e6;
  }
  if (filled > 0) rows.note(counted(filled, "tow") + " with no spread took the mean of the year.");
  rows.drop_missing(swept, "a swept area");
  for (const std::string& doubt : plausibility::doubts_about_tows(given(rows, catch_weight), swept))
    rows.note(doubt);
}

StrataAreas read_areas(Rows& rows) {
  rows.need(Field::stratum);
  rows.need(Field::area);
  const Labels strata = rows.labels(Field::stratum);
  const Values area = rows.positive(Field::area);
  StrataAreas areas;
  for (const int row : rows.kept()) {
    if (strata.of_row[row] < 0 || std::isnan(area[row])) continue;
    const std::string& name = strata.names[strata.of_row[row]];
    if (areas.try_emplace(label_key(name), name, area[row]).first->second.second == area[row])
      continue;
    rows.fail(row, Field::area, "an earlier row gives the stratum " + name + " another area",
              "Give each stratum one, and keep each survey's strata apart by a column survey");
  }
  return areas;
}

}  // namespace leeway::samples
