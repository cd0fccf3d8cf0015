#pragma once

#include "assessment/council_advice.hpp"
#include "programs/fm/model/model.hpp"
#include "programs/spm/replay/spm.hpp"

// The North Pacific's Tier 1 advice as fm computes it, quirks included (docs/north-pacific.md).

namespace leeway::flatfish {

/// Expressions in the model's parameters, in the units of its files.
struct Tier1 {
  Tier1(const Inputs& inputs, const Population& population);

  Var B0, Bmsy;
  Var ratio;     ///< MSY over the fishable biomass at MSY
  Var fishable;  ///< a row: the biomass of the older ages, at the start of each advised year
  Var B;         ///< likewise, spawning biomass
  Var removed;   ///< what the projection's first year really takes

  /// At the present values. The ABC multiplies the geometric mean of the fishable biomass by the
  /// harmonic mean of the ratio, and the OFL by its arithmetic mean; both are cut below Bmsy.
  /// `standard_errors` gives those of an expression by the delta method.
  std::vector<CouncilYear> advise(
      const Inputs& inputs, const std::function<Eigen::ArrayXd(const Var&)>& standard_errors) const;
};

/// Tier 1b: the share of the full rate at spawning biomass B, which is 1 from Bmsy up.
inline double tier1_share(double B, double Bmsy) {
  return std::clamp((B / Bmsy - 0.05) / 0.95, 0.0, 1.0);
}

/// What fm hands to spm, at the population's present values.
spm::Stock snapshot_of(const Inputs& inputs, const Population& population);

}  // namespace leeway::flatfish
