#pragma once

#include "samples/biology.hpp"

namespace leeway::samples {

/// Shares by weight (the British Columbia arrowtooth report's Appendix B).
struct ProportionFemale {
  int year;
  /// Samples are averaged within a trip by their weight, then trips within a quarter and quarters
  /// within the year by their sampled catch. With no trips, a year is one trip.
  double weighted;
  double equal_quarters;  ///< the same, but with the quarters counting equally
  double pooled;          ///< of all the fish together
};

/// A fish that was not weighed takes its sex's curve, of which there are none or one for each.
/// There is no result unless the table has years and both sexes.
std::vector<ProportionFemale> proportion_female(const Fish& fish,
                                                const std::vector<Curve>& weight_curves);

}  // namespace leeway::samples
