#pragma once

#include <cstdint>

#include "assessment/assessment.hpp"

/// A shared array from its values.
leeway::DrawArray fixed(std::initializer_list<double> values);

/// One sex, one fleet and two ages, small enough to work out by hand: 1,000 and 2,000 thousand
/// fish of 1 and 2 kg, M 0.2, all selected, the older ones mature; R0 1,000, h 0.8, no noise.
leeway::Assessment tiny_stock();

/// The tiny stock in four draws, with 2,000, 4,000, 6,000 and 8,000 t of spawners.
leeway::Assessment four_draws();

/// A valid stock whose dimensions, conventions and values all follow from `seed`.
leeway::Assessment random_stock(std::uint32_t seed);

/// Likewise, with any of seasons, areas, late settlement, changing biology, discards, shares of F,
/// fishing outside the TAC, the further curves and the measures of F.
leeway::Assessment random_divided_stock(std::uint32_t seed);

/// One of those two, with any of recruits from other sources, no curve, noise on survival, its own
/// parts of F and M before spawning, and quotas by fleet.
leeway::Assessment random_state_space_stock(std::uint32_t seed);

/// The same stock with no recruitment noise, starting from its unfished state.
leeway::Assessment unfished(leeway::Assessment stock);
