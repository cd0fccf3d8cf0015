#include "fitting/sampling_space.hpp"

#include <Eigen/LU>

#include "helpers/gradients.hpp"
#include "programs/model_files.hpp"

using namespace leeway;

TEST_CASE("the density that is sampled is the posterior times the Jacobian, with its gradient") {
  RunSettings settings;
  settings.starts = 1;
  Warnings warnings;
  const ModelSource source =
      read_model(fixture("../../examples/simulated-stock"), "", settings, warnings);
  const Mode mode(*source.model, settings, "");
  const SamplingSpace space(mode);
  const Target density = space.density();
  const int size = static_cast<int>(mode.x().size());
  CHECK(space.parameters(space.start()).isApprox(mode.x(), 1e-9));

  // What is left of the density is a constant, by a Jacobian from differences.
  const auto left_at = [&](const Eigen::VectorXd& v) {
    Eigen::VectorXd gradient, unused;
    const double value = density(v, gradient);
    Eigen::MatrixXd jacobian(size, size);
    for (int i = 0; i < size; ++i) {
      const Eigen::VectorXd step = 1e-6 * Eigen::VectorXd::Unit(size, i);
      jacobian.col(i) = (space.parameters(v + step) - space.parameters(v - step)) / 2e-6;
      // Five points: the density curves too sharply for three, and shorter steps drown in rounding.
      const auto rise = [&](double h) {
        const Eigen::VectorXd move = h * Eigen::VectorXd::Unit(size, i);
        return density(v + move, unused) - density(v - move, unused);
      };
      const double slope = (8 * rise(5e-5) - rise(1e-4)) / (12 * 5e-5);
      CHECK(gradient[i] == Approx(slope).epsilon(1e-5).margin(1e-5));
    }
    mode.model().program.evaluate(space.parameters(v));
    return value - mode.model().objective.scalar() + std::log(std::abs(jacobian.determinant()));
  };
  const Eigen::VectorXd away = space.start() + 0.05 * (scattered(size) - 1).matrix();
  CHECK(left_at(away) == Approx(left_at(space.start())).margin(1e-6));
}
