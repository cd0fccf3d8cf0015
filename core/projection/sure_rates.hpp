#pragma once

#include <span>

#include "projection/draw_block.hpp"

namespace leeway {

/// The rates that solve F[k] = min(max_F, quota[k] / Y[k](F)) under Baranov's equation, in one
/// lane. It is slow, and always gets there: it is for where the quick steps of newton_fishery.cpp
/// do not. `N` is by cell, and `start` is a guess.
Eigen::ArrayXd sure_rates(const YearLanes& biology, std::span<const Lanes> N, int lane, double tac,
                          double max_F, const Eigen::ArrayXd& start);

}  // namespace leeway
