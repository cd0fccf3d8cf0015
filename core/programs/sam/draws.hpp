#pragma once

#include "programs/sam/stock.hpp"

namespace leeway::sam {

/// A column for each draw: the base year's state, from the multivariate normal about its estimate.
Eigen::ArrayXXd draw_states(const Fit& fit, int year);

/// Gives a valid stock the fit's history. With draws, each year has the fit's own standard error.
void add_history(const Fit& fit, const Forecast& forecast, Assessment& stock);

}  // namespace leeway::sam
