#include "advice/fit_views.hpp"

#include "inference/diagnostics.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

using Curve = std::vector<std::array<double, 2>>;

Curve histogram_of(const Eigen::ArrayXd& draws) {
  constexpr int kBins = 30;
  const double lowest = draws.minCoeff(), width = (draws.maxCoeff() - lowest) / kBins;
  Curve bins;
  for (int i = 0; i < kBins; ++i) bins.push_back({lowest + (i + 0.5) * width, 0});
  for (const double x : draws) {
    const double place = std::fmin((x - lowest) / width, kBins - 1);
    bins[static_cast<int>(place)][1] += 1 / (width * static_cast<double>(draws.size()));
  }
  return bins;
}

/// Over the draws and as much again about them, within the bounds.
Curve prior_curve(const FittedQuantity& quantity, const Eigen::ArrayXd& draws) {
  constexpr int kPoints = 80;
  const Prior& prior = quantity.prior;
  const Bounds& bounds = quantity.bounds;
  if (!fault_of(prior, bounds).empty() || !std::isfinite(log_normaliser(prior, bounds))) return {};
  const double margin = (draws.maxCoeff() - draws.minCoeff()) / 2;
  const double first = std::max(draws.minCoeff() - margin, bounds.lower);
  const double step = (std::min(draws.maxCoeff() + margin, bounds.upper) - first) / kPoints;
  Curve curve;
  for (int i = 0; i < kPoints; ++i) {
    const double x = first + (i + 0.5) * step;
    curve.push_back(
        {x, std::exp(-prior_penalty(prior, bounds, x) - log_normaliser(prior, bounds))});
  }
  return curve;
}

}  // namespace

Trace trace_of(const FitRecord& record, const std::string& name) {
  constexpr int kLags = 30;
  const auto found = std::find(record.traced.begin(), record.traced.end(), name);
  if (found == record.traced.end()) {
    throw InputError(quote(name), "the fit has no draws of it",
                     "Choose from: " + join(record.traced));
  }
  const Eigen::ArrayXd draws = record.traces.values().row(found - record.traced.begin());
  const Eigen::Index chains = std::max(record.convergence.chains, 1);
  const Eigen::Index length = (draws.size() + chains - 1) / chains;  // the last may be shorter
  Trace trace;
  for (Eigen::Index first = 0; first < draws.size(); first += length) {
    trace.chains.emplace_back(draws.begin() + first,
                              draws.begin() + std::min(first + length, draws.size()));
  }
  const Eigen::Index shortest = std::ssize(trace.chains.back()), count = std::ssize(trace.chains);
  Eigen::ArrayXXd even(shortest, count);
  for (Eigen::Index c = 0; c < count; ++c) even.col(c) = draws.segment(c * length, shortest);
  const Eigen::ArrayXd rho = autocorrelation(even, kLags);
  trace.autocorrelation.assign(rho.begin(), rho.end());
  return trace;
}

std::vector<Marginal> marginals_of(const FitRecord& record) {
  std::vector<Marginal> marginals;
  for (const FittedQuantity& quantity : record.quantities) {
    const auto found = std::find(record.traced.begin(), record.traced.end(), quantity.name);
    if (found == record.traced.end()) continue;
    const Eigen::ArrayXd draws = record.traces.values().row(found - record.traced.begin());
    if (!(draws.maxCoeff() - draws.minCoeff() > 1e-200)) continue;
    marginals.push_back({quantity.name, histogram_of(draws), prior_curve(quantity, draws)});
  }
  return marginals;
}

}  // namespace leeway
