#pragma once

#include <Eigen/Core>

#include "storage/import_options.hpp"

namespace leeway {

/// ADMB's binary draws: a little-endian int32 n, then n float64 per draw. Returns a column per
/// draw. Throws InputError unless n is `parameters`, the last draw is whole and all are finite.
Eigen::ArrayXXd read_psv(const File& file, int parameters);

/// The draws after burn-in. Of the `stored` values in each, it has those at the positions `wanted`.
Eigen::MatrixXd read_stored_draws(const File& file, int stored, const std::vector<int>& wanted,
                                  const ImportOptions& options, ImportLog& log);

}  // namespace leeway
