#include "plausibility/fitted_data.hpp"

#include "advice/distribution.hpp"
#include "plausibility/scale.hpp"
#include "support/strings.hpp"

namespace leeway::plausibility {
namespace {

Eigen::ArrayXd column_of(const IndexSeries& series, double IndexRow::*member) {
  return along(series.rows, member).reshaped();
}

void check_errors(const IndexSeries& series, Warnings& doubts) {
  const Eigen::ArrayXd cv = column_of(series, &IndexRow::cv);
  if (!cv.allFinite()) return;  // a covariance or a variance ratio takes its place
  const double usual = distribution_of(cv).median();
  Eigen::Index worst = 0;
  const double largest = cv.maxCoeff(&worst);
  if (usual >= 2) {
    doubts.push_back(
        say("doubt.cv.large",
            {{"series", series.name}, {"cv", usual}, {"better", show(usual / 100, 3)}}));
  } else if (largest >= 5) {
    doubts.push_back(say("doubt.cv.one", {{"series", series.name},
                                          {"cv", largest},
                                          {"year", series.rows[worst].year},
                                          {"better", show(largest / 100, 3)}}));
  } else if (usual < 0.008) {
    doubts.push_back(say("doubt.cv.small", {{"series", series.name}, {"cv", usual}}));
  }
}

void check_values(const IndexSeries& series, Warnings& doubts) {
  const Eigen::ArrayXd values = column_of(series, &IndexRow::value);
  if (const auto t = thousandfold_step({values.begin(), values.end()})) {
    const IndexRow &before = series.rows[*t - 1], &after = series.rows[*t];
    doubts.push_back(say("doubt.indexStep", {{"series", series.name},
                                             {"before", before.value},
                                             {"after", after.value},
                                             {"year", after.year}}));
  }
}

/// An index may be in any unit, so it tells against the catches only if they too are of an unusual
/// size, and no index is of theirs. A survey's tonnes are rarely outside 1 to 100 years of catch.
void check_catch_unit(const Observations& data, double most_tonnes, Warnings& doubts) {
  const double most =
      data.catch_by_gear(static_cast<int>(data.gear_names.size())).colwise().sum().maxCoeff();
  std::vector<std::pair<double, std::string>> levels;
  for (const IndexSeries& series : data.indices) {
    if (series.rows.empty() || series.unit == IndexSeries::Unit::numbers) continue;
    levels.emplace_back(column_of(series, &IndexRow::value).mean(), series.name);
  }
  if (levels.empty() || most <= 0) return;
  const auto [level, name] = *std::max_element(levels.begin(), levels.end());
  if (most_tonnes < 1000 && level > 500 * most) {
    doubts.push_back(
        say("doubt.catchesBelowIndex", {{"series", name}, {"index", level}, {"caught", most}}));
  } else if (most_tonnes > 3e5 && level > 300 && level < 0.05 * most) {
    doubts.push_back(
        say("doubt.catchesAboveIndex", {{"series", name}, {"index", level}, {"caught", most}}));
  }
}

/// Only ages tell how a gear selects. A prior, or another gear with the same curve, may stand in.
void check_selectivity(const Observations& data, const Assembly& assembly, Warnings& doubts) {
  const auto has_ages = [&](int gear) {
    return std::any_of(data.age_series.begin(), data.age_series.end(), [&](const AgeSeries& ages) {
      return ages.gear == gear && !ages.rows.empty();
    });
  };
  std::vector<Var> with_ages{Var(0.0)};
  for (const auto& [gear, curve] : assembly.selectivities()) {
    if (has_ages(gear)) with_ages.push_back(curve);
  }
  const ad::Program informed = assembly.program(with_ages);
  std::set<std::string> names;
  std::vector<std::string> gears;
  for (const auto& [gear, curve] : assembly.selectivities()) {
    const ad::Program own = assembly.program({curve});
    const std::size_t before = names.size();
    for (const Assembly::Quantity& free : assembly.free()) {
      if (free.declared.prior.family == Prior::Family::uniform && own.uses(free.value) &&
          !informed.uses(free.value)) {
        names.insert(free.declared.name);
      }
    }
    if (names.size() > before) gears.push_back(data.gear_names.at(gear - 1));
  }
  if (names.empty()) return;
  doubts.push_back(say("doubt.selectivity",
                       {{"gears", join(gears)}, {"names", join({names.begin(), names.end()})}}));
}

}  // namespace

Warnings doubts_about_fit(const Observations& data, const Assembly& assembly,
                          const Assessment& fitted) {
  Warnings doubts;
  bool has_index = false;
  for (const IndexSeries& series : data.indices) {
    if (series.rows.empty()) continue;
    has_index = has_index || series.rows.size() > 1;
    check_errors(series, doubts);
    check_values(series, doubts);
  }
  check_catch_unit(data, Scale(fitted, 1).most_caught, doubts);
  check_selectivity(data, assembly, doubts);
  const auto is_given = [](const AgeSeries& ages) { return !ages.rows.empty(); };
  if (!has_index && std::none_of(data.age_series.begin(), data.age_series.end(), is_given))
    doubts.push_back(say("doubt.noTrend"));
  return doubts;
}

}  // namespace leeway::plausibility
