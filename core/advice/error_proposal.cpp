#include "advice/error_proposal.hpp"

#include <algorithm>

#include "assessment/draw_biology.hpp"

namespace leeway {
namespace {

Eigen::ArrayXd log_deviations(const Eigen::ArrayXd& values) {
  const Eigen::ArrayXd logs = values.max(1e-100).log();
  return logs - logs.mean();
}

double cv_of_biomass(const Assessment& a) {
  if (a.uncertainty_kind() == Uncertainty::Kind::none) return kNotApplicable;
  Eigen::ArrayXd B(a.draws);
  for (int draw = 0; draw < a.draws; ++draw) B[draw] = first_biomass(a, draw);
  return std::min(std::sqrt(std::expm1(log_deviations(B).square().sum() / (a.draws - 1))), 2.0);
}

double correlation_of_last_years(const Assessment& a) {
  const Series& B = a.history.B;
  const int last = static_cast<int>(B.years.size()) - 1;
  const bool is_known =
      a.uncertainty_kind() == Uncertainty::Kind::sample || a.uncertainty.correlated;
  if (!is_known || last < 1 || B.values.shared() || B.years[last - 1] + 1 != B.years[last])
    return kNotApplicable;
  const Eigen::ArrayXd x = log_deviations(B.values.across(a.draws, last - 1));
  const Eigen::ArrayXd y = log_deviations(B.values.across(a.draws, last));
  const double spread = std::sqrt(x.square().sum() * y.square().sum());
  return spread > 1e-12 ? std::clamp((x * y).sum() / spread, 0.0, 0.9) : kNotApplicable;
}

}  // namespace

ErrorProposal propose_errors(const Pool& pool) {
  const auto rounded = [](double value) { return std::round(100 * value) / 100; };
  const auto mean = [&](double (*of)(const Assessment&)) {
    return rounded(pool.mean([&](std::size_t run) { return of(pool.advisor(run).assessment()); }));
  };
  return {mean(cv_of_biomass), mean(correlation_of_last_years)};
}

}  // namespace leeway
