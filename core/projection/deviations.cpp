#include "projection/deviations.hpp"

#include <cmath>

#include "assessment/draw_biology.hpp"
#include "support/random.hpp"

namespace leeway {
namespace {

/// The draw's own stream, which has two numbers for each year.
Random random_for(std::uint32_t seed, int draw, int year_offset) {
  return Random(seed, draw, 2 * static_cast<std::uint64_t>(year_offset));
}

}  // namespace

double standard_normal(std::uint32_t seed, int draw, int year_offset) {
  return random_for(seed, draw, year_offset).normal();
}

Eigen::ArrayXd recruitment_factors(const Assessment& assessment, int draw, int years) {
  const double sigma = assessment.sigma_R.at(draw);
  const double rho = assessment.rho_R.empty() ? 0 : assessment.rho_R.at(draw);
  bool has_previous = !assessment.last_deviation.empty();
  double deviation = has_previous ? assessment.last_deviation.at(draw) : 0;

  Eigen::ArrayXd factors = Eigen::ArrayXd::Ones(years);
  for (int t = assessment.conventions.draw_first_recruits ? 0 : 1; t < years; ++t) {
    const double shock = sigma * standard_normal(assessment.seed, draw, t);
    deviation = has_previous ? rho * deviation + std::sqrt(1 - rho * rho) * shock : shock;
    has_previous = true;
    factors[t] = std::exp(deviation - sigma * sigma / 2);
    if (!assessment.recruit_factor.empty())
      factors[t] *= in_year(assessment.recruit_factor, draw, t, 1)[0];
  }
  return factors;
}

Eigen::ArrayXd resampled_recruits(const Assessment& assessment, int draw, int years, int first_year,
                                  int last_year) {
  const Series& past = assessment.history.R;
  const int first = past.index_of(first_year).value_or(0);
  const int count = past.index_of(last_year).value_or(0) - first + 1;
  Eigen::ArrayXd recruits(years);
  for (int t = 0; t < years; ++t) {
    const int pick = static_cast<int>(count * random_for(assessment.seed, draw, t).uniform());
    recruits[t] = past.values.at(draw, first + std::min(pick, count - 1));
  }
  return recruits;
}

}  // namespace leeway
