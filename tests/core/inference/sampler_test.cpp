// Each target's minimum or moments are known in closed form.

#include <Eigen/LU>

#include "helpers/gradients.hpp"
#include "inference/adaptation.hpp"
#include "inference/chain.hpp"
#include "inference/distributions.hpp"
#include "inference/optimiser.hpp"

using namespace leeway;
using Eigen::MatrixXd;
using Eigen::VectorXd;

namespace {

Target normal_target(const VectorXd& mean, const MatrixXd& covariance) {
  return [mean, precision = covariance.inverse().eval()](const VectorXd& x, VectorXd& gradient) {
    gradient = precision * (x - mean);
    return 0.5 * (x - mean).dot(gradient);
  };
}

MatrixXd correlated() {
  return (MatrixXd(3, 3) << 1e4, 0.99, 0, 0.99, 1e-4, 0, 0, 0, 1).finished();
}

}  // namespace

TEST_CASE("the optimiser finds the bottom of Rosenbrock's valley, and its Hessian") {
  const Target valley = [](const VectorXd& x, VectorXd& gradient) {
    const double across = x[1] - x[0] * x[0];
    gradient = Eigen::Vector2d(-2 * (1 - x[0]) - 400 * x[0] * across, 200 * across);
    return x[0] > 1.5 ? std::nan("") : (1 - x[0]) * (1 - x[0]) + 100 * across * across;
  };
  const Minimum minimum = minimise(valley, Eigen::Vector2d(-3, 8));
  CHECK(minimum.x.isApprox(Eigen::Vector2d(1, 1), 1e-9));
  CHECK(minimum.positive_definite);
  CHECK(minimum.covariance.isApprox(
      (Eigen::Matrix2d() << 802, -400, -400, 200).finished().inverse(), 1e-4));
}

TEST_CASE("a direction that the objective ignores is reported") {
  const Target trough = [](const VectorXd& x, VectorXd& gradient) {
    gradient = Eigen::Vector2d(2 * x[0], 0);
    return x[0] * x[0];
  };
  CHECK_FALSE(minimise(trough, Eigen::Vector2d(1, 1)).positive_definite);
}

TEST_CASE("NUTS learns a metric far from its first guess, and draws a correlated normal") {
  const VectorXd mean = Eigen::Vector3d(50, -1, 0);
  const MatrixXd guess = MatrixXd(correlated().diagonal().asDiagonal()) * 4;
  const Chain chain = run_chain(normal_target(mean, correlated()), mean, guess, {400, 3000});
  const VectorXd sd = correlated().diagonal().cwiseSqrt();
  const MatrixXd z = sd.cwiseInverse().asDiagonal() * (chain.draws.colwise() - mean);
  const MatrixXd moments = z * z.transpose() / 3000;
  CHECK(z.rowwise().mean().cwiseAbs().maxCoeff() < 4 / std::sqrt(3000.0));
  CHECK((moments.diagonal().array() - 1).abs().maxCoeff() < 4 * std::sqrt(2 / 1500.0));
  CHECK(moments(0, 1) / std::sqrt(moments(0, 0) * moments(1, 1)) == Approx(0.99).margin(0.003));
  CHECK(chain.divergences == 0);
  CHECK(chain.gradients < 10 * 3400);  // the first guess alone would need about 25 an iteration
}

TEST_CASE("bounded parameters are drawn from their own density, by the Jacobian") {
  // A beta(2, 5) on (1, 3), a gamma(3, 2), a uniform on (-1, 4), and minus an exponential.
  const BoundedSpace space({{1, 3}, {0, kUnbounded}, {-1, 4}, {-kUnbounded, 0}});
  const Target density = [](const VectorXd& x, VectorXd& gradient) {
    gradient = Eigen::Vector4d(4 / (3 - x[0]) - 1 / (x[0] - 1), 2 - 2 / x[1], 0, -1);
    return prior_penalty({Prior::Family::beta, 2, 5}, {1, 3}, x[0]) +
           prior_penalty({Prior::Family::gamma, 3, 2}, {}, x[1]) - x[3];
  };
  Chain chain = run_chain(space.over_free(density, true), VectorXd::Zero(4),
                          MatrixXd::Identity(4, 4), {200, 4000});
  for (auto draw : chain.draws.colwise()) draw = space.bounded(draw);
  const Eigen::Array4d mean(1 + 4.0 / 7, 1.5, 1.5, -1), variance(40.0 / 392, 0.75, 25.0 / 12, 1);
  const Eigen::ArrayXXd z = (chain.draws.array().colwise() - mean).colwise() / variance.sqrt();
  CHECK(z.rowwise().mean().abs().maxCoeff() < 4 / std::sqrt(2000.0));
  CHECK((z.square().rowwise().mean() - 1).abs().maxCoeff() < 0.2);

  // Without the Jacobian the minimum is the density's own mode.
  const VectorXd mode =
      space.bounded(minimise(space.over_free(density, false), VectorXd::Zero(4)).x);
  CHECK(mode[0] == near(1.4, 1e-7));
  CHECK(mode[1] == near(1, 1e-7));
}

