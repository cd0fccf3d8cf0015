#pragma once

#include "inference/target.hpp"
#include "support/random.hpp"

namespace leeway {

/// A position, with the target's value and gradient there.
struct ChainState {
  Eigen::VectorXd position;
  double potential = 0;
  Eigen::VectorXd gradient;
};

struct Transition {
  double acceptance = 0;  ///< the mean Metropolis probability over the trajectory
  int steps = 0;          ///< leapfrog steps, each one gradient
  bool diverged = false;
};

/// One iteration of the No-U-Turn sampler with a unit metric (Hoffman and Gelman 2014), choosing
/// among the trajectory's states in proportion to their density (Betancourt 2017).
/// `passed` is shown each state on the way whose energy is near the first's. They have about the
/// target's distribution, which is enough for warm-up to learn from. The trajectory has under
/// 2^most_doublings steps.
Transition no_u_turn(const Target& target, ChainState& state, double step_size, Random& random,
                     const std::function<void(const ChainState&)>& passed = {},
                     int most_doublings = 10);

}  // namespace leeway
