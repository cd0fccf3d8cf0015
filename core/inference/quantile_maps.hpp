#pragma once

#include <array>
#include <vector>

#include "inference/optimiser.hpp"

// Changes of single coordinates to their normal scores. A long flat becomes a short tail, and a
// ridge along which two coordinates rise together becomes straight.
namespace leeway {

/// A coordinate as a rising function of its score: the cubic B-spline on these quantiles, which
/// are at scores evenly spaced about zero. It goes on straight past its ends.
struct QuantileMap {
  static constexpr int kQuantiles = 17;
  static constexpr double kSpacing = 0.5;
  int coordinate = 0;
  std::array<double, kQuantiles> quantiles{};
};

/// The candidates, less those that the other coordinates all but fix, as deviations fix their mean.
/// A map of one of those would bend a narrow ridge that is straight. Without a true minimum, none.
std::vector<int> worth_mapping(const Minimum& minimum, const std::vector<int>& candidates);

/// Takes the coordinate's density to be its profile: exp(-target), at the best of all the others.
/// Where that is wrong, sampling is slower and still exact.
QuantileMap quantile_map_by_profile(const Target& target, const Minimum& minimum, int coordinate);

/// x from y, in which the maps' coordinates are scores and the rest are those of x.
Eigen::VectorXd from_scores(const std::vector<QuantileMap>& maps, Eigen::VectorXd y);

/// Changes a normal approximation of x to one of y, to first order.
void to_scores(const std::vector<QuantileMap>& maps, Eigen::VectorXd& centre,
               Eigen::MatrixXd& covariance);

/// The target as a function of y, with the Jacobian.
Target over_scores(std::vector<QuantileMap> maps, const Target& target);

}  // namespace leeway