TEST_CASE("each prior's density integrates to 1") {
  using Family = Prior::Family;
  const Prior prior =
      GENERATE(Prior{}, Prior{Family::normal, 20, 2}, Prior{Family::lognormal, 1, 0.4},
               Prior{Family::beta, 4.5, 2.2}, Prior{Family::gamma, 25, 5});
  double area = 0;
  for (int i = 0; i < 4000; ++i) {
    area += 0.01 * std::exp(-prior_penalty(prior, {0, 40}, 0.01 * (i + 0.5)) -
                            log_normaliser(prior, {0, 40}));
  }
  CHECK(area == near(1, 1e-6));
}

TEST_CASE("a seed and a chain's number settle its draws") {
  const Target target = normal_target(VectorXd::Zero(3), correlated());
  const auto draws = [&](std::uint32_t seed, int chain) {
    return run_chain(target, VectorXd::Zero(3), correlated(), {50, 20, 0.9, seed, chain}).draws;
  };
  CHECK(draws(1, 0) == draws(1, 0));
  CHECK(draws(1, 0) != draws(1, 1));
  CHECK(draws(1, 0) != draws(2, 0));
}

TEST_CASE("a cliff in the density is counted as divergences") {
  const Target cut_normal = [](const VectorXd& x, VectorXd& gradient) {
    gradient = x;
    return x[0] > 1 ? kUnbounded : 0.5 * x.squaredNorm();
  };
  const Chain chain =
      run_chain(cut_normal, VectorXd::Zero(2), MatrixXd::Identity(2, 2), {100, 300, 0.6});
  CHECK(chain.divergences > 10);
  CHECK(chain.draws.row(0).maxCoeff() <= 1);
}

TEST_CASE("a chain bends to follow a banana, keeps its moments, and goes on after being packed") {
  // x0 is standard normal, and x1 is normal about x0^2 with an SD of 0.2.
  const Target banana = [](const VectorXd& x, VectorXd& gradient) {
    const double across = (x[1] - x[0] * x[0]) / 0.2;
    gradient = Eigen::Vector2d(x[0] - 10 * x[0] * across, 5 * across);
    return (x[0] * x[0] + across * across) / 2;
  };
  const auto run = [&](int iterations) {
    return run_chain(banana, VectorXd::Zero(2), MatrixXd::Identity(2, 2), {500, iterations});
  };
  const Chain chain = run(4000);
  CHECK_FALSE(chain.bends.empty());
  CHECK(chain.draws.row(0).mean() == Approx(0).margin(0.1));
  CHECK(chain.draws.row(1).mean() == Approx(1).margin(0.15));
  const Chain resumed = continue_chain(banana, unpacked_chain(packed(run(100)), 2), {500, 4000});
  CHECK(resumed.draws == chain.draws);
}

TEST_CASE("a normal's profile gives its quantiles, with the variance raised by 1 / 0.7") {
  const Target normal = normal_target(VectorXd::Ones(1), MatrixXd::Identity(1, 1));
  const QuantileMap map = quantile_map_by_profile(normal, minimise(normal, VectorXd::Zero(1)), 0);
  for (int k = 2; k <= 14; ++k)
    CHECK(map.quantiles[k] == Approx(1 + (k - 8) / 2.0 / std::sqrt(0.7)).margin(0.05));
}

TEST_CASE("a profile follows a curved ridge") {
  // x1 is normal about a multiple of x0^2, so the profile of x0 is the same for any multiple.
  const auto quantiles = [](double curve) {
    const Target target = [&](const VectorXd& x, VectorXd& gradient) {
      const double across = x[1] - curve * x[0] * x[0];
      gradient = Eigen::Vector2d(std::exp(x[0]) - 1 / 0.7 - 2 * curve * x[0] * across, across);
      return std::exp(x[0]) - x[0] / 0.7 + across * across / 2;
    };
    return quantile_map_by_profile(target, minimise(target, VectorXd::Zero(2)), 0).quantiles;
  };
  const auto curved = quantiles(1), straight = quantiles(0);
  for (int k = 2; k <= 14; ++k) CHECK(curved[k] == Approx(straight[k]).margin(0.05));
}

