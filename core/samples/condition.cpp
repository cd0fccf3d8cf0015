#include "samples/condition.hpp"

#include <algorithm>

#include "samples/index.hpp"
#include "samples/lattice.hpp"
#include "support/error.hpp"

namespace leeway::samples {

BodyCondition::BodyCondition(const Fish& fish, const std::vector<SexBiology>& biology,
                             const std::optional<Spatial>& spatial) {
  Values K(fish.weight.size(), kMissing);
  for (const SexBiology& own : biology) {
    const Curve* curve = own.find("weight-student");
    for (const int row : fish.having(own.sex, {&fish.year, &fish.length, &fish.weight})) {
      if (curve != nullptr) K[row] = fish.weight[row] / curve->at(fish.length[row]);
    }
  }
  Values sorted = given(fish.rows, K);
  if (sorted.empty() && spatial) {
    throw InputError(fish.rows.path(), "the condition of its fish cannot be found",
                     "Give enough of them a year, a length and a weight");
  }
  if (sorted.empty()) return;
  std::sort(sorted.begin(), sorted.end());
  const double lowest = quantile_in(sorted, 0.005), highest = quantile_in(sorted, 0.995);
  std::map<int, Values> by_year;
  for (const int row : fish.rows.kept()) {
    if (!(K[row] > lowest && K[row] < highest)) K[row] = kMissing;
    if (!std::isnan(K[row])) by_year[static_cast<int>(fish.year[row])].push_back(K[row]);
  }
  for (const auto& [year, own] : by_year) {
    const auto [mean, variance] = mean_and_variance(own);
    const auto n = static_cast<int>(own.size());
    years.push_back({year, n, mean, n > 1 ? std::sqrt(variance / n) : kMissing});
  }
  if (spatial) fit_field(fish, K, *spatial);
}

void BodyCondition::fit_field(const Fish& fish, const Values& K, const Spatial& spatial) {
  constexpr double kReferenceDepth = 150;
  Rows& rows = fish.rows;
  rows.drop_missing(K, "a condition within the central 99%");
  const std::vector<Point> places = Map().places_of(rows);
  const Values depth = rows.positive(Field::depth);
  const bool has_depth = !given(rows, depth).empty();
  if (has_depth) rows.drop_missing(depth, "a depth");
  std::map<Point, int> tows;  // a row of each
  for (const int row : rows.kept()) tows.emplace(places[row], row);
  std::vector<Point> visited;
  visited.reserve(tows.size());
  for (const auto& [place, row] : tows) visited.push_back(place);
  const auto steps = static_cast<int>(years.size());
  const Lattice lattice(visited, spatial.spacing, 300, steps);

  const auto add_row = [&](int row, int step, mixed::Predictors& to) {
    to.fixed.add(0);
    if (has_depth) to.fixed.add(1, std::log(depth[row] / kReferenceDepth));
    lattice.interpolate(places[row], step * lattice.size(), to.random);
    to.end_row();
  };
  mixed::MixedModel model;
  model.family = mixed::Family::lognormal;
  model.first_coefficients.resize(has_depth ? 2 : 1);
  model.effects = {{mixed::Effect::Kind::walk, steps}};
  model.mesh = lattice.mesh();
  model.first_sd = 0.03;
  model.first_range = 5 * lattice.spacing();
  for (const int row : rows.kept()) {
    const auto is_earlier = [&](const Year& one) { return one.year < fish.year[row]; };
    model.y.push_back(K[row]);
    add_row(row, static_cast<int>(std::count_if(years.begin(), years.end(), is_earlier)),
            model.predictors);
  }
  const mixed::MixedFit fit(model, spatial.report);
  std::vector<std::string> names{"intercept", "log_depth"};
  names.resize(model.first_coefficients.size());
  figures = {{"lattice", "spacing_km", lattice.spacing()},
             {"lattice", "vertices", 1.0 * lattice.size()}};
  summarise_fit(model, fit, "condition", names, {"step"}, rows, figures);

  for (int step = 0; step < steps; ++step) {
    mixed::Predictors everywhere;
    for (const auto& [place, row] : tows) add_row(row, step, everywhere);
    const Eigen::ArrayXd parts = fit.predict(everywhere).exp() / static_cast<double>(tows.size());
    years[step].modelled = parts.sum();
    years[step].modelled_se = std::sqrt(fit.variance(everywhere, parts));
  }
}

}  // namespace leeway::samples
