#include <Eigen/LU>
#include <iterator>
#include <sstream>

#include "helpers/gradients.hpp"
#include "inference/mixed/mixed_fit.hpp"
#include "support/random.hpp"

using namespace leeway;
using namespace leeway::mixed;

namespace {

void add_place(Design& design, const Mesh& mesh, double x, double y, int first = 0) {
  for (const auto& corners : mesh.triangles) {
    Eigen::Matrix3d places;
    for (int i = 0; i < 3; ++i)
      places.col(i) << mesh.vertices[corners.at(i)][0], mesh.vertices[corners.at(i)][1], 1;
    const Eigen::Vector3d weights = places.inverse() * Eigen::Vector3d(x, y, 1);
    if (weights.minCoeff() < -1e-7) continue;
    for (int i = 0; i < 3; ++i) design.add(first + corners.at(i), weights[i]);
    return;
  }
  FAIL("no triangle holds " << x << ", " << y);
}

/// Three intercepts, a lasting field and a walk of two, on four squares.
MixedModel small_model(Family family) {
  MixedModel model;
  model.family = family;
  for (const double y : {0, 1, 2}) {
    for (const double x : {0, 1, 2}) model.mesh.vertices.push_back({x, y});
  }
  for (const int corner : {0, 1, 3, 4}) {
    model.mesh.triangles.push_back({corner, corner + 1, corner + 4});
    model.mesh.triangles.push_back({corner, corner + 4, corner + 3});
  }
  model.effects = {
      {Effect::Kind::intercepts, 3}, {Effect::Kind::fields, 1}, {Effect::Kind::walk, 2}};
  model.first_coefficients = {0.2, -0.1};
  Random random(1, 0);
  for (int i = 0; i < 40; ++i) {
    const double x = 2 * random.uniform(), y = 2 * random.uniform(),
                 value = std::exp(random.normal());
    const double some = value > 0.8 ? value : 0;
    model.y.push_back(family == Family::binomial  ? std::min(2 * some, 1.0)
                      : family == Family::tweedie ? some
                                                  : value);
    model.offset.push_back(0.1 * random.normal());
    model.predictors.fixed.add(0);
    model.predictors.fixed.add(1, x);
    model.predictors.random.add(i % 3);
    add_place(model.predictors.random, model.mesh, x, y, 3);
    add_place(model.predictors.random, model.mesh, x, y, 12 + 9 * (i % 2));
    model.predictors.end_row();
  }
  return model;
}

std::vector<std::vector<double>> numbers_in(const Files& files, const std::string& name) {
  std::string text = find_file(files, name)->bytes;
  std::replace(text.begin(), text.end(), ',', ' ');
  std::istringstream lines(text.substr(text.find('\n') + 1));
  std::vector<std::vector<double>> rows;
  for (std::string line; std::getline(lines, line);) {
    std::istringstream cells(line);
    rows.emplace_back(std::istream_iterator<double>(cells), std::istream_iterator<double>());
  }
  return rows;
}

}  // namespace

TEST_CASE("a sparse factor gives the dense determinant, and the dense inverse on its pattern") {
  constexpr int kSize = 12;
  Pattern pattern(kSize);
  Eigen::MatrixXd dense = 5 * Eigen::MatrixXd::Identity(kSize, kSize);
  for (int i = 1; i < kSize; ++i) {
    for (const int j : {i - 1, i * 7 % 5 % i}) {
      pattern.add(i, j);
      dense(i, j) = dense(j, i) = 0.5 * std::sin(i + j);
    }
  }
  SparseFactor factor(pattern);
  Eigen::VectorXd values(factor.slots());
  const auto each_slot = [&](auto visit) {
    for (int j = 0; j < kSize; ++j) {
      for (const int i : pattern.rows()[j]) visit(factor.slot(i, j), i, j);
    }
  };
  each_slot([&](int slot, int i, int j) { values[slot] = dense(i, j); });
  REQUIRE(factor.factorise(values));
  CHECK(factor.log_determinant() == near(std::log(dense.determinant()), 1e-12));
  const Eigen::MatrixXd inverse = dense.inverse();
  const Eigen::VectorXd own = factor.inverse_on_pattern();
  each_slot(
      [&](int slot, int i, int j) { CHECK(own[slot] == Approx(inverse(i, j)).margin(1e-13)); });
  CHECK_FALSE(factor.factorise(-values));
}

TEST_CASE("Laplace's approximation has the gradient of its value, in every family") {
  const MixedModel model =
      small_model(GENERATE(Family::binomial, Family::gamma, Family::lognormal, Family::tweedie));
  Laplace laplace(model);
  const Eigen::VectorXd x = laplace.start();
  Eigen::VectorXd gradient, unused;
  laplace.evaluate(x, gradient);
  for (int i = 0; i < x.size(); ++i) {
    const Eigen::VectorXd step = 1e-3 * Eigen::VectorXd::Unit(x.size(), i);
    const double above = laplace.evaluate(x + step, unused),
                 below = laplace.evaluate(x - step, unused);
    INFO("element " << i);
    CHECK(gradient[i] == Approx((above - below) / 2e-3).epsilon(1e-4).margin(1e-4));
  }
}

TEST_CASE("a Tweedie field of Pacific cod has the range that sdmTMB's tests require") {
  const auto files = reference_data("samples");
  if (!files) return;
  MixedModel model;
  model.family = Family::tweedie;
  for (const auto& row : numbers_in(*files, "cod-mesh-vertices.csv"))
    model.mesh.vertices.push_back({row[1], row[2]});
  for (const auto& row : numbers_in(*files, "cod-mesh-triangles.csv")) {
    const auto corner = [&](int i) { return static_cast<int>(row[i]) - 1; };
    model.mesh.triangles.push_back({corner(0), corner(1), corner(2)});
  }
  model.effects = {{Effect::Kind::fields, 1}};
  model.first_coefficients = {3.5};
  model.first_range = 50;
  for (const auto& row : numbers_in(*files, "cod-tows.csv")) {
    model.y.push_back(row[4]);
    model.offset.push_back(0);
    model.predictors.fixed.add(0);
    add_place(model.predictors.random, model.mesh, row[1], row[2]);
    model.predictors.end_row();
  }
  const MixedFit fit(model, [](double) {});
  CHECK(fit.objective() == Approx(3023.736).margin(0.002));
  CHECK(std::exp(fit.at().theta()[1]) == Approx(33.23).margin(0.01));
  CHECK(tweedie_power(fit.at().psi()) == near(1.58983, 1e-4));
}
