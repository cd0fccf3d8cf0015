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

/// Each other kind of chance has a stream of its own in every draw.
enum class Stream : std::uint64_t { sources = 1, survival, estimate, catches, climate };

Random stream_of(Stream kind, std::uint32_t seed, int draw) {
  return Random(seed, (static_cast<std::uint64_t>(kind) << 32U) + draw);
}

/// The position that a uniform number `u` picks among `count` weights. None of 0 is picked.
template <class Weight>
std::size_t weighted_pick(std::size_t count, Weight weight, double u) {
  double total = 0;
  for (std::size_t i = 0; i < count; ++i) total += weight(i);
  double left = u * total;
  std::size_t picked = 0;
  for (std::size_t i = 0; i < count && left > 0; ++i) {
    if (weight(i) > 0) picked = i;
    left -= weight(i);
  }
  return picked;
}

double value_from(const RecruitSource& source, const std::vector<double>& values, int t, double u) {
  if (values.empty()) return 0;
  const std::size_t last = values.size() - 1;
  if (source.pick == RecruitSource::Pick::in_order) return values[std::min<std::size_t>(t, last)];
  if (source.pick == RecruitSource::Pick::random) {
    if (source.weights.empty())
      return values[std::min(static_cast<std::size_t>(u * static_cast<double>(last + 1)), last)];
    return values[weighted_pick(
        last + 1, [&](std::size_t i) { return source.weights[i]; }, u)];
  }
  const double rank = u * static_cast<double>(last);
  std::vector<double> ranked = values;
  const auto below = ranked.begin() + static_cast<std::ptrdiff_t>(rank);
  std::nth_element(ranked.begin(), below, ranked.end());
  if (below + 1 == ranked.end()) return *below;
  return *below + (rank - std::floor(rank)) * (*std::min_element(below + 1, ranked.end()) - *below);
}

/// exp(e[t] - s^2/2), where e is stationary and s^2 = ln(1 + cv^2).
Eigen::ArrayXd lognormal_series(Random random, double cv, double rho, int years) {
  const double s = std::sqrt(std::log1p(cv * cv));
  Eigen::ArrayXd factors(years);
  double e = 0;
  for (int t = 0; t < years; ++t) {
    const double shock = s * random.normal();
    e = t == 0 ? shock : rho * e + std::sqrt(1 - rho * rho) * shock;
    factors[t] = std::exp(e - s * s / 2);
  }
  return factors;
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

std::vector<RecruitPick> picked_recruits(const Assessment& assessment, int draw, int years) {
  const std::vector<RecruitSource>& sources = assessment.recruit_sources;
  Random random = stream_of(Stream::sources, assessment.seed, draw);
  std::vector<RecruitPick> picks;
  picks.reserve(years);
  for (int t = 0; t < years; ++t) {
    const auto chance = [&](std::size_t i) { return sources[i].chance_in(t); };
    const RecruitSource& source = sources[weighted_pick(sources.size(), chance, random.uniform())];
    const double u = random.uniform();
    double factor = std::exp(source.sigma * random.normal());
    if (!assessment.recruit_factor.empty())
      factor *= in_year(assessment.recruit_factor, draw, t, 1)[0];
    picks.push_back({&source, factor * value_from(source, source.values, t, u),
                     factor * value_from(source, source.low_values, t, u)});
  }
  return picks;
}

Eigen::ArrayXXd survival_factors(const Assessment& assessment, int draw, int years) {
  Random random = stream_of(Stream::survival, assessment.seed, draw);
  Eigen::ArrayXXd factors = Eigen::ArrayXXd::Ones(assessment.cells(), years);
  for (int t = 1; t < years; ++t) {
    for (int c = 0; c < assessment.cells(); ++c)
      factors(c, t) = std::exp(assessment.survival_sd.at(draw, c) * random.normal());
  }
  return factors;
}

double recruitment_scale(const Assumptions& assumptions, std::uint32_t seed, int draw) {
  constexpr double kZ95 = 1.6448536269514722;
  const auto [change, low, high] = assumptions.climate;
  if (change == 0) return assumptions.recruitment_scale;
  const double z = stream_of(Stream::climate, seed, draw).normal();
  return assumptions.recruitment_scale *
         std::exp(change * (low + high + (high - low) * z / kZ95) / 2);
}

Eigen::ArrayXd estimate_factors(const AssessmentError& error, std::uint32_t seed, int draw,
                                int years) {
  return (1 + error.bias) * lognormal_series(stream_of(Stream::estimate, seed, draw), error.cv,
                                             error.autocorrelation, years);
}

Eigen::ArrayXd catch_factors(double cv, std::uint32_t seed, int draw, int years) {
  return lognormal_series(stream_of(Stream::catches, seed, draw), cv, 0, years);
}

}  // namespace leeway
