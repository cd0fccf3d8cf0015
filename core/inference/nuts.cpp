#include "inference/nuts.hpp"

#include <optional>

namespace leeway {
namespace {

using Eigen::VectorXd;

constexpr double kDivergentEnergy = 1000;
constexpr double kNearEnergy = 2;

struct Particle {
  ChainState state;
  VectorXd momentum;

  double energy() const { return state.potential + 0.5 * momentum.squaredNorm(); }
};

/// Consecutive states of a trajectory, in the order in which they were reached.
struct Path {
  VectorXd first_momentum;
  VectorXd last_momentum;
  VectorXd momentum_sum;
  double log_weight;
  ChainState chosen;
};

class Trajectory {
 public:
  Trajectory(const Target& target, double energy, Random& random,
             const std::function<void(const ChainState&)>& passed)
      : target_(target), energy_(energy), random_(random), passed_(passed) {}

  /// Moves `end` on by 2^doublings steps. It gives nothing if that path diverges or turns back.
  std::optional<Path> grow(Particle& end, double step, int doublings) {
    if (doublings == 0) return leapfrog(end, step);
    std::optional<Path> path = grow(end, step, doublings - 1);
    if (!path) return std::nullopt;
    std::optional<Path> more = grow(end, step, doublings - 1);
    if (!more || !extend(*path, std::move(*more), false)) return std::nullopt;
    return path;
  }

  /// Adds `more` to `path`, and says whether the whole has yet to turn back. `favour_new` raises
  /// the chance of choosing from `more`, which is valid at the top of the tree.
  bool extend(Path& path, Path more, bool favour_new) {
    const double log_weight = std::max(path.log_weight, more.log_weight) +
                              std::log1p(std::exp(-std::abs(path.log_weight - more.log_weight)));
    const double log_chance = more.log_weight - (favour_new ? path.log_weight : log_weight);
    if (random_.uniform() < std::exp(log_chance)) path.chosen = std::move(more.chosen);
    path.log_weight = log_weight;

    // A turn can hide in the seam, so each half is also tested with one state of the other.
    const auto onward = [](const VectorXd& first, const VectorXd& last, const VectorXd& sum) {
      return first.dot(sum) > 0 && last.dot(sum) > 0;
    };
    const bool across_seam =
        onward(path.first_momentum, more.first_momentum, path.momentum_sum + more.first_momentum) &&
        onward(path.last_momentum, more.last_momentum, more.momentum_sum + path.last_momentum);
    path.momentum_sum += more.momentum_sum;
    path.last_momentum = std::move(more.last_momentum);
    return across_seam && onward(path.first_momentum, path.last_momentum, path.momentum_sum);
  }

  Transition finish() const { return {acceptance_sum_ / steps_, steps_, diverged_}; }

 private:
  std::optional<Path> leapfrog(Particle& end, double step) {
    ChainState& state = end.state;
    end.momentum -= 0.5 * step * state.gradient;
    state.position += step * end.momentum;
    state.potential = target_(state.position, state.gradient);
    end.momentum -= 0.5 * step * state.gradient;
    ++steps_;
    const double error = end.energy() - energy_;
    if (!std::isfinite(error) || error > kDivergentEnergy) {
      diverged_ = true;
      return std::nullopt;
    }
    if (passed_ && std::abs(error) < kNearEnergy) passed_(state);
    acceptance_sum_ += std::min(1.0, std::exp(-error));
    return Path{end.momentum, end.momentum, end.momentum, -error, state};
  }

  const Target& target_;
  double energy_;
  Random& random_;
  const std::function<void(const ChainState&)>& passed_;
  double acceptance_sum_ = 0;
  int steps_ = 0;
  bool diverged_ = false;
};

}  // namespace

Transition no_u_turn(const Target& target, ChainState& state, double step_size, Random& random,
                     const std::function<void(const ChainState&)>& passed, int most_doublings) {
  Particle head{state, VectorXd(state.position.size())};
  for (double& p : head.momentum) p = random.normal();
  Particle tail = head;
  Trajectory trajectory(target, head.energy(), random, passed);
  Path path{head.momentum, head.momentum, head.momentum, 0, state};
  double step = step_size;
  for (int doublings = 0; doublings < most_doublings; ++doublings) {
    if (random.uniform() < 0.5) {  // grow from the other end, backwards in time
      std::swap(head, tail);
      std::swap(path.first_momentum, path.last_momentum);
      step = -step;
    }
    std::optional<Path> more = trajectory.grow(head, step, doublings);
    if (!more || !trajectory.extend(path, std::move(*more), true)) break;
  }
  state = std::move(path.chosen);
  return trajectory.finish();
}

}  // namespace leeway
