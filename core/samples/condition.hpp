#pragma once

#include "samples/biology.hpp"
#include "samples/model_summary.hpp"

namespace leeway::samples {

/// K is a fish's weight over that which the weight-student curve of its sex gives. The highest and
/// lowest half percent are left out (the British Columbia arrowtooth report's Appendix E).
struct BodyCondition {
  struct Year {
    int year, fish;
    double mean, se;
    double modelled = kMissing;  ///< over the places of all years' tows
    double modelled_se = kMissing;
  };
  struct Spatial {
    std::optional<double> spacing;  ///< km
    mixed::Progress report;
  };

  /// With `spatial`, K is also lognormal about exp(b0 + b1 ln(depth / 150 m) + a field), and the
  /// field takes one step of a random walk for each year that was sampled.
  BodyCondition(const Fish& fish, const std::vector<SexBiology>& biology,
                const std::optional<Spatial>& spatial);

  std::vector<Year> years;
  std::vector<ModelFigure> figures;

 private:
  void fit_field(const Fish& fish, const Values& K, const Spatial& spatial);
};

}  // namespace leeway::samples
