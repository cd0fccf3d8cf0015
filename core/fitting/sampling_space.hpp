#pragma once

#include "fitting/mode.hpp"

namespace leeway {

/// The coordinates v in which a posterior is sampled. They straighten its ridges, and leave it
/// exactly as it is:
///   - A deviation or an F that is far from its bounds is its own coordinate, with no density
///     beyond them. Any other parameter is mapped as for the mode, with its Jacobian.
///   - A catch pins F times the biomass that is selected. So the log of the predicted catch stands
///     in for each ln F that is far from its bounds.
class SamplingSpace {
 public:
  /// The mode must outlive it, and it must outlive its targets.
  explicit SamplingSpace(const Mode& mode);
  SamplingSpace(const SamplingSpace&) = delete;
  SamplingSpace& operator=(const SamplingSpace&) = delete;

  /// Minus the log of the density of v.
  Target density() const;
  /// The v of the mode.
  Eigen::VectorXd start() const { return mapped_.freed(mode_.x()); }
  /// The parameters x that v stands for.
  Eigen::VectorXd parameters(const Eigen::VectorXd& v) const;
  /// The elements of v that are not of a vector of deviations or rates.
  std::vector<int> scalars() const;

 private:
  void stand_in_for_rates();
  void shift_rates(Eigen::VectorXd& x) const;

  const Mode& mode_;
  std::vector<Bounds> walls_;  ///< by element of x: the bounds that `mapped_` does not keep
  BoundedSpace mapped_;
  std::vector<int> rates_;  ///< by catch: the place in x of its ln F, or -1 if it has no stand-in
  std::optional<CatchCoordinates> catches_;
  std::optional<ad::Program> program_;
};

}  // namespace leeway
