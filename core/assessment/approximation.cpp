#include "assessment/approximation.hpp"

#include "assessment/draw_biology.hpp"
#include "support/error.hpp"
#include "support/random.hpp"
#include "support/root.hpp"

namespace leeway {
namespace {

using Eigen::ArrayXd;
using Eigen::ArrayXXd;
using Kind = StandardErrors::Quantity::Kind;

/// By draw, for B0 and for B and R by year. What has none stays at its estimate.
struct Factors {
  ArrayXd B0 = ArrayXd::Ones(kApproximateDraws);
  std::map<int, ArrayXd> B, R;
};

/// L with L L' = C. Correlations printed to four digits make C singular or worse, so a variable
/// with under 0.2% of its variance left gets none of its own. Each row is then of length 1.
Eigen::MatrixXd tolerant_cholesky(const Eigen::MatrixXd& C) {
  Eigen::MatrixXd L = Eigen::MatrixXd::Zero(C.rows(), C.cols());
  for (Eigen::Index i = 0; i < C.rows(); ++i) {
    double left = 1;
    for (Eigen::Index j = 0; j < i; ++j) {
      if (L(j, j) == 0) continue;
      const double most = std::sqrt(std::max(left, 0.0));
      L(i, j) =
          std::clamp((C(i, j) - L.row(i).head(j).dot(L.row(j).head(j))) / L(j, j), -most, most);
      left -= L(i, j) * L(i, j);
    }
    if (left > 0.002) L(i, i) = std::sqrt(left);
    L.row(i) /= L.row(i).norm();
  }
  return L;
}

double log_sd(double cv) { return std::sqrt(std::log1p(cv * cv)); }

/// With the estimate as its median, a lognormal of that CV has an SD of sqrt(1 + CV^2) times the
/// standard error. Biomass is narrowed where that would pass 1.05.
double log_sd_of_biomass(double cv) {
  const double sd = 1.05 * cv;
  return std::min(log_sd(cv), std::sqrt(std::log((1 + std::sqrt(1 + 4 * sd * sd)) / 2)));
}

void scale(Series& series, const std::map<int, ArrayXd>& factors, double power) {
  if (series.years.empty() || factors.empty()) return;
  ArrayXXd values = series.values.of(0).replicate(1, kApproximateDraws);
  for (const auto& [year, factor] : factors) {
    if (const auto i = series.index_of(year)) values.row(*i) *= factor.pow(power).transpose();
  }
  series.values = rounded_draws(std::move(values));
}

void scale_numbers(Assessment& a, const Factors& factors) {
  const ArrayXd estimate = a.N.of(0);
  ArrayXXd N = estimate.replicate(1, kApproximateDraws);
  for (int c = 0; c < a.cells(); ++c) {
    const Group group = a.group(c / a.ages());
    const int age = c % a.ages();
    const auto cohort = factors.R.find(a.year - age + group.settle_age - group.settle_delay);
    if (age + 1 < a.ages() && cohort != factors.R.end()) N.row(c) *= cohort->second.transpose();
  }
  const ArrayXd fecundity = DrawBiology(a, 0, 0).fecundity;
  const double B = (estimate * fecundity).sum();
  for (int draw = 0; draw < kApproximateDraws; ++draw) {
    const double drawn = (N.col(draw) * fecundity).sum();
    N.col(draw) *= factors.B.at(a.year)[draw] * (drawn > 0 ? B / drawn : 1);
  }
  a.N = rounded_draws(std::move(N));
}

void apply(const Factors& factors, Assessment& a) {
  scale_numbers(a, factors);
  scale(a.history.B, factors.B, 1);
  scale(a.history.F, factors.B, -1);
  scale(a.history.R, factors.R, 1);
  for (DrawArray* array : {&a.R0, &a.B0, &a.source_Bmsy, &a.source_MSY, &a.source_B100}) {
    if (array->empty()) continue;
    *array = DrawArray(array->at(0) * factors.B0.transpose());
    array->share_if_constant();
  }
  a.draws = kApproximateDraws;
  a.chain = false;
}

}  // namespace

Eigen::MatrixXd stratified_normals(Eigen::Index variables, int draws) {
  const int pairs = draws / 2;
  ArrayXd quantiles(pairs);
  for (int i = 0; i < pairs; ++i) {
    const auto gap = [&](double z) { return std::erf(z / std::sqrt(2.0)) - (i + 0.5) / pairs; };
    quantiles[i] = find_root(gap, {0, gap(0)}, {4, gap(4)}, 1e-12);
  }
  Eigen::MatrixXd normals(draws, variables);
  for (Eigen::Index column = 0; column < variables; ++column) {
    Random random(0, column);
    for (Eigen::Index i = 0; i < pairs; ++i) {
      const auto pick = static_cast<int>(random.uniform() * static_cast<double>(pairs - i));
      std::swap(quantiles[i], quantiles[i + pick]);
      normals(2 * i, column) = random.uniform() < 0.5 ? quantiles[i] : -quantiles[i];
      normals(2 * i + 1, column) = -normals(2 * i, column);
    }
  }
  return normals;
}

ArrayXXd correlated_normals(const Eigen::MatrixXd& correlation, int draws) {
  const Eigen::MatrixXd L = tolerant_cholesky(correlation),
                        normals = stratified_normals(L.rows(), draws);
  ArrayXXd z = ArrayXXd::Zero(draws, L.rows());
  for (Eigen::Index i = 0; i < L.rows(); ++i) {
    for (Eigen::Index j = 0; j <= i; ++j) z.col(i) += L(i, j) * normals.col(j).array();
  }
  return z;
}

DrawArray rounded_draws(ArrayXXd values) {
  for (double& value : values.reshaped()) value = static_cast<float>(std::min(value, 1e14));
  return DrawArray(std::move(values));
}

void draw_about_estimate(Assessment& estimate, const StandardErrors& errors) {
  const ArrayXXd normals = correlated_normals(errors.correlation);
  Factors factors;
  for (Eigen::Index i = 0; i < normals.cols(); ++i) {
    const auto& [kind, year, cv] = errors.quantities[i];
    const ArrayXd z = normals.col(i);
    const ArrayXd factor = (z * (kind == Kind::R ? log_sd(cv) : log_sd_of_biomass(cv))).exp();
    (kind == Kind::B0 ? factors.B0 : kind == Kind::B ? factors.B[year] : factors.R[year]) = factor;
  }
  apply(factors, estimate);
  estimate.uncertainty = {Uncertainty::Kind::hessian, errors.quantities.front().cv,
                          errors.correlated};
}

void draw_with_cv(Assessment& estimate, double cv) {
  if (!(cv > 0 && cv <= 2)) throw InputError(say("approximation.cvRange", {{"cv", cv}}));
  const ArrayXd log_factor = log_sd(cv) * stratified_normals(1).col(0);
  Factors factors;
  const std::vector<int>& years = estimate.history.B.years;
  for (const int year : years) {
    const double progress = (year - years.front() + 1.0) / (estimate.year - years.front() + 1.0);
    factors.B[year] = (progress * log_factor).exp();
  }
  factors.B[estimate.year] = log_factor.exp();
  apply(factors, estimate);
  estimate.uncertainty = {Uncertainty::Kind::stated, cv};
}

}  // namespace leeway
