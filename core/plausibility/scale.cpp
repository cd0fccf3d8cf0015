#include "plausibility/scale.hpp"

#include <array>

#include "advice/distribution.hpp"
#include "assessment/draw_biology.hpp"

namespace leeway::plausibility {

Scale::Scale(const Assessment& assessment, int most_draws)
    : has_B0(assessment.has_curve()), in_eggs(assessment.biomass_in_eggs) {
  const Assessment& a = assessment;
  const int count = std::min(a.draws, most_draws), cells = a.cells();
  const std::array members{&Scale::B,      &Scale::B0,       &Scale::B0_of_R0, &Scale::total,
                           &Scale::total0, &Scale::heaviest, &Scale::lowest_M};
  Eigen::ArrayXXd values(count, members.size());
  for (int i = 0; i < count; ++i) {
    const int draw = i * a.draws / count;
    const DrawBiology biology(a, draw);
    Eigen::ArrayXd weight = biology.catch_weight.topRows(cells).rowwise().maxCoeff();
    if (!a.weight.empty()) weight = a.weight.of(draw).head(cells);
    const double R0 = biology.stock_recruit.R0,
                 unfished = R0 * biology.unfished_spawners_per_recruit;
    values.row(i) << (a.N.of(draw) * biology.fecundity).sum(),
        a.B0.empty() ? unfished : a.B0.at(draw), unfished, (a.N.of(draw) * weight).sum(),
        R0 * (biology.unfished_per_recruit.head(cells) * weight).sum(), weight.maxCoeff(),
        a.M.of(draw).minCoeff();
  }
  for (int k = 0; k < values.cols(); ++k)
    this->*members.at(k) = distribution_of(values.col(k)).median();
  if (!has_B0) {
    B0 = B0_of_R0 = B;
    total0 = total;
  }

  const std::vector<double> catches = medians_of(a.history.catches);
  for (std::size_t t = 0; t < catches.size(); ++t) {
    most_caught = std::max(most_caught, catches[t]);
    if (t + 5 >= catches.size()) lately_caught = std::max(lately_caught, catches[t]);
  }
}

std::vector<double> medians_of(const Series& series) {
  constexpr Eigen::Index kMostDraws = 11;
  const Eigen::ArrayXXd& values = series.values.values();
  const Eigen::Index count = std::min(values.cols(), kMostDraws);
  std::vector<double> medians(series.years.size());
  Eigen::ArrayXd some(count);
  for (int t = 0; t < std::ssize(medians); ++t) {
    for (Eigen::Index i = 0; i < count; ++i) some[i] = values(t, i * values.cols() / count);
    medians[t] = distribution_of(some).median();
  }
  return medians;
}

std::optional<std::size_t> thousandfold_step(const std::vector<double>& values) {
  const auto is_near = [](double ratio) { return ratio > 1.0 / 3 && ratio < 3; };
  const auto is_steady = [&](std::size_t t) { return is_near(values[t] / values[t - 1]); };
  const auto is_step = [&](std::size_t t) {
    const double ratio = values[t] / values[t - 1];
    return is_near(ratio / 1000) || is_near(ratio * 1000);
  };
  const double largest = values.empty() ? 0 : *std::max_element(values.begin(), values.end());
  for (std::size_t t = 1; t < values.size(); ++t) {
    // The first years of a fishery, far below its later size, leap about of their own accord.
    if (!is_step(t) || std::max(values[t], values[t - 1]) < 0.05 * largest) continue;
    const bool is_regular_before = t == 1 || is_steady(t - 1);
    const bool is_regular_after = t + 1 == values.size() || is_steady(t + 1) || is_step(t + 1);
    if (is_regular_before && is_regular_after) return t;
  }
  return std::nullopt;
}

}  // namespace leeway::plausibility
