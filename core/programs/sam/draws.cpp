#include "programs/sam/draws.hpp"

#include <numeric>

#include "assessment/approximation.hpp"
#include "projection/projector.hpp"

namespace leeway::sam {
namespace {

using Eigen::ArrayXd;
using Eigen::ArrayXXd;

/// Advice under ICES's framework turns on a 5% tail, which 1,000 draws place only within about 3%
/// of the biomass for an uncertain stock.
constexpr int kDraws = 4000;

/// A fit does not keep the covariance of its history. This is the correlation that is assumed
/// between the errors of neighbouring years.
constexpr double kYearToYear = 0.8;

ArrayXd standardised_logs(const ArrayXd& values) {
  const ArrayXd logs = values.max(1e-300).log(), centred = logs - logs.mean();
  return centred / std::max(std::sqrt(centred.square().mean()), 1e-12);
}

/// `years` end in the base year or before it. `in_base_year` is the quantity in each draw, and the
/// errors of earlier years follow from it. `normals` has a column for each year.
Series series_of(const Reported& reported, double unit, YearRange years, int base_year,
                 const ArrayXd& in_base_year, const ArrayXXd& normals) {
  Series series;
  if (years.last < years.first) return series;
  series.years.resize(years.last - years.first + 1);
  std::iota(series.years.begin(), series.years.end(), years.first);
  ArrayXXd values(series.years.size(), in_base_year.size());
  ArrayXd z = standardised_logs(in_base_year);
  for (int t = base_year - years.first; t >= 0; --t) {
    if (t < values.rows())
      values.row(t) = unit * (reported.log_value[t] + reported.sd[t] * z).exp();
    if (z.size() > 1)
      z = kYearToYear * z + std::sqrt(1 - kYearToYear * kYearToYear) * normals.col(t);
  }
  if (years.last == base_year && z.size() > 1) values.row(values.rows() - 1) = in_base_year;
  series.values = values.cols() > 1 ? rounded_draws(values) : DrawArray(values);
  return series;
}

}  // namespace

ArrayXXd draw_states(const Fit& fit, int year) {
  const Eigen::MatrixXd& covariance = fit.covariances.at(year);
  const ArrayXd sd = covariance.diagonal().array().sqrt(), divisor = sd.max(1e-100);
  const ArrayXXd correlation =
      (covariance.array().colwise() / divisor).rowwise() / divisor.transpose();
  const ArrayXXd normals = correlated_normals(correlation.matrix(), kDraws).transpose();
  return (normals.colwise() * sd).colwise() + fit.state_in(year);
}

void add_history(const Fit& fit, const Forecast& forecast, Assessment& a) {
  Strategy own_F = Strategy::constant_F(1);
  own_F.by_draw = {a.status_quo_F.across(a.draws)};
  const ArrayXd B = Projector(a).project(own_F, a.year).B.col(0);
  // The state's own draws took the first columns.
  const Eigen::Index count = a.year - fit.years.first + 1;
  const ArrayXXd normals =
      a.draws > 1
          ? ArrayXXd(stratified_normals(fit.states.rows() + 3 * count, kDraws).rightCols(3 * count))
          : ArrayXXd::Zero(1, 3 * count);
  const auto series = [&](const Reported& reported, double unit, int last, const ArrayXd& now,
                          int k) {
    return series_of(reported, unit, {fit.years.first, last}, a.year, now,
                     normals.middleCols(k * count, count));
  };
  const int estimated = a.year - (forecast.choices.replace_last_recruits ? 1 : 0);
  const int fished = std::min(a.year, fit.last_catch_year);
  const int weighed = fit.years.first + static_cast<int>(fit.catches.log_value.size()) - 1;
  History& history = a.history;
  history.B = series(fit.B, forecast.tonnes_per_unit, estimated, B, 0);
  history.R = series(fit.R, forecast.thousands_per_unit(), estimated, a.N.across(a.draws), 1);
  history.F = series(fit.Fbar, 1, fished, a.status_quo_F.across(a.draws), 2);
  history.catches =
      series(fit.catches, forecast.tonnes_per_unit, std::min(fished, weighed), ArrayXd::Ones(1), 0);
}

}  // namespace leeway::sam