TEST_CASE("a coordinate is mapped unless those that are not candidates all but fix it") {
  // Given the other of a pair with correlation r, one keeps 1 - r^2 of its variance: 2% and 19%.
  MatrixXd covariance = MatrixXd::Identity(4, 4);
  covariance(0, 1) = covariance(1, 0) = 0.99;
  covariance(2, 3) = covariance(3, 2) = 0.9;
  const Minimum top = minimise(normal_target(VectorXd::Ones(4), covariance), VectorXd::Zero(4));
  CHECK(worth_mapping(top, {0, 2}) == std::vector{2});
  CHECK(worth_mapping(top, {0, 1, 2}) == std::vector{0, 1, 2});
  CHECK(worth_mapping(top, {}).empty());
}

TEST_CASE("a profile that meets a wall at once still gives a map that rises") {
  const Target needle = [](const VectorXd& x, VectorXd& gradient) {
    gradient = x;
    return std::abs(x[0]) > 0.1 ? kUnbounded : x.squaredNorm() / 2;
  };
  const QuantileMap map = quantile_map_by_profile(needle, minimise(needle, VectorXd::Zero(1)), 0);
  for (int k = 0; k < QuantileMap::kQuantiles; ++k)
    CHECK(map.quantiles[k] == Approx((k - 8) / 4.0).margin(1e-6));
}

TEST_CASE("a wrong quantile map leaves the density as it is, and has its gradient") {
  QuantileMap map;
  for (int k = 0; k < QuantileMap::kQuantiles; ++k) map.quantiles[k] = 0.1 * k + std::exp(k / 8.0);
  const Target normal = normal_target(VectorXd::Ones(1), MatrixXd::Identity(1, 1));
  const Target scored = over_scores({map}, normal);
  VectorXd gradient, unused;
  const auto at = [&](double score) { return scored(VectorXd::Constant(1, score), unused); };
  double area = 0;
  for (int i = -5000; i < 1000; ++i) area += 0.01 * std::exp(-at(0.01 * i));
  CHECK(area == near(std::sqrt(2 * std::numbers::pi), 1e-6));
  for (const double score : {-6.0, -3.4, 0.2, 3.3, 5.0}) {
    scored(VectorXd::Constant(1, score), gradient);
    CHECK(gradient[0] == near((at(score + 1e-5) - at(score - 1e-5)) / 2e-5, 1e-6));
  }
}

TEST_CASE("with a quantile map, a chain gives a long flat its share, and goes on after packing") {
  // A standard normal, and a tenth of the mass in a normal about -20 with an SD of 10.
  const Target target = [](const VectorXd& x, VectorXd& gradient) {
    const double far = (x[0] + 20) / 10;
    const double peak = 0.9 * std::exp(-x[0] * x[0] / 2), flat = 0.01 * std::exp(-far * far / 2);
    gradient = VectorXd::Constant(1, (peak * x[0] + flat * far / 10) / (peak + flat));
    return -std::log(peak + flat);
  };
  const Minimum top = minimise(target, VectorXd::Zero(1));
  const auto run = [&](int iterations, int number) {
    return run_chain(target, top.x, top.covariance, {.iterations = iterations, .chain = number},
                     {quantile_map_by_profile(target, top, 0)});
  };
  // One such chain has a standard error of 0.014, so four have 0.007.
  double share = 0;
  for (int number = 0; number < 4; ++number)
    share += (run(20000, number).draws.array() < -10).cast<double>().mean() / 4;
  CHECK(share == Approx(0.1 * normal_cdf(1)).margin(0.025));
  const Chain resumed = continue_chain(target, unpacked_chain(packed(run(100, 0)), 1), {300, 200});
  CHECK(resumed.draws == run(200, 0).draws);
}

TEST_CASE("one long, steep trajectory does not outweigh the others in warm-up") {
  const auto state = [](double position, double gradient) {
    return ChainState{VectorXd::Constant(1, position), 0, VectorXd::Constant(1, gradient)};
  };
  PassedStates passed(100);
  for (int i = 0; i < 98; ++i) passed.add(std::vector(31, state(0, 1)));
  passed.add(std::vector(1023, state(1, 1)));
  passed.add(std::vector(31, state(0, 1000)));
  const auto [positions, gradients] = passed.ending_with(state(0, 1));
  CHECK(positions.mean() == Approx(1 / 99.0).margin(0.002));
  CHECK(gradients.maxCoeff() == 1);
}
