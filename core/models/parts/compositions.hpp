#pragma once

#include "models/assembly.hpp"
#include "models/parts/cells.hpp"

// Likelihoods of proportions at age or length, as negative logs. p is observed and q predicted; n
// is the sample size.

namespace leeway {

/// Sets a series' samples beside their prediction. `abundance` has a column per sample, in any
/// unit. It is read through `ageing_error` (read age by true age), if that is not empty, and then
/// pooled as the sample is.
Compositions compare_ages(const AgeSeries& series, const Cells& cells, Var abundance,
                          const Eigen::ArrayXXd& ageing_error = {});

/// Likewise for a series of lengths. `size_at_age` is row by cell: the chance that a fish is
/// counted in each row of a sample.
Compositions compare_lengths(const AgeSeries& series, const Var& abundance,
                             const Eigen::ArrayXXd& size_at_age);

/// The middles of bins, from their lower edges. The last is taken to be as wide as the one before.
Eigen::ArrayXd middles_of(const Eigen::ArrayXd& edges);

/// (p - q) / sqrt((q (1 - q) + floor) / n)
Var pearson_residuals(const Compositions& ages, const Var& sample_size, double floor = 1e-12);

/// n (p + c) ln((p + c) / (q + c)), with c a small `constant`.
Likelihood multinomial(const Compositions& ages, double constant);

/// With x = n p, and a = b q for a `concentration` b that is one number or a row:
///   -ln G(n + 1) - ln G(b) + ln G(n + b) - sum of [ln G(x + a) - ln G(a) - ln G(x + 1)]
Likelihood dirichlet_multinomial(const Compositions& ages, const Var& concentration);

/// Fournier and others' (1990) robust normal, with v = p (1 - p) + 0.1 / `classes`:
///   ln(v) / 2 - ln(exp(-n (p - q)^2 / (2 v)) + 0.01)
Likelihood robust_normal(const Compositions& ages, int classes);

/// The errors of the multivariate logistic (Schnute and Richards 1995): ln(p / q), less its mean
/// in the sample. Each age with p above `smallest` closes a bin, and any left at the old end
/// join the last one.
struct LogisticErrors {
  LogisticErrors(const Compositions& ages, double smallest);

  Var squares;             ///< their sum
  int freedom;             ///< the bins, less one for each sample
  Var residuals;           ///< over their estimated SD, at the age that closes each bin
  Eigen::ArrayXXd closes;  ///< 1 at those ages
};

}  // namespace leeway
