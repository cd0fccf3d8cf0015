#include "inference/diagnostics.hpp"

#include <algorithm>
#include <numbers>
#include <numeric>
#include <vector>

#include "support/sweep.hpp"

namespace leeway {
namespace {

using Eigen::ArrayXd;
using Eigen::ArrayXXd;

constexpr double kUndefined = std::numeric_limits<double>::quiet_NaN();

/// The inverse of the standard normal distribution function: Abramowitz and Stegun's 26.2.22,
/// then two of Halley's steps.
double normal_quantile(double p) {
  const double tail = std::min(p, 1 - p), t = std::sqrt(-2 * std::log(tail));
  double z = (2.30753 + 0.27061 * t) / (1 + (0.99229 + 0.04481 * t) * t) - t;
  for (int step = 0; step < 2; ++step) {
    const double error = (0.5 * std::erfc(-z / std::numbers::sqrt2) - tail) *
                         std::sqrt(2 * std::numbers::pi) * std::exp(z * z / 2);
    z -= error / (1 + z * error / 2);
  }
  return p < 0.5 ? z : -z;
}

/// Each chain as two. The middle draw of an odd number is dropped.
ArrayXXd halved(const ArrayXXd& x) {
  ArrayXXd halves(x.rows() / 2, 2 * x.cols());
  halves << x.topRows(halves.rows()), x.bottomRows(halves.rows());
  return halves;
}

/// Normal scores by Blom's rule, with ties sharing their mean rank.
ArrayXXd normal_scores(const ArrayXXd& x) {
  std::vector<std::pair<double, int>> order(x.size());
  for (int i = 0; i < x.size(); ++i) order[i] = {x(i), i};
  std::sort(order.begin(), order.end(), [](auto a, auto b) { return a.first < b.first; });
  ArrayXXd scores(x.rows(), x.cols());
  for (int first = 0, end = 0; first < x.size(); first = end) {
    while (end < x.size() && order[end].first == order[first].first) ++end;
    const double rank = (first + 1 + end) / 2.0;
    const double score = normal_quantile((rank - 0.375) / (static_cast<double>(x.size()) + 0.25));
    for (int i = first; i < end; ++i) scores(order[i].second) = score;
  }
  return scores;
}

/// Chains about their own means.
class Centred {
 public:
  explicit Centred(const ArrayXXd& x) : n_(static_cast<int>(x.rows())), x_(x) {
    const ArrayXd means = x.colwise().mean();
    x_.rowwise() -= means.transpose();
    within_ = autocovariance(0) * n_ / (n_ - 1);
    overall_ = autocovariance(0) +
               (means - means.mean()).square().sum() / static_cast<double>(means.size() - 1);
  }

  double autocovariance(int lag) const {
    double sum = 0;
    for (int c = 0; c < x_.cols(); ++c) sum += dot(n_ - lag, &x_(0, c), &x_(lag, c));
    return sum / static_cast<double>(x_.size());
  }

  double rhat() const { return std::sqrt(overall_ / within_); }

  /// Autocorrelations are summed in pairs while those stay positive, and made to fall (Geyer 1992).
  double effective_size() const {
    if (!(overall_ > 0)) return kUndefined;
    const auto rho = [&](int lag) { return 1 - (within_ - autocovariance(lag)) / overall_; };
    double even = 1, pair = 1 + rho(1), lowest = pair, sum = 0;
    int lag = 0;
    while (lag < n_ - 5 && pair > 0) {
      sum += lowest = std::min(lowest, pair);
      lag += 2;
      even = rho(lag);
      pair = even + rho(lag + 1);
    }
    const double last = pair >= 0 || even > 0 ? even : 0;
    const auto size = static_cast<double>(x_.size());
    return size / std::max(-1 + 2 * (lag == 0 ? 1 : sum) + last, 1 / std::log10(size));
  }

 private:
  int n_;
  ArrayXXd x_;
  double within_;
  double overall_;
};

}  // namespace

Mixing mixing_of(const ArrayXXd& draws) {
  if (draws.rows() < 6 || !draws.allFinite() || draws.minCoeff() == draws.maxCoeff()) {
    return {kUndefined, kUndefined, kUndefined};
  }
  std::vector<double> sorted(draws.data(), draws.data() + draws.size());
  std::sort(sorted.begin(), sorted.end(), [](double a, double b) { return a < b; });
  const auto quantile = [&](double p) {
    const double place = p * static_cast<double>(sorted.size() - 1);
    const auto below = static_cast<std::size_t>(place);
    return std::lerp(sorted[below], sorted[below + 1], place - std::floor(place));
  };
  const ArrayXXd halves = halved(draws);
  const auto tail = [&](double p) {
    return Centred((halves <= quantile(p)).cast<double>()).effective_size();
  };
  const Centred bulk(normal_scores(halves));
  const Centred folded(normal_scores((halves - quantile(0.5)).abs()));
  return {std::max(bulk.rhat(), folded.rhat()), bulk.effective_size(),
          std::min(tail(0.05), tail(0.95))};
}

ArrayXd autocorrelation(const ArrayXXd& draws, int lags) {
  const Centred chains(draws);
  ArrayXd rho(std::min<Eigen::Index>(lags + 1, draws.rows()));
  for (int lag = 0; lag < rho.size(); ++lag) rho[lag] = chains.autocovariance(lag);
  return rho[0] > 0 ? ArrayXd(rho / rho[0]) : ArrayXd::Zero(rho.size());
}

}  // namespace leeway
