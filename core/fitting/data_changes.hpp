#pragma once

#include "fitting/run_settings.hpp"

// What a recipe and reweighting do to the data. A name that matches nothing is an InputError.

namespace leeway {

/// Renames, drops, scales, weights and peels.
void change_observations(const RunSettings& settings, Observations& data);

/// cv becomes sqrt(cv^2 + process^2).
void add_process_cv(const BySeries& process_cv, Observations& data);

/// Francis's (2011) method TA1.8, at the assembly's present values: the weight of each series
/// with two or more samples is divided by the variance of its standardised mean-age residuals.
void reweight_ages(const Assembly& fitted, Observations& data);

}  // namespace leeway
