#pragma once

#include <Eigen/Core>

#include "formats/import_options.hpp"

namespace leeway {

/// ADMB's binary draws: a little-endian int32 n, then n float64 per draw. Returns a column per
/// draw. Throws InputError unless n is `parameters`, the last draw is whole and all are finite.
Eigen::ArrayXXd read_psv(const File& file, int parameters);

/// The draws of a .psv file after burn-in.
struct StoredDraws {
  Eigen::MatrixXd x;  ///< a column per draw
  int burn_in = 0;

  std::string method() const;
};

/// Of the `stored` values in each draw, x has those at the positions `wanted`.
StoredDraws read_stored_draws(const File& file, int stored, const std::vector<int>& wanted,
                              const ImportOptions& options, Warnings& warnings);

}  // namespace leeway
