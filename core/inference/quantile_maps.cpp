#include "inference/quantile_maps.hpp"

#include <algorithm>

#include "inference/distributions.hpp"
#include "inference/linear_algebra.hpp"
#include "support/root.hpp"

namespace leeway {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

constexpr int kMiddle = QuantileMap::kQuantiles / 2;

/// A map's coordinate at a score.
struct AtScore {
  AtScore(const QuantileMap& map, double score) {
    const double place = score / QuantileMap::kSpacing + kMiddle;
    const double within = place > 1 ? std::min(place, QuantileMap::kQuantiles - 2.0) : 1;
    const int k = std::min(static_cast<int>(within), QuantileMap::kQuantiles - 3);
    const double* q = &map.quantiles[k - 1];
    const double t = within - k, c0 = (q[0] + 4 * q[1] + q[2]) / 6, c1 = (q[2] - q[0]) / 2,
                 c2 = (q[0] + q[2]) / 2 - q[1], c3 = (q[3] - q[0]) / 6 + (q[1] - q[2]) / 2;
    const double rise = c1 + t * (2 * c2 + 3 * c3 * t);
    value = c0 + t * (c1 + t * (c2 + t * c3)) + rise * (place - within);
    slope = rise / QuantileMap::kSpacing;
    log_slope = place == within ? (2 * c2 + 6 * c3 * t) / rise / QuantileMap::kSpacing : 0;
  }
  double value, slope;
  double log_slope;  ///< d ln slope / d score
};

/// One side of a profile, going outwards: the coordinate, and the target's rise above its minimum.
std::vector<Sample> side_of_profile(const Target& target, const Minimum& minimum, int coordinate,
                                    double sign) {
  // A profile overlooks that the others may have more room on a flat, so its tails are raised.
  constexpr double kTempering = 0.7;
  constexpr double kHighest = 10 / kTempering;  // a normal has risen 8 at the last quantile
  constexpr std::size_t kMostSteps = 24;
  const double variance = minimum.covariance(coordinate, coordinate);
  VectorXd heading = minimum.covariance.col(coordinate) / variance;
  MatrixXd given_it = minimum.covariance - variance * heading * heading.transpose();
  given_it.row(coordinate).setZero();
  given_it.col(coordinate).setZero();

  std::vector<Sample> side;
  VectorXd x = minimum.x;
  double step = sign * 0.7 * std::sqrt(variance), rise = 0;
  while (side.size() < kMostSteps && rise < kHighest) {
    auto [next, value] = descend_roughly(target, x + step * heading, given_it);
    if (!(value < minimum.value + rise + 4)) {  // the ridge may have turned
      const auto other =
          descend_roughly(target, x + step * VectorXd::Unit(x.size(), coordinate), given_it);
      if (other.second < value) std::tie(next, value) = other;
    }
    if (!std::isfinite(value)) break;
    heading = (next - x) / step;
    x = next;
    const double change = std::abs(value - minimum.value - rise);
    rise = value - minimum.value;
    side.push_back({x[coordinate], kTempering * rise});
    step *= change < 1 ? 1.4 : 1;
  }
  return side;
}

/// The point below which `share` of a density lies, if minus its log is straight between samples.
double quantile_of_profile(const std::vector<Sample>& profile, double share) {
  const auto mass = [&](std::size_t i) {
    const double rise = profile[i + 1].value - profile[i].value;
    return (profile[i + 1].x - profile[i].x) * std::exp(-profile[i].value) *
           (rise == 0 ? 1 : -std::expm1(-rise) / rise);
  };
  double left = 0;
  for (std::size_t i = 0; i + 1 < profile.size(); ++i) left += share * mass(i);
  std::size_t i = 0;
  for (; i + 2 < profile.size() && left > mass(i); ++i) left -= mass(i);
  const double rise = profile[i + 1].value - profile[i].value, part = left / mass(i);
  return std::lerp(profile[i].x, profile[i + 1].x,
                   rise == 0 ? part : -std::log1p(part * std::expm1(-rise)) / rise);
}

}  // namespace

std::vector<int> worth_mapping(const Minimum& minimum, const std::vector<int>& candidates) {
  constexpr double kLeastOwnShare = 0.05;  // of a candidate's variance
  if (!minimum.positive_definite || candidates.empty()) return {};
  const MatrixXd hessian = invert_symmetric(minimum.covariance).matrix;
  const MatrixXd given_others = invert_symmetric(hessian(candidates, candidates)).matrix;
  std::vector<int> chosen;
  for (int k = 0; k < std::ssize(candidates); ++k) {
    const int i = candidates[k];
    if (given_others(k, k) > kLeastOwnShare * minimum.covariance(i, i)) chosen.push_back(i);
  }
  return chosen;
}

QuantileMap quantile_map_by_profile(const Target& target, const Minimum& minimum, int coordinate) {
  std::vector<Sample> profile = side_of_profile(target, minimum, coordinate, -1);
  std::reverse(profile.begin(), profile.end());
  profile.push_back({minimum.x[coordinate], 0});
  for (const Sample& sample : side_of_profile(target, minimum, coordinate, 1))
    profile.push_back(sample);

  const double usual =
      QuantileMap::kSpacing * std::sqrt(minimum.covariance(coordinate, coordinate));
  QuantileMap map{coordinate};
  auto& q = map.quantiles;
  for (int k = 0; k < QuantileMap::kQuantiles; ++k) {
    q[k] = profile.size() < 2
               ? std::nan("")
               : quantile_of_profile(profile, normal_cdf((k - kMiddle) * QuantileMap::kSpacing));
  }
  if (!std::all_of(q.begin(), q.end(), [](double x) { return std::isfinite(x); }))
    q.fill(minimum.x[coordinate]);
  // A profile that ends too soon must not put what lies beyond it out of a chain's reach.
  for (int k = 1; k <= kMiddle; ++k) {
    q[kMiddle + k] = std::max(q[kMiddle + k], q[kMiddle + k - 1] + usual / 2);
    q[kMiddle - k] = std::min(q[kMiddle - k], q[kMiddle - k + 1] - usual / 2);
  }
  return map;
}

VectorXd from_scores(const std::vector<QuantileMap>& maps, VectorXd y) {
  for (const QuantileMap& one : maps) y[one.coordinate] = AtScore(one, y[one.coordinate]).value;
  return y;
}

void to_scores(const std::vector<QuantileMap>& maps, VectorXd& centre, MatrixXd& covariance) {
  for (const QuantileMap& one : maps) {
    const int i = one.coordinate;
    const auto gap = [&](double score) { return AtScore(one, score).value - centre[i]; };
    double reach = 1;
    while (gap(-reach) > 0 || gap(reach) < 0) reach *= 2;
    centre[i] = find_root(gap, {-reach, gap(-reach)}, {reach, gap(reach)}, 1e-9);
    const double slope = AtScore(one, centre[i]).slope;
    covariance.row(i) /= slope;
    covariance.col(i) /= slope;
  }
}

Target over_scores(std::vector<QuantileMap> maps, const Target& target) {
  return [maps = std::move(maps), &target](const VectorXd& y, VectorXd& gradient) {
    double value = target(from_scores(maps, y), gradient);
    for (const QuantileMap& one : maps) {
      const AtScore x(one, y[one.coordinate]);
      gradient[one.coordinate] = gradient[one.coordinate] * x.slope - x.log_slope;
      value -= std::log(x.slope);
    }
    return value;
  };
}

}  // namespace leeway
