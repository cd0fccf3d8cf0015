#include "inference/chain.hpp"

#include <stdexcept>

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

/// Tunes the step size by dual averaging, with the constants of Hoffman and Gelman (2014).
class StepSize {
 public:
  StepSize(double first, double acceptance)
      : acceptance_(acceptance),
        anchor_(std::log(2 * first)),
        now_(first),
        log_mean_(std::log(first)) {}

  double now() const { return now_; }
  double settled() const { return std::exp(log_mean_); }

  void learn(double acceptance) {
    ++count_;
    shortfall_ += (acceptance_ - acceptance - shortfall_) / (count_ + 10);
    const double log_step = anchor_ - std::sqrt(count_) / 0.05 * shortfall_;
    log_mean_ += std::pow(count_, -0.75) * (log_step - log_mean_);
    now_ = std::exp(log_step);
  }

 private:
  double acceptance_;
  double anchor_;
  double now_;
  double log_mean_;
  double count_ = 0;
  double shortfall_ = 0;
};

/// The covariance of some columns, drawn towards the identity as if by kPriorDraws more.
MatrixXd shrunk_covariance(MatrixXd x) {
  constexpr double kPriorDraws = 10;
  x.colwise() -= VectorXd(x.rowwise().mean());
  MatrixXd scatter = times(x, MatrixXd(x.transpose()));
  scatter.diagonal().array() += kPriorDraws;
  return scatter / (static_cast<double>(x.cols()) + kPriorDraws);
}

/// The S with S G S = D, where D and G are the covariances of the draws and of their gradients.
/// It minimises Fisher's divergence from a normal (Seyboldt, Carlson and Carpenter). The sampling
/// errors of D and G cancel, so it needs far fewer draws than D alone; in directions that the
/// draws have not explored it stays the identity.
MatrixXd matched_covariance(const MatrixXd& draws, const MatrixXd& gradients) {
  const MatrixXd R = cholesky(shrunk_covariance(gradients));
  if (R.size() == 0) return {};
  const MatrixXd inverse = invert_lower(R);
  const auto around = [](const MatrixXd& outer, const MatrixXd& inner) {
    return times(MatrixXd(outer.transpose()), times(inner, outer));
  };
  return around(inverse, square_root(around(R, shrunk_covariance(draws))));
}

/// That covariance is too narrow for a parameter whose tails are heavy or skewed, which would then
/// mix slowly. Each such parameter is given the variance of its own draws, the worst first, by
/// stretching S along the regression of the others on it.
void widen_to_draws(MatrixXd& S, MatrixXd draws) {
  constexpr double kBeyondChance = 1.15;
  draws.colwise() -= VectorXd(draws.rowwise().mean());
  const VectorXd variances = draws.rowwise().squaredNorm() / static_cast<double>(draws.cols() - 1);
  for (int round = 0; round < S.rows(); ++round) {
    Eigen::Index i = 0;
    const double ratio = variances.cwiseQuotient(S.diagonal()).maxCoeff(&i);
    if (!(ratio > kBeyondChance)) break;
    const VectorXd along = S.col(i);
    S += (ratio - 1) / along[i] * along * along.transpose();
  }
}

/// States spread evenly through the trajectories of a stretch of warm-up.
class PassedStates {
 public:
  void add(const ChainState& state) {
    if (++seen_ % stride_ != 0) return;
    kept_.push_back(state);
    if (kept_.size() < kMost) return;
    for (std::size_t i = 0; i < kMost / 2; ++i) kept_[i] = kept_[2 * i + 1];
    kept_.resize(kMost / 2);
    stride_ *= 2;
  }

  /// The positions and the gradients, a column each.
  std::pair<MatrixXd, MatrixXd> ending_with(const ChainState& last) {
    kept_.push_back(last);
    MatrixXd positions(last.position.size(), kept_.size()),
        gradients(positions.rows(), positions.cols());
    for (int i = 0; i < positions.cols(); ++i) {
      positions.col(i) = kept_[i].position;
      gradients.col(i) = kept_[i].gradient;
    }
    return {positions, gradients};
  }

 private:
  static constexpr std::size_t kMost = 1200;
  std::vector<ChainState> kept_;
  long seen_ = 0, stride_ = 4;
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
        straightened_(over_bends(bends_, target)),
        target_(whitening_.over(straightened_)),
        chain_(std::move(chain)) {}

