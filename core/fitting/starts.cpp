// The search for a better optimum than the one that the given initial values lead to. Optima differ
// mostly in which years had strong recruits, and in whether the indices or the ages have their way
// where the two conflict. So the starts scatter the yearly values, and lean on one kind of data.

#include <array>

#include "fitting/mode.hpp"
#include "support/random.hpp"

namespace leeway {
namespace {

/// The starts are the same whatever the sampler's seed, and so is the mode.
constexpr std::uint32_t kSeed = 1;

/// Objectives closer than this are taken for the same optimum.
constexpr double kSameOptimum = 0.01;

/// A way to start the search again, from the best fit so far.
struct Start {
  double vectors;       ///< the SD by which deviations and the like are moved
  double singles;       ///< likewise the other parameters
  bool are_afresh;      ///< those go back to their initial values first
  double index_weight;  ///< in a first descent, before that of the true objective
};

/// Taken in turn.
constexpr std::array<Start, 4> kStarts{
    {{0.75, 0.1, false, 3}, {0.5, 0.5, true, 1}, {1, 0.1, false, 3}, {1.5, 0.1, false, 1 / 3.0}}};

/// A start that beats the first by this much shows a rugged objective, which earns more starts.
constexpr double kRuggedGain = 1;
constexpr int kRuggedFactor = 5;

/// A descent that is cut off after so many gradients for each parameter, lest a hopeless start
/// cost more than all the others. A usual one takes about five.
Eigen::VectorXd descend_within(int gradients, const Target& target, const Eigen::VectorXd& u,
                               double tolerance) {
  Eigen::Index left = 500 + gradients * u.size();
  const Target rationed = [&](const Eigen::VectorXd& at, Eigen::VectorXd& gradient) {
    if (--left >= 0) return target(at, gradient);
    gradient.setZero(at.size());
    return kUnbounded;
  };
  return descend(rationed, u, tolerance);
}

/// The move in u that changes each parameter by a normal deviate: in proportion for one that cannot
/// be negative, and otherwise as it stands, since most of those are logs.
Eigen::VectorXd scatter(const AssembledModel& model, const Eigen::VectorXd& u, const Start& start,
                        Random& random) {
  const Eigen::VectorXd x = model.space.bounded(u), slopes = model.space.slopes(u);
  Eigen::VectorXd move(u.size());
  Eigen::Index i = 0;
  for (const Assembly::Quantity& one : model.assembly.free()) {
    const double sd = one.labels.empty() ? start.singles : start.vectors;
    for (const Eigen::Index end = i + one.value.size(); i < end; ++i) {
      const double scale = one.declared.bounds.lower >= 0 ? x[i] : 1;
      move[i] = sd * std::min(1.0, scale / slopes[i]) * random.normal();
    }
  }
  return move;
}

Message finding_of(const Search& search) {
  const std::vector<double>& all = search.objectives;
  const double kept = all[search.chosen], lowest = *std::min_element(all.begin(), all.end());
  const auto starts = static_cast<int>(all.size());
  const auto count = static_cast<int>(std::count_if(
      all.begin(), all.end(), [&](double one) { return std::abs(one - kept) <= kSameOptimum; }));
  Message finding = search.chosen == 0
                        ? say("fit.starts.same", {{"starts", starts}, {"count", count}})
                        : say("fit.starts.better",
                              {{"gain", all[0] - kept}, {"starts", starts}, {"count", count}});
  if (lowest < kept - kSameOptimum)
    finding += say("fit.starts.improper", {{"gain", kept - lowest}});
  return finding;
}

}  // namespace

/// Where the objective cannot be computed, as when the stock is too small for its catches, the
/// start is brought nearer the best fit.
Eigen::VectorXd Mode::other_start(int number) const {
  const Start& way = kStarts.at((number - 1) % kStarts.size());
  Random random(kSeed, number);
  const Eigen::VectorXd from =
      start([&](const Assembly::Quantity& one) { return way.are_afresh && one.labels.empty(); });
  Eigen::VectorXd u = from + scatter(*model_, from, way, random), gradient;
  const Target target = model_->target(false);
  for (int attempt = 0; attempt < 20; ++attempt, u = (u + minimum_.x) / 2) {
    if (std::isfinite(target(u, gradient)) && gradient.allFinite()) break;
  }
  if (way.index_weight == 1 || model_->assembly.index_fits().empty()) return u;
  return descend_within(10, model_->with_index_weight(way.index_weight), u, 0.1);
}

void Mode::try_other_starts(int starts) {
  if (starts == 1) return;
  const Target target = model_->target(false);
  Search search{{minimum_.value}, 0, {}};
  const auto is_rugged = [&] { return search.objectives.front() - minimum_.value > kRuggedGain; };
  for (int number = 1; number < (is_rugged() ? kRuggedFactor : 1) * starts; ++number) {
    const Eigen::VectorXd u = descend_within(40, target, other_start(number), kRoughGradient);
    Eigen::VectorXd gradient;
    const double reached = target(u, gradient);
    if (!std::isfinite(reached)) continue;
    search.objectives.push_back(reached);
    if (reached > minimum_.value - kSameOptimum) continue;
    Minimum better = minimise(target, u);
    search.objectives.back() = better.value;
    // A flat or a cusp has no standard errors, so it does not displace a proper minimum.
    if (minimum_.positive_definite && !better.positive_definite) continue;
    search.chosen = static_cast<int>(search.objectives.size()) - 1;
    minimum_ = std::move(better);
    settle_at(minimum_.x);
  }
  settle_at(minimum_.x);
  search.finding = finding_of(search);
  searches_.push_back(std::move(search));
}

}  // namespace leeway
