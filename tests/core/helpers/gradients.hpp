#pragma once

#include "helpers/testing.hpp"
#include "inference/operations.hpp"

/// Checks a program's gradient at x against central differences of its value. `stride` passes over
/// elements of a long x.
inline void check_gradient(const leeway::ad::Program& program, const leeway::Var& output,
                           Eigen::VectorXd x, double tolerance = 1e-6, int stride = 1) {
  Eigen::VectorXd gradient, again;
  program.evaluate(x);
  program.differentiate(output, 0, gradient);
  program.differentiate(output, 0, again);
  CHECK(again == gradient);  // nothing is left over from the first sweep
  const double size = std::abs(output.scalar());
  for (int i = 0; i < x.size(); i += stride) {
    const double centre = x[i], step = 1e-6 * std::max(std::abs(centre), 1.0);
    const auto at = [&](double offset) {
      x[i] = centre + offset;
      program.evaluate(x);
      return output.scalar();
    };
    const double slope = (at(step) - at(-step)) / (2 * step);
    x[i] = centre;
    INFO("element " << i);
    CHECK(gradient[i] == Approx(slope).epsilon(tolerance).margin(1e-14 * size / step + 1e-9));
  }
}

/// Values from 0.5 to 1.5 that follow no pattern.
inline Eigen::ArrayXd scattered(int count) {
  return 1 + 0.5 * (Eigen::ArrayXd::LinSpaced(count, 1, count).square() * 0.7).sin();
}

/// Likewise for an expression in one input, whose elements are summed with scattered weights.
inline void check_expression(int size, const std::function<leeway::Var(const leeway::Var&)>& of) {
  const leeway::Var x = leeway::Var::input(scattered(size)), y = of(x);
  const leeway::Var output = column_dots(y.view(0, y.size()), scattered(y.size()));
  check_gradient(leeway::ad::Program({x}, {output}), output, scattered(size));
}
