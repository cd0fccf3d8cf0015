#include "inference/chain.hpp"

#include <stdexcept>

#include "inference/adaptation.hpp"
#include "inference/linear_algebra.hpp"
#include "inference/nuts.hpp"
#include "support/sweep.hpp"

namespace leeway {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

/// x = centre + L z, with L lower triangular. A unit metric on z is the dense metric L L' on x.
struct Whitening {
  VectorXd centre;
  MatrixXd L;

  VectorXd at(const VectorXd& z) const {
    VectorXd x = centre;
    const int n = static_cast<int>(z.size());
    for (int j = 0; j < n; ++j) {
      const int first = j - j % kLanes;  // whole chunks are quicker, and the zeros harmless
      add_scaled(n - first, &x[first], z[j], &L(first, j));
    }
    return x;
  }

  /// The target as a function of z. It follows later changes to this whitening.
  Target over(const Target& target) const {
    return [this, &target, slope = VectorXd()](const VectorXd& z, VectorXd& gradient) mutable {
      const double value = target(at(z), slope);
      const int n = static_cast<int>(z.size());
      gradient.resize(n);
      for (int j = 0; j < n; ++j) {
        const int first = j - j % kLanes;
        gradient[j] = dot(n - first, &L(first, j), &slope[first]);
      }
      return value;
    };
  }
};

class Sampler {
 public:
  Sampler(const Target& target, Chain chain, const ChainSettings& settings,
          const std::function<void(double)>& report)
      : settings_(settings),
        report_(report),
        random_(settings.seed, ~static_cast<std::uint64_t>(settings.chain), chain.random_numbers),
        whitening_{chain.centre, chain.L},
        bends_(chain.bends),
        scored_(over_scores(chain.maps, target)),
        straightened_(over_bends(bends_, scored_)),
        target_(whitening_.over(straightened_)),
        chain_(std::move(chain)) {}

  Chain run() {
    planned_ = settings_.warmup + settings_.iterations;
    start();
    // Warm-up shuns the hardest corners, so it aims for a quarter fewer rejections than were asked.
    StepSize step = StepSize::from_nothing(1 - 0.75 * (1 - settings_.acceptance));
    // To settle; three times to learn the metric; and to tune the step size for the last metric.
    for (const auto& [share, learns] :
         {std::pair{0.1, false}, {0.15, true}, {0.2, true}, {0.35, true}, {0.2, false}}) {
      const int count = static_cast<int>(std::lround(share * settings_.warmup));
      PassedStates passed = warm_up(count, step);
      if (count < 10) continue;
      step = step.restarted();
      if (!learns) continue;
      auto [draws, gradients] = passed.ending_with(state_);
      learn_metric(std::move(draws), std::move(gradients));
    }

    chain_.step_size = step.settled();
    return sample();
  }

  Chain resume() {
    planned_ = static_cast<double>(settings_.iterations - chain_.draws.cols());
    move_to(chain_.z);
    return sample();
  }

 private:
  /// A step that falls far is being tuned to a rare corner, where the chain may stay long. The
  /// chain then goes back to where the usual step last served.
  PassedStates warm_up(int count, StepSize& step) {
    PassedStates passed(count);
    ChainState easy = state_;
    double usual_step = step.now();
    for (int i = 0; i < count; ++i) {
      std::vector<ChainState> states;
      const ChainState from = state_;
      const double acceptance =
          iterate(step.now(), [&](const ChainState& state) { states.push_back(state); }).acceptance;
      passed.add(states);
      if (acceptance > settings_.acceptance && step.now() > 0.8 * usual_step) easy = from;
      step.learn(acceptance);
      if (step.now() > step.lowest_by_chance() * usual_step) continue;
      usual_step = step.now();
      state_ = easy;
    }
    return passed;
  }

  Chain sample() {
    const Eigen::Index first = chain_.draws.cols();
    chain_.draws.conservativeResize(size(), settings_.iterations);
    for (Eigen::Index i = first; i < settings_.iterations; ++i) {
      if (i % 4 == 3) nudge();
      chain_.divergences += iterate(chain_.step_size).diverged ? 1 : 0;
      chain_.draws.col(i) = from_scores(chain_.maps, bent(bends_, whitening_.at(state_.position)));
    }
    chain_.bends = bends_;
    chain_.centre = whitening_.centre;
    chain_.L = whitening_.L;
    chain_.z = state_.position;
    chain_.random_numbers = random_.used();
    return std::move(chain_);
  }

  /// Three short steps, which free a chain from a slope that is too steep for its usual one.
  /// Neither their size nor their timing depends on the state, so the posterior is the same.
  void nudge() {
    const double step = chain_.step_size * 0.3 * std::pow(0.1, random_.uniform());
    chain_.gradients += no_u_turn(target_, state_, step, random_, {}, 2).steps;
  }

  Eigen::Index size() const { return whitening_.centre.size(); }

  void move_to(const VectorXd& z) {
    state_.position = z;
    state_.potential = target_(z, state_.gradient);
  }

