#pragma once

#include <Eigen/Core>
#include <functional>

#include "inference/prior.hpp"

namespace leeway {

/// A function to minimise, or minus the log of a density to sample. It returns its value at x and
/// fills in its gradient. Where it is undefined, its value is not finite.
using Target = std::function<double(const Eigen::VectorXd& x, Eigen::VectorXd& gradient)>;

/// Maps free numbers u to parameters x within their bounds: by a logistic curve between two
/// bounds, and by exp(u) from a single one.
class BoundedSpace {
 public:
  explicit BoundedSpace(std::vector<Bounds> bounds) : bounds_(std::move(bounds)) {}

  const std::vector<Bounds>& bounds() const { return bounds_; }
  Eigen::VectorXd bounded(const Eigen::VectorXd& u) const;

  /// A value on or beyond a bound is first moved just inside it.
  Eigen::VectorXd freed(const Eigen::VectorXd& x) const;

  /// dx/du, element by element.
  Eigen::VectorXd slopes(const Eigen::VectorXd& u) const;

  /// The target as a function of u. With the Jacobian, minus ln |dx/du| is added, so that draws
  /// of u give draws of x; without it, the minimum is at the same x.
  Target over_free(Target target, bool with_jacobian) const;

 private:
  std::vector<Bounds> bounds_;
};

}  // namespace leeway
