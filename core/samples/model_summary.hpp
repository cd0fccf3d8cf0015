#pragma once

#include "inference/mixed/mixed_fit.hpp"
#include "samples/rows.hpp"

namespace leeway::samples {

/// A figure of a mixed model, or of one part of it.
struct ModelFigure {
  std::string part, name;
  double value, se = kMissing;
};

/// Its size and objective, its `coefficients` from the first, the SDs of its `effects`, its range
/// in km, and its dispersion. Throws InputError if it could not be fitted, and warns if it has not
/// converged.
void summarise_fit(const mixed::MixedModel& model, const mixed::MixedFit& fit,
                   const std::string& part, const std::vector<std::string>& coefficients,
                   const std::vector<std::string>& effects, Rows& rows,
                   std::vector<ModelFigure>& figures);

}  // namespace leeway::samples
