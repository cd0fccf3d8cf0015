#pragma once

#include <Eigen/Core>
#include <array>
#include <vector>

namespace leeway {

/// The probabilities of the quantiles that Leeway reports.
constexpr std::array<double, 7> kQuantileLevels{0.025, 0.05, 0.25, 0.5, 0.75, 0.95, 0.975};

/// A quantity's spread over the draws.
struct Distribution {
  double mean = 0;
  std::array<double, kQuantileLevels.size()> quantiles{};

  double median() const { return quantiles[3]; }
};

/// Quantiles follow R's default (type 7): linear between order statistics at p (n - 1).
Distribution distribution_of(Eigen::ArrayXd values);

struct WeightedDraws {
  Eigen::ArrayXd values;
  double weight;  ///< of all these values together
};

/// The weights add up to 1. Each value stands at the middle of its own weight, on a scale from
/// the smallest value to the largest; with equal weights that is type 7 again.
Distribution distribution_of_mixture(const std::vector<WeightedDraws>& parts);

}  // namespace leeway
