// Gradients are checked against finite differences, and values against the standard library or
// Eigen.

#include "helpers/gradients.hpp"
#include "support/elementary.hpp"

using namespace leeway;

TEST_CASE("exp, log and log-gamma over lanes are those of the standard library") {
  for (int i = -2400; i <= 2400; ++i) {
    const double x = 0.3127 * i, positive = std::exp(x / 1.1), small = std::exp(x / 30);
    CHECK(lanewise::exp(x)[0] == near(std::exp(x), 5e-16));
    CHECK(lanewise::log(positive)[0] == near(std::log(positive), 5e-16));
    CHECK(lanewise::log(1 + i * 1e-4)[1] == near(std::log(1 + i * 1e-4), 5e-16));
    CHECK(lanewise::log_gamma(small).value[2] ==
          Approx(std::lgamma(small)).epsilon(1e-14).margin(1e-13));
  }
  CHECK(lanewise::log_gamma(1.0).slope[0] == near(-std::numbers::egamma, 1e-12));
  CHECK(std::isnan(lanewise::log(-1.0)[0]));
  CHECK(std::isnan(lanewise::exp(std::nan(""))[0]));
}

TEST_CASE("arithmetic differentiates in every pairing of shapes") {
  using Shape = std::pair<int, int>;
  const auto a = GENERATE(Shape{7, 3}, Shape{7, 1}, Shape{1, 3}, Shape{1, 1});
  const auto b = GENERATE(Shape{7, 3}, Shape{7, 1}, Shape{1, 3}, Shape{1, 1});
  check_expression(42, [&](const Var& x) {
    const Var left = x.view(0, a.first, a.second), right = x.view(21, b.first, b.second);
    const int rows = std::max(a.first, b.first), cols = std::max(a.second, b.second);
    const Eigen::ArrayXXd L = left.value().replicate(rows / a.first, cols / a.second);
    const Eigen::ArrayXXd R = right.value().replicate(rows / b.first, cols / b.second);
    Var y = (left + right) * (left - right) + left * right / (right + 2.0) - left / right;
    CHECK(y.value().isApprox((L + R) * (L - R) + L * R / (R + 2) - L / R));
    return y;
  });
}

TEST_CASE("functions, sums and rearrangements differentiate") {
  const auto matrix = [](const Var& x) { return x.view(0, 5, 3); };
  const std::vector<std::function<Var(const Var&)>> expressions{
      [](const Var& x) { return exp(x) * log(x) + sqrt(x) - square(-x) + x * x; },
      [](const Var& x) { return logistic(x) + positive_part(x - 1.0) + log_gamma(3.0 * x); },
      [](const Var& x) { return sum(x) * mean(x) + sum_of_squares(x) + largest(x); },
      [&](const Var& x) { return column_sums(matrix(x)) * row_sums(matrix(x)); },
      [&](const Var& x) { return column_dots(matrix(x), x.view(3, 5)) + proportions(matrix(x)); },
      [&](const Var& x) { return matrix_product(matrix(x), x.view(2, 3, 4)); },
      [&](const Var& x) { return transpose(running_sums(matrix(x))); },
      [](const Var& x) {
        return pick(x, {3, 3, -1, 4, 5, 0}) * pool(x.view(0, 5), {1, 1, -1, 2, 5}, 6);
      },
      [&](const Var& x) {
        return pick_rows(columns(matrix(x), {2, 0, 1, 1}), {4, -1, 0});
      },
      [&](const Var& x) {
        return ad::stacked({ad::beside({matrix(x), x.view(1, 5)}), x.view(0, 1, 4)});
      },
      [](const Var& x) { return differences(x); }};
  check_expression(15, expressions.at(GENERATE(range(0, 11))));
}

TEST_CASE("sums and rearrangements have Eigen's values") {
  const Eigen::ArrayXXd A = scattered(15).reshaped(5, 3);
  CHECK(column_sums(Var(A)).value().isApprox(A.colwise().sum()));
  CHECK(proportions(Var(A)).value().isApprox(A.rowwise() / A.colwise().sum()));
  CHECK(matrix_product(Var(A), transpose(Var(A)))
            .value()
            .isApprox((A.matrix() * A.matrix().transpose()).array()));
  CHECK(running_sums(Var(A)).value().col(2).isApprox(A.rowwise().sum()));
  CHECK(pool(Var(A), ad::Positions(15, 1), 2).value().isApprox(Eigen::Array2d(0, A.sum())));
}

TEST_CASE("what depends on no input is computed once, and an unused input is known") {
  const Var used = Var::input(scattered(2)), unused = Var::input(scattered(1));
  CHECK_FALSE(exp(Var(scattered(3))).varies());
  const ad::Program program({used, unused}, {sum(used)});
  CHECK(program.uses(used));
  CHECK_FALSE(program.uses(unused));
}
