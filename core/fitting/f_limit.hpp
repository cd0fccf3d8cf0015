#pragma once

#include "fitting/mode.hpp"

namespace leeway {

/// The F that would have taken a past year's overfishing limit, with that year's numbers,
/// selectivity and fishery weights. Every fleet's F is scaled alike.
struct FLimit {
  /// Throws InputError if the model has no F of Baranov's in that year.
  FLimit(const AssembledModel& model, const RunSettings& settings);

  Var F;
  Var share_taken;  ///< of the limit; it is below 1 if no F would take it
};

}  // namespace leeway
