#include "advice/run_comparison.hpp"

#include "advice/distribution.hpp"
#include "assessment/draw_biology.hpp"
#include "assessment/fields.hpp"

namespace leeway {
namespace {

std::optional<double> median_in(const Assessment& run, Series History::*member, int year) {
  const Series& series = run.history.*member;
  const auto index = series.index_of(year);
  if (!index) return std::nullopt;
  return distribution_of(series.values.across(run.draws, *index)).median();
}

RunHistory medians_of(const Assessment& run, int base_year) {
  Eigen::ArrayXd B0(run.has_curve() ? run.draws : 0);
  for (int draw = 0; draw < B0.size(); ++draw) B0[draw] = unfished_biomass(run, draw);
  const Series& B = run.history.B;
  RunHistory history{run.provenance.bridge_step > 0 ? 0 : std::max(base_year - run.year, 0),
                     kNotApplicable,
                     B.years,
                     {},
                     {}};
  if (run.has_curve()) history.B0 = distribution_of(B0).median();
  for (int i = 0; i < static_cast<int>(B.years.size()); ++i) {
    const Eigen::ArrayXd by_draw = B.values.across(run.draws, i);
    history.B.push_back(distribution_of(by_draw).median());
    if (run.has_curve()) history.depletion.push_back(distribution_of(by_draw / B0).median());
  }
  return history;
}

}  // namespace

RunComparison compare_runs(std::span<const Assessment> runs) {
  const Assessment& base = runs.front();
  RunComparison comparison;
  for (const Assessment& run : runs) comparison.runs.push_back(medians_of(run, base.year));
  for (const SeriesField& field : series_fields()) {
    if (field.member == &History::catches || field.member == &History::dynamic_B0) continue;
    double sum = 0, peels = 0;
    for (const Assessment& run : runs) {
      if (run.year >= base.year || run.provenance.bridge_step > 0) continue;
      const auto peeled = median_in(run, field.member, run.year - 1);
      const auto full = median_in(base, field.member, run.year - 1);
      if (!peeled || !full || *full == 0) continue;
      sum += *peeled / *full - 1;
      ++peels;
    }
    if (peels > 0) comparison.mohns_rho[std::string(field.name)] = sum / peels;
  }
  return comparison;
}

}  // namespace leeway
