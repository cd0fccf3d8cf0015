#pragma once

#include "assessment/assessment.hpp"
#include "samples/climate_indices.hpp"
#include "samples/fish.hpp"

// Whether an index predicts recruitment (the Pacific Ocean Perch report's Appendix F). In each draw
//   ln R[t] = a + sum of b[j] X[j, t - lag] + e[t],   e ~ Normal(0, s^2)
// with each X scaled to a mean of 0 and an SD of 1, flat priors on a and b, and an inverse gamma
// (1, 0.1) on s^2. Each b is then Student's t about its least-squares value, and the answer is the
// equal mixture of those from all the draws.

namespace leeway::samples {

struct ClimateOptions {
  std::optional<Span> years;  ///< of recruitment; without them, those that the data speak to
  std::optional<int> lag;     ///< without it, the age of recruits, so that X is of their birth
  /// Each is the names of the indices in one model. Without any, each index is a model alone.
  std::vector<std::vector<std::string>> models;
  bool in_classes = false;  ///< each index is cut into thirds, with the lowest as the baseline
  /// The response is ln R less the log of the curve's, so that the stock's size is allowed for.
  bool of_deviations = false;
};

struct ClimateEffects {
  struct Effect {
    std::string model, covariate;
    int years;
    double q05, median, q95, p_positive;
  };

  /// Throws InputError if the assessment has no recruits, or no model can be fitted.
  ClimateEffects(const Assessment& assessment, const std::vector<ClimateIndex>& indices,
                 const ClimateOptions& options, Warnings& warnings);

  Span years{};
  int lag = 0;
  std::vector<Effect> effects;
  std::map<int, double> medians;  ///< of the response, by year
};

}  // namespace leeway::samples
