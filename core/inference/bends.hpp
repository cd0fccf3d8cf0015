#pragma once

#include <vector>

#include "inference/target.hpp"

// Changes of coordinates that straighten a posterior's curved ridges and skewed tails, which no
// metric can. Each is a planar flow (Rezende and Mohamed 2015) driven by one coordinate.
namespace leeway {

/// x = y + along h(t), with t = (y[driver] - centre) / scale and h a parabola with straight arms.
struct Bend {
  int driver = 0;
  double centre = 0, scale = 1;
  Eigen::VectorXd along;
};

/// x from y. The last bend is applied first.
Eigen::VectorXd bent(const std::vector<Bend>& bends, Eigen::VectorXd y);

/// The target as a function of y, with the Jacobian. It follows later changes to `bends`.
Target over_bends(const std::vector<Bend>& bends, const Target& target);

/// Adds the bends that bring a sample nearest to a standard normal, by Fisher's divergence: the
/// mean of |gradient - z|^2. The draws z and their gradients, a column each, are those of
/// y = centre + L z. They are changed to the same points in the new coordinates.
void add_bends(std::vector<Bend>& bends, const Eigen::VectorXd& centre, const Eigen::MatrixXd& L,
               Eigen::MatrixXd& z, Eigen::MatrixXd& gradients);

}  // namespace leeway
