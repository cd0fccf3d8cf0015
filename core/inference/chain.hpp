#pragma once

#include <cstdint>

#include "inference/bends.hpp"
#include "inference/quantile_maps.hpp"

namespace leeway {

struct ChainSettings {
  int warmup = 300;
  int iterations = 1000;    ///< after warm-up
  double acceptance = 0.9;  ///< the least that warm-up aims for
  std::uint32_t seed = 1;
  int chain = 0;  ///< each number has random numbers of its own
};

/// The iterations after warm-up, and all that it takes to go on from the last.
struct Chain {
  Eigen::MatrixXd draws;  ///< a column each
  int divergences = 0;
  double gradients = 0;  ///< evaluations, warm-up included
  double step_size = 0;

  /// x = from_scores(bent(centre + L z)), with L lower triangular, and a unit metric on z.
  std::vector<QuantileMap> maps;
  std::vector<Bend> bends;
  Eigen::VectorXd centre;
  Eigen::MatrixXd L;
  Eigen::VectorXd z;                 ///< of the last draw
  std::uint64_t random_numbers = 0;  ///< used so far
};

/// Samples exp(-target) by NUTS with a dense metric. `centre` and `covariance` are a normal
/// approximation: the chain starts from a draw of it, and warm-up refines it, bends it, and tunes
/// the step size. The coordinates of any `maps` are sampled as their scores. `report` is told
/// the share of the iterations that is done.
Chain run_chain(const Target& target, Eigen::VectorXd centre, Eigen::MatrixXd covariance,
                const ChainSettings& settings, const std::vector<QuantileMap>& maps = {},
                const std::function<void(double)>& report = {});

/// Goes on until the chain has `settings.iterations` in all. The result is exactly that of
/// running it so long in the first place.
Chain continue_chain(const Target& target, Chain chain, const ChainSettings& settings,
                     const std::function<void(double)>& report = {});

/// As plain numbers, to pass between threads.
std::vector<double> packed(const Chain& chain);
Chain unpacked_chain(const std::vector<double>& numbers, Eigen::Index parameters);

}  // namespace leeway
