#pragma once

#include <string>
#include <vector>

#include "assessment/draw_array.hpp"
#include "inference/prior.hpp"
#include "support/message.hpp"

// What Leeway keeps of a fit of its own. A figure that does not apply is NaN.

namespace leeway {

constexpr double kNotApplicable = std::numeric_limits<double>::quiet_NaN();

/// What a search for the mode from several starts found.
struct Search {
  std::vector<double> objectives;  ///< where each start ended; the first is the given one
  int chosen = 0;                  ///< the position of the one that was kept
  Message finding;
};

/// Whether the fit can be trusted, and the figures that say so.
struct Convergence {
  bool converged = true;
  std::vector<Message> problems;  ///< why not
  Message remedy;                 ///< for chains that have not converged: the setting to change
  /// Of the first fit, and then of the last if there was reweighting. None with a single start.
  std::vector<Search> searches;
  int parameters = 0;
  double objective = 0;         ///< at the mode
  double largest_gradient = 0;  ///< there, on the scale that frees the parameters from bounds
  bool positive_definite = true;
  int chains = 0;      ///< 0 if only the mode was sought
  int warmup = 0;      ///< iterations of each chain
  int iterations = 0;  ///< of each chain after that, before thinning
  int seed = 0;
  int divergences = 0;
  double gradients = 0;  ///< evaluations by the sampler
  double worst_rhat = kNotApplicable;
  double lowest_ess_bulk = kNotApplicable;
  double lowest_ess_tail = kNotApplicable;
};

/// A parameter on the model's own scale, or a quantity that follows from the parameters.
struct FittedQuantity {
  std::string name;
  bool estimated = false;
  Bounds bounds;
  Prior prior;
  double mode = 0;
  double se = kNotApplicable;  ///< by the delta method
  bool on_bound = false;
  double q025 = kNotApplicable, q50 = kNotApplicable, q975 = kNotApplicable;
  double rhat = kNotApplicable, ess_bulk = kNotApplicable, ess_tail = kNotApplicable;
};

struct ObjectiveTerm {
  std::string name;
  double value = 0;  ///< at the mode
};

struct IndexRecord {
  struct Point {
    int year = 0;
    double observed = 0;
    double sd = 0;                     ///< of its log
    double predicted = 0;              ///< at the mode
    double residual = 0;               ///< there, in SDs
    double q05 = 0, q50 = 0, q95 = 0;  ///< of the prediction, over the draws
  };

  std::string name;
  double sdnr = kNotApplicable;  ///< the SD of the normalised residuals
  std::vector<Point> points;
};

/// Predictions are at the mode. In a record of lengths, each age is the middle of a length bin.
struct AgeRecord {
  struct Bin {
    int sex = 0;  ///< 1 female, 2 male, 0 both
    double age = 0;
    double observed = 0, predicted = 0, residual = 0;
  };

  struct Sample {
    int year = 0;
    int sex = 0;
    double observed_mean_age = 0, predicted_mean_age = 0;
    std::vector<Bin> bins;  ///< empty if the recipe leaves the compositions out
  };

  std::string name;
  double weight = 1;  ///< on the file's sample sizes
  double sdnr = kNotApplicable;
  std::vector<Sample> samples;
};

struct FitRecord {
  Convergence convergence;
  std::vector<ObjectiveTerm> terms;
  std::vector<FittedQuantity> quantities;
  std::vector<IndexRecord> indices;
  std::vector<AgeRecord> ages, lengths;
  /// The objective and each single parameter or quantity, whose draws are kept, chain after chain.
  std::vector<std::string> traced;
  DrawArray traces;
};

}  // namespace leeway
