#include "inference/mixed/family.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <numbers>
#include <vector>

namespace leeway::mixed {
namespace {

/// A catch above 0 is a Poisson number j of gamma amounts. Its density is exp(-misfit) W / y, with
///   W = sum of z^j / (j! Gamma(j a)),   a = (2 - p) / (p - 1),
///   z = (y / (p - 1))^a / (phi^(1 + a) (2 - p))
/// The sum runs outwards from its largest term (Dunn and Smyth 2005).
double tweedie_constant(const Eigen::ArrayXd& observed, double log_phi, double p) {
  constexpr double kMostTerms = 1e5, kNegligible = -37;
  const double a = (2 - p) / (p - 1);
  const double rest = a * std::log(p - 1) + (1 + a) * log_phi + std::log(2 - p);
  std::vector<double> divisors{0};
  double total = 0;
  for (const double y : observed) {
    if (y == 0) continue;
    const double log_y = std::log(y), log_z = a * log_y - rest;
    const auto term = [&](int j) {
      for (auto next = static_cast<double>(divisors.size()); next <= j; ++next)
        divisors.push_back(std::lgamma(next + 1) + std::lgamma(next * a));
      return j * log_z - divisors[j];
    };
    const double place = std::exp((2 - p) * log_y - log_phi) / (2 - p);
    if (!(place < kMostTerms && a > 1e-4)) return std::numeric_limits<double>::infinity();
    const int peak = std::max(1, static_cast<int>(place));
    const double largest = std::max(term(peak), term(peak + 1));
    double sum = 0;
    for (int j = peak; j >= 1 && term(j) - largest > kNegligible; --j)
      sum += std::exp(term(j) - largest);
    for (int j = peak + 1; term(j) - largest > kNegligible; ++j) sum += std::exp(term(j) - largest);
    total += log_y - largest - std::log(sum);
  }
  return total;
}

}  // namespace

Misfit::Misfit(Family family, const Eigen::ArrayXd& y, const Eigen::ArrayXd& eta,
               const Eigen::VectorXd& psi)
    : first(y.size()), second(y.size()), third(y.size()) {
  const auto fill = [&](auto of_row) {
    for (int i = 0; i < y.size(); ++i) {
      const std::array<double, 4> own = of_row(y[i], eta[i]);
      value += own[0];
      first[i] = own[1];
      second[i] = own[2];
      third[i] = own[3];
    }
  };
  const double scale = psi.size() > 0 ? std::exp(psi[0]) : 1;
  switch (family) {
    case Family::binomial:
      fill([](double seen, double x) {
        const double small = std::exp(-std::abs(x)), p = (x > 0 ? 1 : small) / (1 + small);
        const double v = small / ((1 + small) * (1 + small));
        return std::array{std::max(x, 0.0) + std::log1p(small) - seen * x, p - seen, v,
                          v * (1 - 2 * p)};
      });
      break;
    case Family::gamma:
      fill([&](double seen, double x) {
        const double ratio = scale * seen * std::exp(-x);
        return std::array{scale * x + ratio, scale - ratio, ratio, -ratio};
      });
      break;
    case Family::lognormal:
      fill([&, variance = scale * scale](double seen, double x) {
        const double gap = x - variance / 2 - std::log(seen);
        return std::array{gap * gap / (2 * variance), gap / variance, 1 / variance, 0.0};
      });
      break;
    case Family::tweedie:
      fill([&, p = tweedie_power(psi)](double seen, double x) {
        const double up = 2 - p, down = p - 1;
        const double a = seen > 0 ? seen * std::exp(-down * x) / scale : 0;
        const double b = std::exp(up * x) / scale;
        return std::array{a / down + b / up, b - a, up * b + down * a,
                          up * up * b - down * down * a};
      });
      break;
  }
}

double misfit_constant(Family family, const Eigen::ArrayXd& y, const Eigen::VectorXd& psi) {
  const auto n = static_cast<double>(y.size());
  if (family == Family::binomial) return 0;
  if (family == Family::tweedie) return tweedie_constant(y, psi[0], tweedie_power(psi));
  const double logs = y.log().sum(), shape = std::exp(psi[0]);
  if (family == Family::lognormal) return n * (psi[0] + std::log(2 * std::numbers::pi) / 2) + logs;
  return n * (std::lgamma(shape) - shape * psi[0]) - (shape - 1) * logs;
}

Eigen::VectorXd first_dispersion(Family family, const Eigen::ArrayXd& y) {
  if (family == Family::binomial) return {};
  Eigen::VectorXd psi = Eigen::VectorXd::Zero(family == Family::tweedie ? 2 : 1);
  if (family == Family::lognormal) {
    const Eigen::ArrayXd logs = y.log();
    psi[0] = std::log((logs - logs.mean()).square().mean()) / 2;
  } else if (family == Family::tweedie) {
    // With p = 1.5, this phi gives the share of zeros.
    const double zeros = std::clamp((y == 0).cast<double>().mean(), 0.05, 0.95);
    psi[0] = std::log(2 * std::sqrt(y.mean()) / -std::log(zeros));
  }
  return psi;
}

}  // namespace leeway::mixed
