#pragma once

#include <optional>
#include <string>
#include <vector>

#include "advice/plan.hpp"

namespace leeway {

/// A quantity over the draws. A share of draws is the mean of a quantity that is 0 or 1.
struct Estimate {
  std::string quantity;
  std::optional<int> year;
  Distribution distribution;
};

// A pool of several runs has the quantities that all of them have.

/// Parameters, and reference points including F at the spawning potential ratio `spr`: without
/// one, at 40% and at the stock's own target. One run's official figures follow.
std::vector<Estimate> summarise_reference_points(const Pool& pool, std::optional<double> spr);

/// B, depletion (B / B0), R, F, u and catch in every year for which the assessment has them.
std::vector<Estimate> summarise_history(const Pool& pool);

/// The same quantities, shortfall and the chance of each zone, from the assessment's year through
/// `last_year`; then measures of the plan's years, which carry the last year.
std::vector<Estimate> summarise_projection(const Pool& pool, const Plan& plan, int last_year);

/// One run's figures by name, as a report's tables need them: B0, B2017, or a parameter of its
/// fit. A name may also be exp(NAME), or several with / between them, divided draw by draw.
class NamedEstimates {
 public:
  explicit NamedEstimates(Advisor& advisor);

  std::optional<double> median(const std::string& name) const;

  /// Only a fit's quantities, the terms of its objective, and ABC2025 and the like have one.
  std::optional<double> mode(const std::string& name) const;

 private:
  std::map<std::string, Eigen::ArrayXd> draws_;
  std::map<std::string, Eigen::ArrayXd> modes_;
};

}  // namespace leeway
