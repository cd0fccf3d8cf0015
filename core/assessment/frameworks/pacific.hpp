#pragma once

#include <algorithm>
#include <array>
#include <cmath>

#include "assessment/frameworks.hpp"
#include "support/root.hpp"

// The Pacific Fishery Management Council's rules for groundfish off the US west coast.

namespace leeway::pacific {

struct StockKind {
  const char* name;
  const char* limit;   ///< under which the stock is overfished
  const char* target;  ///< which is also where the rule starts to cut the catch
  const char* no_catch;
  double spr;  ///< of the proxy for Fmsy
};

constexpr std::array<StockKind, 4> kKinds{{{"rockfish", "0.25B0", "0.4B0", "0.1B0", 0.5},
                                           {"roundfish", "0.25B0", "0.4B0", "0.1B0", 0.45},
                                           {"whiting", "0.25B0", "0.4B0", "0.1B0", 0.4},
                                           {"flatfish", "0.125B0", "0.25B0", "0.05B0", 0.3}}};

/// ABC / OFL = exp(z sigma[t]), z being the normal quantile of P*. In the year after the
/// assessment's, sigma[t] is `sigma`; it then grows by 7.5% of that a year, and stops at 2.
inline std::vector<double> buffer_by_year(double p_star, double sigma) {
  constexpr double kGrowth = 0.075, kLargestSigma = 2;
  constexpr int kMostYears = 101;
  const auto gap = [&](double z) { return std::erfc(-z / std::sqrt(2.0)) / 2 - p_star; };
  const double z = find_root(gap, {-5, gap(-5)}, {1, gap(1)}, 1e-13);
  std::vector<double> buffer;
  for (int t = 0; t < kMostYears; ++t) {
    const double grown = std::min(sigma * (1 + kGrowth * std::max(t - 1, 0)), kLargestSigma);
    buffer.push_back(std::min(std::exp(z * grown), 1.0));
    if (grown == kLargestSigma) break;
  }
  return buffer;
}

inline void apply(Management& management) {
  const FrameworkChoice& choice = management.framework;
  const StockKind& kind = *std::find_if(kKinds.begin(), kKinds.end(), [&](const StockKind& each) {
    return each.name == choice.kind;
  });
  management.limit = kind.limit;
  management.upper = kind.target;
  management.target.clear();
  // The run's own OFL stands only if it was worked out at this rate, and its ABC had its own
  // buffer.
  const bool same_rate = std::abs(management.spr_target.value_or(kind.spr) - kind.spr) < 1e-6;
  std::erase_if(management.official,
                [&](const OfficialFigure& figure) { return figure.name != "OFL" || !same_rate; });
  management.spr_target = kind.spr;
  DefaultRule& rule = management.rule.emplace();
  rule.shape = RuleShape::forty_ten;
  rule.lower = kind.no_catch;
  rule.upper = kind.target;
  rule.buffer = buffer_by_year(choice.options.at("p_star"), choice.options.at("sigma"));
}

inline Framework framework() {
  Framework framework{.name = "pacific",
                      .zones = "pacific",
                      .options = {{"p_star", 0.45, 0.01, 0.5}, {"sigma", 0.5, 0.05, 2}},
                      .full_catch = "OFL",
                      .buffered_catch = "ABC",
                      .apply = apply};
  for (const StockKind& kind : kKinds) framework.kinds.emplace_back(kind.name);
  return framework;
}

}  // namespace leeway::pacific
