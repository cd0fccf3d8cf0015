#pragma once

#include <Eigen/Core>
#include <optional>
#include <string>
#include <vector>

// Each report's estimators of weight, growth and maturity (docs/preparing.md). Lengths are in cm,
// weights in kg and ages in years.

namespace leeway::samples {

struct Curve {
  enum class Shape {
    power,          ///< W = exp(log_a) L^b
    bertalanffy,    ///< L = Linf (1 - exp(-k (age - t0)))
    logistic,       ///< 1 / (1 + exp(-(x - midpoint) / sd))
    half_gaussian,  ///< exp(-(age - mu)^2 / v) up to mu, and 1 above
  };
  struct Parameter {
    std::string name;
    double value, se;
  };

  double at(double x) const;

  std::string name;
  Shape shape;
  int n;                              ///< the fish that it rests on
  std::vector<Parameter> parameters;  ///< those of its shape, in that order, and then any SD
};

// Each gives nothing if the fish do not settle its parameters.

/// Least squares on logs. With `trims`, fish whose standardised residual is 3 or more in size are
/// dropped, and it is fitted once more.
std::optional<Curve> weight_by_squares(const Eigen::ArrayXd& length, const Eigen::ArrayXd& weight,
                                       bool trims);
/// Errors of ln W are sigma times Student's t with 3 degrees of freedom.
std::optional<Curve> weight_by_student(const Eigen::ArrayXd& length, const Eigen::ArrayXd& weight);

/// Least squares, trimmed likewise at 3 residual SDs.
std::optional<Curve> growth_by_squares(const Eigen::ArrayXd& age, const Eigen::ArrayXd& length,
                                       bool trims);
/// ln L is normal about ln(curve) - sigma^2 / 2, so that the curve is the mean length.
std::optional<Curve> growth_by_lognormal(const Eigen::ArrayXd& age, const Eigen::ArrayXd& length);

/// At each age or length, rising: the fish that were staged, and the mature ones among them.
struct Staged {
  Eigen::ArrayXd at, fish, mature;
};

/// Logistic regression. `of` is "age" or "length".
std::optional<Curve> maturity_by_binomial(const Staged& staged, const std::string& of);
/// Unweighted least squares on each age's proportion, for either shape.
std::optional<Curve> maturity_by_squares(const Staged& staged, Curve::Shape shape);

}  // namespace leeway::samples
