#include "inference/optimiser.hpp"

#include <optional>

#include "inference/linear_algebra.hpp"
#include "support/sweep.hpp"

namespace leeway {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

struct Trial {
  VectorXd x;
  double value = 0;
  VectorXd gradient;

  Trial(const Target& target, VectorXd at) : x(std::move(at)) {
    value = target(x, gradient);
    if (!std::isfinite(value + gradient.sum())) value = kUnbounded;
  }

  double steepest() const { return x.size() == 0 ? 0 : gradient.cwiseAbs().maxCoeff(); }
};

/// A step along `direction` that meets Wolfe's conditions, or else the best one found, if any.
/// No element moves by more than kLongest, so that none is thrown onto the flat beside a bound.
std::optional<Trial> search_line(const Target& target, const Trial& from,
                                 const VectorXd& direction) {
  constexpr double kLongest = 1;
  const double slope = from.gradient.dot(direction);
  if (!(slope < 0)) return std::nullopt;
  const double longest = kLongest / direction.cwiseAbs().maxCoeff();
  double step = std::min(1.0, longest), too_short = 0, too_long = kUnbounded;
  std::optional<Trial> best;
  for (int attempt = 0; attempt < 30; ++attempt) {
    Trial next(target, from.x + step * direction);
    const double change = next.value - from.value;
    if (change <= 1e-4 * step * slope) {
      const bool flattened = next.gradient.dot(direction) >= 0.9 * slope;
      best = std::move(next);
      if (flattened || step == longest) break;
      too_short = step;
      step = std::isinf(too_long) ? std::min(4 * step, longest) : (too_short + too_long) / 2;
    } else {
      too_long = step;
      const double parabola = -slope * step * step / (2 * (change - slope * step));
      step = best ? (too_short + too_long) / 2 : std::clamp(parabola, 0.1 * step, 0.5 * step);
    }
  }
  return best;
}

/// A descent ends at whichever of these it meets first.
struct Enough {
  double steepest;
  double expected_gain = -kUnbounded;
  int iterations = std::numeric_limits<int>::max();
};

/// BFGS from a fresh inverse Hessian H, for as long as it makes progress.
Trial quasi_newton(const Target& target, Trial here, const Enough& enough, MatrixXd H) {
  const int n = static_cast<int>(here.x.size());
  if (H.size() == 0) H = MatrixXd::Identity(n, n) / std::max(1.0, here.steepest());
  VectorXd downhill = -times(H, here.gradient), next_downhill(n);
  const int most = std::min(enough.iterations, 200 + 20 * n);
  for (int iteration = 0, stalls = 0; iteration < most && stalls < 5; ++iteration) {
    if (here.steepest() <= enough.steepest) break;
    if (-downhill.dot(here.gradient) / 2 < enough.expected_gain) break;
    std::optional<Trial> next = search_line(target, here, downhill);
    if (!next) break;
    stalls = here.value - next->value < 1e-13 * std::abs(here.value) ? stalls + 1 : 0;
    const VectorXd s = next->x - here.x, y = next->gradient - here.gradient;
    here = std::move(*next);
    for (int j = 0; j < n; ++j) next_downhill[j] = -dot(n, &H(0, j), here.gradient.data());
    const VectorXd Hy = downhill - next_downhill;
    downhill = next_downhill;
    const double sy = s.dot(y);
    if (!(sy > 1e-10 * s.norm() * y.norm())) continue;
    // H += s v' + v s'
    const VectorXd v = (0.5 * (1 + y.dot(Hy) / sy) * s - Hy) / sy;
    for (int j = 0; j < n; ++j) {
      double* column = &H(0, j);
      const double *s_all = s.data(), *v_all = v.data();
      const Lanes s_j = s[j], v_j = v[j];
      sweep(n, [&](auto at) { at.add(column, at(s_all) * v_j + at(v_all) * s_j); });
    }
    downhill -= s * v.dot(here.gradient) + v * s.dot(here.gradient);
  }
  return here;
}

}  // namespace

VectorXd descend(const Target& target, VectorXd x, double tolerance, const MatrixXd& guess) {
  Trial here(target, std::move(x));
  // Curvature learnt on a steep slope misleads on the plain below, so a stalled descent restarts.
  for (int restart = 0; restart < 20 && std::isfinite(here.value); ++restart) {
    const double before = here.value;
    here = quasi_newton(target, std::move(here), {tolerance}, guess);
    if (here.steepest() <= tolerance || before - here.value < 1e-7) break;
  }
  return here.x;
}

std::pair<VectorXd, double> descend_roughly(const Target& target, VectorXd x,
                                            const MatrixXd& guess) {
  Trial here(target, std::move(x));
  if (std::isfinite(here.value)) here = quasi_newton(target, here, {0, 0.02, 25}, guess);
  return {here.x, here.value};
}

MatrixXd hessian_at(const Target& target, const VectorXd& x) {
  MatrixXd H(x.size(), x.size());
  VectorXd moved = x, above, below;
  for (int j = 0; j < x.size(); ++j) {
    const double step = 1e-5 * std::max(1.0, std::abs(x[j]));
    moved[j] = x[j] + step;
    target(moved, above);
    moved[j] = x[j] - step;
    target(moved, below);
    moved[j] = x[j];
    H.col(j) = (above - below) / (2 * step);
  }
  return 0.5 * (H + H.transpose());
}

Minimum minimise(const Target& target, const VectorXd& start) {
  Trial here(target, descend(target, start, 1e-4));
  Minimum minimum;
  for (int round = 0; round < 10; ++round) {
    const MatrixXd H = hessian_at(target, here.x);
    const ShiftedInverse inverse = invert_symmetric(H);
    minimum = {here.x, here.value, here.gradient, H.diagonal(), !inverse.shifted, inverse.matrix};
    // So close to the minimum, rounding hides any fall in the value, and the gradient must judge.
    const auto newton_step = [&](const Trial& at) -> VectorXd {
      return -times(minimum.covariance, at.gradient);
    };
    const auto distance = [&](const Trial& at) { return -newton_step(at).dot(at.gradient); };
    for (int step = 0; step < 8 && distance(here) > 1e-18; ++step) {
      std::optional<Trial> next = Trial(target, here.x + newton_step(here));
      if (!(next->value < here.value + 1e-9 && distance(*next) < distance(here))) {
        next = distance(here) > 1e-9 ? search_line(target, here, newton_step(here)) : std::nullopt;
      }
      if (!next) break;
      here = std::move(*next);
    }
    const bool hessian_holds = !(minimum.value - here.value > 1e-6);
    minimum.x = here.x;
    minimum.value = here.value;
    minimum.gradient = here.gradient;
    if (hessian_holds) break;
  }
  return minimum;
}

}  // namespace leeway
