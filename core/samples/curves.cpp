#include "samples/curves.hpp"

#include <algorithm>

#include "inference/operations.hpp"
#include "inference/regression.hpp"

namespace leeway::samples {
namespace {

using Eigen::ArrayXd;
using Eigen::VectorXd;

constexpr double kTrimmedAt = 3;

VectorXd listed(std::initializer_list<double> values) {
  return VectorXd::Map(values.begin(), std::ssize(values));
}

LeastSquares line_on(const ArrayXd& x) {
  Eigen::MatrixXd X = Eigen::MatrixXd::Ones(x.size(), 2);
  X.col(1) = x;
  return LeastSquares(X);
}

/// The x whose z are not outliers.
ArrayXd trimmed(const ArrayXd& x, const ArrayXd& z) {
  std::vector<double> kept;
  for (int i = 0; i < x.size(); ++i) {
    if (!(std::abs(z[i]) >= kTrimmedAt)) kept.push_back(x[i]);
  }
  return ArrayXd::Map(kept.data(), std::ssize(kept));
}

/// A name that starts with "ln " is of a parameter that was estimated as its log. One whose error
/// is several times itself is not settled.
std::optional<Curve> curve_of(std::string name, Curve::Shape shape, double fish,
                              const Estimated& fit, const std::vector<std::string>& names) {
  if (fit.covariance.size() == 0) return std::nullopt;
  Curve curve{std::move(name), shape, static_cast<int>(fish), {}};
  for (int i = 0; i < fit.x.size(); ++i) {
    const double x = fit.x[i], se = std::sqrt(fit.covariance(i, i));
    const bool is_log = names[i].starts_with("ln ");
    if (!std::isfinite(x + se) || (is_log && (se > 3 || std::abs(x) > 30))) return std::nullopt;
    curve.parameters.push_back(
        is_log ? Curve::Parameter{names[i].substr(3), std::exp(x), se * std::exp(x)}
               : Curve::Parameter{names[i], x, se});
  }
  return curve;
}

Var element(const Var& x, int i) { return x.view(i, 1); }

/// x holds ln Linf, ln k and t0.
Var bertalanffy(const Var& x, const ArrayXd& age) {
  return exp(element(x, 0)) * (1.0 - exp(exp(element(x, 1)) * (element(x, 2) - age)));
}

/// At any k the curve is a straight line in exp(-k age), so the best of a range of k is the start.
std::optional<VectorXd> first_growth(const ArrayXd& age, const ArrayXd& length) {
  if (age.size() < 5) return std::nullopt;
  const double youngest = age.minCoeff(), span = age.maxCoeff() - youngest;
  std::optional<VectorXd> best;
  double least = 0;
  for (int step = -3; step <= 5 && span > 0; ++step) {
    const double k = std::ldexp(1 / span, step);
    const LeastSquares line = line_on((k * (youngest - age)).exp());
    if (!line.is_determined()) continue;
    const VectorXd b = line.coefficients(length);
    const double squares = line.residuals(length).square().sum();
    if (!(b[0] > 0 && b[1] < 0) || (best && squares >= least)) continue;
    least = squares;
    best = listed(
        {std::log(b[0]), std::log(k), youngest + std::min(std::log(-b[1] / b[0]) / k, -0.1)});
  }
  return best;
}

/// The midpoint and ln sd, if mature and immature fish overlap. Without that the ogive is a step.
std::optional<VectorXd> first_ogive(const Staged& staged) {
  const ArrayXd immature = staged.fish - staged.mature;
  if (!(staged.mature.sum() > 0 && immature.sum() > 0)) return std::nullopt;
  const double first = (staged.mature > 0).select(staged.at, 1e300).minCoeff();
  const double last = (immature > 0).select(staged.at, -1e300).maxCoeff();
  if (last <= first) return std::nullopt;
  const ArrayXd p = staged.mature / staged.fish;
  double midpoint = staged.at[0];  // the area above a rising ogive is the distance to its midpoint
  for (int i = 1; i < p.size(); ++i)
    midpoint += (staged.at[i] - staged.at[i - 1]) * (1 - (p[i] + p[i - 1]) / 2);
  return listed({midpoint, std::log((last - first) / 6)});
}

}  // namespace

double Curve::at(double x) const {
  const double a = parameters[0].value, b = parameters[1].value;
  switch (shape) {
    case Shape::power: return std::exp(a) * std::pow(x, b);
    case Shape::bertalanffy: return -a * std::expm1(-b * (x - parameters[2].value));
    case Shape::logistic: return 1 / (1 + std::exp((a - x) / b));
    case Shape::half_gaussian: break;
  }
  return x < a ? std::exp(-(x - a) * (x - a) / b) : 1;
}

std::optional<Curve> weight_by_squares(const ArrayXd& length, const ArrayXd& weight, bool trims) {
  const auto n = static_cast<double>(length.size());
  const LeastSquares line = line_on(length.log());
  if (n < 4 || !line.is_determined()) return std::nullopt;
  const VectorXd y = weight.log();
  const ArrayXd residuals = line.residuals(y);
  const double variance = residuals.square().sum() / (n - 2);
  if (!trims) {
    return curve_of("weight-untrimmed", Curve::Shape::power, n,
                    {line.coefficients(y), variance * line.unscaled_covariance(), {}},
                    {"log_a", "b"});
  }
  const ArrayXd z = residuals / (variance * (1 - line.leverages())).sqrt();
  std::optional<Curve> curve = weight_by_squares(trimmed(length, z), trimmed(weight, z), false);
  if (curve) curve->name = "weight-trimmed";
  return curve;
}

std::optional<Curve> weight_by_student(const ArrayXd& length, const ArrayXd& weight) {
  const std::optional<Curve> plain = weight_by_squares(length, weight, false);
  if (!plain) return std::nullopt;
  const ArrayXd x = length.log(), y = weight.log();
  const double log_a = plain->parameters[0].value, b = plain->parameters[1].value;
  const auto n = static_cast<double>(x.size());
  const Estimated fit = by_likelihood(
      [&](const Var& p) {
        const Var z = (y - element(p, 0) - element(p, 1) * x) * exp(-element(p, 2));
        return n * element(p, 2) + 2 * sum(log(1.0 + square(z) / 3));
      },
      listed({log_a, b, std::log((y - log_a - b * x).abs().mean())}));
  return curve_of("weight-student", Curve::Shape::power, n, fit, {"log_a", "b", "ln sigma"});
}

std::optional<Curve> growth_by_squares(const ArrayXd& age, const ArrayXd& length, bool trims) {
  const std::optional<VectorXd> start = first_growth(age, length);
  if (!start) return std::nullopt;
  const auto n = static_cast<double>(age.size());
  const Estimated fit =
      by_least_squares([&](const Var& x) { return length - bertalanffy(x, age); }, *start);
  if (!trims)
    return curve_of("growth-untrimmed", Curve::Shape::bertalanffy, n, fit,
                    {"ln Linf", "ln k", "t0"});
  const ArrayXd z = fit.residuals / std::sqrt(fit.residuals.square().sum() / (n - 3));
  std::optional<Curve> curve = growth_by_squares(trimmed(age, z), trimmed(length, z), false);
  if (curve) curve->name = "growth-trimmed";
  return curve;
}

std::optional<Curve> growth_by_lognormal(const ArrayXd& age, const ArrayXd& length) {
  const std::optional<VectorXd> start = first_growth(age, length);
  if (!start) return std::nullopt;
  const auto n = static_cast<double>(age.size());
  const Estimated fit = by_likelihood(
      [&](const Var& x) {
        const Var variance = exp(2 * element(x, 3));
        const Var errors = length.log() - log(bertalanffy(x, age)) + variance / 2;
        return n * element(x, 3) + sum_of_squares(errors) / (2 * variance);
      },
      listed({(*start)[0], (*start)[1], (*start)[2], std::log(0.15)}));
  return curve_of("growth-lognormal", Curve::Shape::bertalanffy, n, fit,
                  {"ln Linf", "ln k", "t0", "ln sigma"});
}

std::optional<Curve> maturity_by_binomial(const Staged& staged, const std::string& of) {
  const std::optional<VectorXd> start = first_ogive(staged);
  if (!start) return std::nullopt;
  const Estimated fit = by_likelihood(
      [&](const Var& x) {
        // ln(1 + exp(z)), in a form that cannot overflow.
        const Var z = (staged.at - element(x, 0)) * exp(-element(x, 1)), above = positive_part(z);
        return sum(staged.fish * (above + log(1.0 + exp(z - 2 * above))) - staged.mature * z);
      },
      *start);
  return curve_of("maturity-" + of + "-binomial", Curve::Shape::logistic, staged.fish.sum(), fit,
                  {of.substr(0, 1) + "50", "ln sd"});
}

std::optional<Curve> maturity_by_squares(const Staged& staged, Curve::Shape shape) {
  const std::optional<Curve> guide = maturity_by_binomial(staged, "age");
  if (!guide) return std::nullopt;
  const double a50 = guide->parameters[0].value, sd = guide->parameters[1].value;
  const ArrayXd p = staged.mature / staged.fish;
  if (shape == Curve::Shape::logistic) {
    const Estimated fit = by_least_squares(
        [&](const Var& x) {
          return p - logistic((staged.at - element(x, 0)) * exp(-element(x, 1)));
        },
        listed({a50, std::log(sd)}));
    return curve_of("maturity-age-squares", shape, staged.fish.sum(), fit, {"a50", "ln sd"});
  }
  const Estimated fit = by_least_squares(
      [&](const Var& x) {
        return p - exp(-square(positive_part(element(x, 0) - staged.at)) * exp(-element(x, 1)));
      },
      listed({a50 + 2.5 * sd, std::log(9 * sd * sd)}));
  return curve_of("maturity-age-half-gaussian", shape, staged.fish.sum(), fit, {"mu", "ln v"});
}

}  // namespace leeway::samples
