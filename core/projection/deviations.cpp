#include "projection/deviations.hpp"

#include <cmath>
#include <numbers>

namespace leeway {
namespace {

/// The output of SplitMix64 (Steele, Lea and Flood 2014) at position `index` after `state`.
std::uint64_t split_mix(std::uint64_t state, std::uint64_t index) {
  std::uint64_t x = state + (index + 1) * 0x9E3779B97F4A7C15ULL;
  x = (x ^ (x >> 30U)) * 0xBF58476D1CE4E5B9ULL;
  x = (x ^ (x >> 27U)) * 0x94D049BB133111EBULL;
  return x ^ (x >> 31U);
}

/// Uniform on (0, 1), ends excluded.
double uniform(std::uint64_t bits) { return (static_cast<double>(bits >> 12U) + 0.5) * 0x1p-52; }

/// The draw's own stream, which has two numbers for each year.
double uniform_for(std::uint32_t seed, int draw, int year_offset, int which) {
  const std::uint64_t stream = split_mix(split_mix(seed, 0), draw);
  return uniform(split_mix(stream, 2 * static_cast<std::uint64_t>(year_offset) + which));
}

}  // namespace

double standard_normal(std::uint32_t seed, int draw, int year_offset) {
  // Box and Muller's transform
  return std::sqrt(-2 * std::log(uniform_for(seed, draw, year_offset, 0))) *
         std::cos(2 * std::numbers::pi * uniform_for(seed, draw, year_offset, 1));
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
    const int pick = static_cast<int>(count * uniform_for(assessment.seed, draw, t, 0));
    recruits[t] = past.values.at(draw, first + std::min(pick, count - 1));
  }
  return recruits;
}

}  // namespace leeway