  /// From a draw of the approximation, brought nearer the centre if it lands far out in the tails.
  void start() {
    move_to(VectorXd::Zero(size()));
    const double highest = state_.potential + 20 + 2 * static_cast<double>(size());
    VectorXd z(size());
    for (double& element : z) element = random_.normal();
    for (int attempt = 0; attempt < 100; ++attempt, z *= 0.7) {
      move_to(z);
      if (state_.potential < highest && state_.gradient.allFinite()) return;
    }
    throw std::domain_error("the sampler found nowhere to start");
  }

  /// The chain goes on from the last of the draws, in the new coordinates.
  void learn_metric(MatrixXd draws, MatrixXd gradients) {
    const VectorXd middle = draws.rowwise().mean();
    whitening_.centre = whitening_.at(middle);
    draws.colwise() -= middle;
    add_bends(bends_, whitening_.centre, whitening_.L, draws, gradients);
    move_to(draws.rightCols(1));
    const MatrixXd matched = matched_covariance(draws, gradients);
    if (matched.size() == 0) return;
    MatrixXd S = times(times(whitening_.L, matched), MatrixXd(whitening_.L.transpose()));
    widen_to_draws(S, times(whitening_.L, draws));
    const MatrixXd L = cholesky(S);
    if (L.size() == 0) return;
    whitening_ = {whitening_.at(state_.position), L};
    move_to(VectorXd::Zero(size()));
  }

  Transition iterate(double step_size, const std::function<void(const ChainState&)>& passed = {}) {
    const Transition transition = no_u_turn(target_, state_, step_size, random_, passed);
    chain_.gradients += transition.steps;
    if (report_) report_(std::min(1.0, ++done_ / planned_));
    return transition;
  }

  const ChainSettings& settings_;
  const std::function<void(double)>& report_;
  Random random_;
  Whitening whitening_;
  std::vector<Bend> bends_;
  Target scored_, straightened_, target_;
  ChainState state_;
  Chain chain_;
  double done_ = 0, planned_ = 0;  ///< iterations
};

}  // namespace

Chain run_chain(const Target& target, VectorXd centre, MatrixXd covariance,
                const ChainSettings& settings, const std::vector<QuantileMap>& maps,
                const std::function<void(double)>& report) {
  to_scores(maps, centre, covariance);
  Chain chain;
  chain.maps = maps;
  chain.centre = centre;
  chain.L = cholesky(covariance);
  if (chain.L.size() == 0) chain.L = MatrixXd::Identity(centre.size(), centre.size());
  return Sampler(target, std::move(chain), settings, report).run();
}

Chain continue_chain(const Target& target, Chain chain, const ChainSettings& settings,
                     const std::function<void(double)>& report) {
  return Sampler(target, std::move(chain), settings, report).resume();
}

// Six figures, three for each bend, and each map's; then the columns of the centre, z, L, the
// bends and the draws.
std::vector<double> packed(const Chain& chain) {
  std::vector<double> numbers{static_cast<double>(chain.divergences),
                              chain.gradients,
                              chain.step_size,
                              static_cast<double>(chain.random_numbers),
                              static_cast<double>(chain.bends.size()),
                              static_cast<double>(chain.maps.size())};
  for (const Bend& bend : chain.bends)
    numbers.insert(numbers.end(), {1.0 * bend.driver, bend.centre, bend.scale});
  const auto add = [&](const auto& x) {
    numbers.insert(numbers.end(), x.data(), x.data() + x.size());
  };
  for (const QuantileMap& map : chain.maps) {
    numbers.push_back(map.coordinate);
    add(map.quantiles);
  }
  add(chain.centre);
  add(chain.z);
  add(chain.L);
  for (const Bend& bend : chain.bends) add(bend.along);
  add(chain.draws);
  return numbers;
}

Chain unpacked_chain(const std::vector<double>& numbers, Eigen::Index parameters) {
  std::vector<Bend> bends(static_cast<std::size_t>(numbers.at(4)));
  std::vector<QuantileMap> maps(static_cast<std::size_t>(numbers.at(5)));
  Eigen::Index figures = 6 + 3 * std::ssize(bends);
  for (QuantileMap& map : maps) {
    map.coordinate = static_cast<int>(numbers.at(figures++));
    for (double& quantile : map.quantiles) quantile = numbers.at(figures++);
  }
  const auto columns =
      MatrixXd::Map(&numbers.at(figures), parameters, (std::ssize(numbers) - figures) / parameters);
  for (Eigen::Index b = 0; b < std::ssize(bends); ++b) {
    const double* own = &numbers[6 + 3 * b];
    bends[b] = {static_cast<int>(own[0]), own[1], own[2], columns.col(2 + parameters + b)};
  }
  return {.draws = columns.rightCols(columns.cols() - 2 - parameters - std::ssize(bends)),
          .divergences = static_cast<int>(numbers[0]),
          .gradients = numbers[1],
          .step_size = numbers[2],
          .maps = maps,
          .bends = bends,
          .centre = columns.col(0),
          .L = columns.middleCols(2, parameters),
          .z = columns.col(1),
          .random_numbers = static_cast<std::uint64_t>(numbers[3])};
}

}  // namespace leeway
