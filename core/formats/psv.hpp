#pragma once

#include <Eigen/Core>

#include "formats/files.hpp"

namespace leeway {

/// ADMB's binary draws: a little-endian int32 n, then n float64 per draw. Returns a column per
/// draw. Throws InputError unless n is `parameters`, the last draw is whole and all are finite.
Eigen::ArrayXXd read_psv(const File& file, int parameters);

}  // namespace leeway
