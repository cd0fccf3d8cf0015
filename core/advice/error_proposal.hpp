#pragma once

#include "advice/pool.hpp"

namespace leeway {

/// What a fit says of its own error, as a start for an AssessmentError. Each is rounded to two
/// decimals, and is NaN where the fit says nothing.
struct ErrorProposal {
  double cv;  ///< of mature biomass at the start of the first projected year
  /// Between log B in the last two years of the history, over the draws, held from 0 to 0.9: new
  /// data make successive assessments less alike than two years of one.
  double autocorrelation;
};

/// Over several runs, the weighted means of their own.
ErrorProposal propose_errors(const Pool& pool);

}  // namespace leeway
