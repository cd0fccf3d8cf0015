#pragma once

#include <vector>

#include "inference/nuts.hpp"

// What a chain learns during warm-up: its step size and its metric.
namespace leeway {

/// Tunes the step size by dual averaging (Hoffman and Gelman 2014).
class StepSize {
 public:
  /// With their constants, which find a step of any size.
  static StepSize from_nothing(double acceptance) { return {0.2, kLoose, acceptance}; }
  /// More gently, so that a few iterations in a hard corner do not shrink it to nothing.
  StepSize restarted() const { return {settled(), kStiff, acceptance_}; }

  /// About how low it wanders where nothing is amiss, as a share of its usual size.
  double lowest_by_chance() const { return stiffness_ == kStiff ? 0.6 : 0.15; }
  double now() const { return now_; }
  double settled() const { return std::exp(log_mean_); }
  void learn(double acceptance);

 private:
  static constexpr double kLoose = 0.05, kStiff = 0.2;

  StepSize(double first, double stiffness, double acceptance)
      : acceptance_(acceptance),
        stiffness_(stiffness),
        anchor_(std::log(first)),
        now_(first),
        log_mean_(anchor_) {}

  double acceptance_;
  double stiffness_;
  double anchor_;
  double now_;
  double log_mean_;
  double count_ = 0;
  double shortfall_ = 0;
};

/// States from the trajectories of a stretch of warm-up. A hard corner of the posterior has long
/// trajectories and steep gradients, and neither may let it outweigh the rest.
class PassedStates {
 public:
  explicit PassedStates(int trajectories) : trajectories_(trajectories) {}

  /// Each trajectory gives about as many states as any other, evenly spread.
  void add(const std::vector<ChainState>& trajectory);

  /// The positions and the gradients, a column each.
  std::pair<Eigen::MatrixXd, Eigen::MatrixXd> ending_with(const ChainState& last);

 private:
  void drop_steepest();

  int trajectories_;
  std::vector<ChainState> kept_;
  double next_ = 0;  ///< how far into the next trajectory to start, in strides
};

/// The S with S G S = D, where D and G are the covariances of the draws and of their gradients.
/// It minimises Fisher's divergence from a normal (Seyboldt, Carlson and Carpenter). The sampling
/// errors of D and G cancel, so it needs far fewer draws than D alone; in directions that the
/// draws have not explored it stays the identity. It is empty if there is none.
Eigen::MatrixXd matched_covariance(const Eigen::MatrixXd& draws, const Eigen::MatrixXd& gradients);

/// That covariance is too narrow for a parameter whose tails are heavy or skewed, which would then
/// mix slowly. Each such parameter is given the variance of its own draws, the worst first, by
/// stretching S along the regression of the others on it.
void widen_to_draws(Eigen::MatrixXd& S, Eigen::MatrixXd draws);

}  // namespace leeway
