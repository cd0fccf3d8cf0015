#include "fitting/data_changes.hpp"

#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

/// Calls `change` with the position of each name that matches, of which there must be one.
template <class Function>
void for_matching(const std::string& key, const std::string& pattern,
                  const std::vector<std::string>& names, Function change) {
  bool found = false;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (names[i].empty() || !matches(pattern, names[i])) continue;
    found = true;
    change(i);
  }
  if (found) return;
  std::set<std::string> known(names.begin(), names.end());
  known.erase("");
  throw InputError("the recipe's " + key, quote(pattern) + " matches nothing in the model",
                   "Choose from: " + join({known.begin(), known.end()}));
}

/// A series with no rows has no name here.
template <class Series>
std::vector<std::string> names_of(const std::vector<Series>& list, const std::string& prefix = "") {
  std::vector<std::string> names;
  names.reserve(list.size());
  for (const Series& series : list)
    names.push_back(series.rows.empty() ? "" : prefix + series.name);
  return names;
}

/// With "ages: " or "lengths: " before them.
std::vector<std::string> terms_of(const std::vector<AgeSeries>& list) {
  std::vector<std::string> terms;
  terms.reserve(list.size());
  for (const AgeSeries& series : list) terms.push_back(series.rows.empty() ? "" : series.term());
  return terms;
}

void rename(const std::map<std::string, std::string>& renamed, Observations& data) {
  std::vector<std::string*> places;
  for (std::string& name : data.gear_names) places.push_back(&name);
  for (IndexSeries& series : data.indices) places.push_back(&series.name);
  for (AgeSeries& series : data.age_series) places.push_back(&series.name);
  std::vector<std::string> before(places.size());
  for (std::size_t i = 0; i < places.size(); ++i) before[i] = *places[i];
  for (const auto& change : renamed) {
    for_matching("names", change.first, before, [&](std::size_t i) { *places[i] = change.second; });
  }
  for (std::vector<std::string> names : {names_of(data.indices), terms_of(data.age_series)}) {
    std::erase(names, "");
    if (std::set(names.begin(), names.end()).size() == names.size()) continue;
    throw InputError("the recipe's names", "two series would have one name", "Give each its own");
  }
}

void drop(const std::vector<std::string>& patterns, Observations& data) {
  std::vector<std::string> names;
  for (const auto& some : {names_of(data.indices), names_of(data.age_series),
                           names_of(data.indices, "index: "), terms_of(data.age_series)}) {
    names.insert(names.end(), some.begin(), some.end());
  }
  for (const std::string& pattern : patterns) {
    for_matching("drop", pattern, names, [&](std::size_t i) {
      i %= names.size() / 2;
      if (i < data.indices.size()) {
        data.indices[i].rows.clear();
      } else {
        data.age_series[i - data.indices.size()].rows.clear();
      }
    });
  }
}

void scale_catches(const CatchScaling& scaling, Observations& data) {
  bool found = false;
  for_matching("catches", scaling.fleet, data.gear_names, [&](std::size_t gear) {
    for (CatchRow& row : data.catches) {
      if (row.gear != static_cast<int>(gear) + 1) continue;
      if (row.year < scaling.from || row.year > scaling.to) continue;
      row.weight *= scaling.scale;
      found = true;
    }
  });
  if (found) return;
  throw InputError("the recipe's catches", "no catch falls in those years",
                   "Give years from " + std::to_string(data.first_year) + " to " +
                       std::to_string(data.last_year));
}

void peel(int years, Observations& data) {
  constexpr int kFewestYears = 5;
  if (years > 0 && data.years() - years < kFewestYears) {
    throw InputError("a peel of " + std::to_string(years) + " years",
                     "the model has only " + std::to_string(data.years()),
                     "Leave at least " + std::to_string(kFewestYears));
  }
  data.last_year -= years;
  const auto too_late = [&](const auto& row) { return row.year > data.last_year; };
  std::erase_if(data.catches, too_late);
  for (IndexSeries& series : data.indices) std::erase_if(series.rows, too_late);
  for (AgeSeries& series : data.age_series) std::erase_if(series.rows, too_late);
}

}  // namespace

void change_observations(const RunSettings& settings, Observations& data) {
  rename(settings.names, data);
  for (const auto& given : settings.age_weights) {
    const bool names_term =
        given.first.starts_with("ages: ") || given.first.starts_with("lengths: ");
    for_matching("age_weights", given.first,
                 names_term ? terms_of(data.age_series) : names_of(data.age_series),
                 [&](std::size_t i) { data.age_series[i].weight = given.second; });
  }
  for (const auto& given : settings.process_cv) {
    for_matching("process_cv", given.first, names_of(data.indices), [](std::size_t) {});
  }
  drop(settings.drop, data);
  for (const CatchScaling& scaling : settings.catches) scale_catches(scaling, data);
  peel(settings.peel, data);
}

void add_process_cv(const BySeries& process_cv, Observations& data) {
  for (IndexSeries& series : data.indices) {
    double added = 0;
    for (const auto& [pattern, cv] : process_cv) added = matches(pattern, series.name) ? cv : added;
    for (IndexRow& row : series.rows) row.cv = std::hypot(row.cv, added);
  }
}

void reweight_ages(const Assembly& fitted, Observations& data) {
  for (const Assembly::AgeFit& fit : fitted.age_fits()) {
    const Compositions& ages = fit.compositions;
    if (ages.years.size() < 2) continue;
    const auto moment = [&](const Eigen::ArrayXXd& p, int power) -> Eigen::ArrayXXd {
      return (p.colwise() * ages.ages.pow(power)).colwise().sum();
    };
    const Eigen::ArrayXXd predicted = ages.predicted.value(), mean = moment(predicted, 1);
    const Eigen::ArrayXXd residuals =
        (moment(ages.observed, 1) - mean) /
        ((moment(predicted, 2) - mean.square()) / ages.sample_size).sqrt();
    const double variance =
        (residuals - residuals.mean()).square().sum() / static_cast<double>(residuals.size() - 1);
    for (AgeSeries& series : data.age_series) {
      if (series.term() == fit.series.term() && variance > 0) series.weight /= variance;
    }
  }
}

}  // namespace leeway
