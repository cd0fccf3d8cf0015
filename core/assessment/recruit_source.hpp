#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

namespace leeway {

/// One way of making a future year's recruits, in thousands, the same for every draw:
///
///   R = value * response(B) * exp(sigma z)
///
/// with no correction for bias. B is the parents' spawning biomass, in tonnes.
struct RecruitSource {
  enum class Pick {
    random,    ///< one of the values, by their weights
    quantile,  ///< their quantile (R's type 7) at a uniform probability
    in_order,  ///< one for each year from the assessment's; the last repeats
  };
  enum class Response {
    none,           ///< 1
    proportional,   ///< B, so that the values are thousands of recruits per tonne
    hinge,          ///< min(1, B / biomass)
    beverton_holt,  ///< B / (biomass + B)
    ricker,         ///< B exp(-B / biomass)
    step,           ///< 1, but the value comes from `low_values` unless B is above `biomass`
  };

  std::vector<double> values;
  Pick pick = Pick::random;
  std::vector<double> weights{};  ///< of `values`, in proportion; empty if they are equally likely
  Response response = Response::none;
  double biomass = 0;  ///< tonnes
  std::vector<double> low_values{};
  double sigma = 0;
  /// In proportion among the sources, by the year in which the recruits join, from the
  /// assessment's. The last repeats.
  std::vector<double> chance{1};

  bool responds() const { return response != Response::none; }

  double chance_in(int year_offset) const {
    return chance[std::min(static_cast<std::size_t>(year_offset), chance.size() - 1)];
  }

  double response_to(double B) const {
    switch (response) {
      case Response::proportional: return B;
      case Response::hinge: return std::min(1.0, B / biomass);
      case Response::beverton_holt: return B / (biomass + B);
      case Response::ricker: return B * std::exp(-B / biomass);
      default: return 1;
    }
  }
};

}  // namespace leeway
