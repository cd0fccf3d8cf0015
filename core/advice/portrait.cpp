#include "advice/portrait.hpp"

#include <numeric>

#include "assessment/fields.hpp"

namespace leeway {
namespace {

constexpr int kMostDrawn = 500;

/// The step between draws that leaves at most kMostDrawn of them.
int thinning(Eigen::Index draws) { return static_cast<int>((draws + kMostDrawn - 1) / kMostDrawn); }

}  // namespace

PhasePlot phase_plot(Advisor& advisor) {
  const Assessment& a = advisor.assessment();
  if (!advisor.has_msy(Quantity::B) || !advisor.has_msy(Quantity::F)) return {};
  const Eigen::ArrayXd Bmsy = advisor.threshold_by_draw(Quantity::B, "Bmsy");
  const Eigen::ArrayXd Fmsy = advisor.threshold_by_draw(Quantity::F, "Fmsy");
  std::vector<int> usable;
  for (int draw = 0; draw < a.draws; ++draw) {
    if (Bmsy[draw] > 0 && Fmsy[draw] > 0) usable.push_back(draw);
  }

  PhasePlot plot;
  Eigen::ArrayXd B;
  Eigen::ArrayXd F;
  for (int i = 0; i < static_cast<int>(a.history.F.years.size()) && !usable.empty(); ++i) {
    const int year = a.history.F.years[i];
    const auto in_B = a.history.B.index_of(year);
    if (!in_B) continue;
    B = a.history.B.values.across(a.draws, *in_B)(usable) / Bmsy(usable);
    F = a.history.F.values.across(a.draws, i)(usable) / Fmsy(usable);
    plot.path.push_back({year, distribution_of(B).median(), distribution_of(F).median()});
  }
  for (Eigen::Index i = 0; i < B.size(); ++i) {
    if (i % thinning(B.size()) == 0) plot.cloud.push_back({plot.path.back().year, B[i], F[i]});
    plot.quadrants.at(B[i] < 1 ? 1 : 0).at(F[i] > 1 ? 1 : 0) += 1.0 / static_cast<double>(B.size());
  }
  return plot;
}

Schedules schedules(const Assessment& a) {
  // In the first year. Each sex shows the season and the group with the highest values.
  const auto by_sex = [&](const DrawArray& array, int first, int seasons) {
    std::vector<std::vector<double>> medians(a.sex_count(), std::vector<double>(a.ages()));
    std::vector<double> largest(a.sex_count(), -1);
    for (int row = 0; row < seasons * a.group_count(); ++row) {
      const int sex = a.group(row % a.group_count()).sex, start = first + row * a.ages();
      const double sum = array.of(0).segment(start, a.ages()).sum();
      if (sum <= largest[sex]) continue;
      largest[sex] = sum;
      for (int age = 0; age < a.ages(); ++age)
        medians[sex][age] =
            distribution_of(array.across(array.shared() ? 1 : a.draws, start + age)).median();
    }
    return medians;
  };
  Schedules result;
  if (!a.maturity.empty()) result.maturity = by_sex(a.maturity, 0, 1);
  for (int fleet = 0; fleet < a.fleet_count(); ++fleet) {
    result.selectivity.push_back(
        by_sex(a.selectivity, fleet * a.season_count() * a.cells(), a.season_count()));
  }
  return result;
}

std::vector<YieldPoint> yield_curve(Advisor& advisor) {
  constexpr int kStepsToPeak = 20, kSteps = 35;
  const Assessment& a = advisor.assessment();
  if (!a.has_curve()) return {};
  // The draws are spread evenly through the order of MSY, so that their median is that of all.
  // Those that share their biology differ little, and may be slow to compute.
  const std::vector<Msy>& msy = advisor.own_msy();
  std::vector<int> order(a.draws);
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](int i, int j) { return msy[i].yield < msy[j].yield; });
  const bool is_slow = draws_share_biology(a) && !a.is_annual();
  const int rows = std::min(a.draws, is_slow ? kMostDrawn / 10 : kMostDrawn);
  // The points crowd towards zero, where the curve bends most.
  const auto multiple = [](int step) { return 1.0 * step * step / (kStepsToPeak * kStepsToPeak); };

  Eigen::ArrayXXd yield(rows, kSteps + 1), biomass(rows, kSteps + 1);
  for (int row = 0; row < rows; ++row) {
    const int draw = order[(2 * row + 1) * a.draws / (2 * rows)];
    Equilibrium equilibrium(a, draw);
    for (int step = 0; step <= kSteps; ++step) {
      const Equilibrium::State state =
          equilibrium.at(std::min(multiple(step) * msy[draw].rate.summed, equilibrium.F_bound()));
      yield(row, step) = std::max(state.yield(), 0.0);
      biomass(row, step) = std::max(state.biomass(), 0.0);
    }
  }
  std::vector<YieldPoint> curve;
  for (int step = 0; step <= kSteps; ++step) {
    curve.push_back(
        {multiple(step), distribution_of(yield.col(step)), distribution_of(biomass.col(step))});
  }
  return curve;
}

}  // namespace leeway