  Chain run() {
    planned_ = settings_.warmup + settings_.iterations;
    start();
    StepSize step(0.1, settings_.acceptance);
    // To settle; three times to learn the metric; and to tune the step size for the last metric.
    for (const auto& [share, learns] :
         {std::pair{0.1, false}, {0.15, true}, {0.2, true}, {0.35, true}, {0.2, false}}) {
      const int count = static_cast<int>(std::lround(share * settings_.warmup));
      PassedStates passed;
      const auto note = [&](const ChainState& state) { passed.add(state); };
      for (int i = 0; i < count; ++i) step.learn(iterate(step.now(), note).acceptance);
      if (!learns || count < 10) continue;
      auto [draws, gradients] = passed.ending_with(state_);
      learn_metric(std::move(draws), std::move(gradients));
      step = StepSize(step.settled(), settings_.acceptance);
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
  Chain sample() {
    const Eigen::Index first = chain_.draws.cols();
    chain_.draws.conservativeResize(size(), settings_.iterations);
    for (Eigen::Index i = first; i < settings_.iterations; ++i) {
      chain_.divergences += iterate(chain_.step_size).diverged ? 1 : 0;
      chain_.draws.col(i) = bent(bends_, whitening_.at(state_.position));
    }
    chain_.bends = bends_;
    chain_.centre = whitening_.centre;
    chain_.L = whitening_.L;
    chain_.z = state_.position;
    chain_.random_numbers = random_.used();
    return std::move(chain_);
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
  Target straightened_, target_;
  ChainState state_;
  Chain chain_;
  double done_ = 0, planned_ = 0;  ///< iterations
};

}  // namespace

Chain run_chain(const Target& target, const VectorXd& centre, const MatrixXd& covariance,
                const ChainSettings& settings, const std::function<void(double)>& report) {
  Chain chain;
  chain.centre = centre;
  chain.L = cholesky(covariance);
  if (chain.L.size() == 0) chain.L = MatrixXd::Identity(centre.size(), centre.size());
  return Sampler(target, std::move(chain), settings, report).run();
}

Chain continue_chain(const Target& target, Chain chain, const ChainSettings& settings,
                     const std::function<void(double)>& report) {
  return Sampler(target, std::move(chain), settings, report).resume();
}

// Five figures and three for each bend; then the columns of the centre, z, L, the bends and the
// draws.
std::vector<double> packed(const Chain& chain) {
  std::vector<double> numbers{static_cast<double>(chain.divergences), chain.gradients,
                              chain.step_size, static_cast<double>(chain.random_numbers),
                              static_cast<double>(chain.bends.size())};
  for (const Bend& bend : chain.bends)
    numbers.insert(numbers.end(), {1.0 * bend.driver, bend.centre, bend.scale});
  const auto add = [&](const auto& x) {
    numbers.insert(numbers.end(), x.data(), x.data() + x.size());
  };
  add(chain.centre);
  add(chain.z);
  add(chain.L);
  for (const Bend& bend : chain.bends) add(bend.along);
  add(chain.draws);
  return numbers;
}

Chain unpacked_chain(const std::vector<double>& numbers, Eigen::Index parameters) {
  std::vector<Bend> bends(static_cast<std::size_t>(numbers.at(4)));
  const Eigen::Index figures = 5 + 3 * std::ssize(bends);
  const auto columns =
      MatrixXd::Map(&numbers.at(figures), parameters, (std::ssize(numbers) - figures) / parameters);
  for (Eigen::Index b = 0; b < std::ssize(bends); ++b) {
    const double* own = &numbers[5 + 3 * b];
    bends[b] = {static_cast<int>(own[0]), own[1], own[2], columns.col(2 + parameters + b)};
  }
  return {.draws = columns.rightCols(columns.cols() - 2 - parameters - std::ssize(bends)),
          .divergences = static_cast<int>(numbers[0]),
          .gradients = numbers[1],
          .step_size = numbers[2],
          .bends = bends,
          .centre = columns.col(0),
          .L = columns.middleCols(2, parameters),
          .z = columns.col(1),
          .random_numbers = static_cast<std::uint64_t>(numbers[3])};
}

}  // namespace leeway
