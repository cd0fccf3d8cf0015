#pragma once

#include <cmath>
#include <limits>
#include <string>
#include <vector>

namespace leeway {

constexpr double kUnbounded = std::numeric_limits<double>::infinity();

struct Bounds {
  double lower = -kUnbounded;
  double upper = kUnbounded;
};

/// What is believed of a parameter before the data, within its bounds.
struct Prior {
  enum class Family {
    uniform,
    normal,     ///< mean a, SD b
    lognormal,  ///< its log has mean a and SD b
    beta,       ///< shapes a and b, stretched over the bounds
    gamma,      ///< shape a, rate b
  };

  Family family = Family::uniform;
  double a = 0;
  double b = 0;
};

/// In the order of Prior::Family.
std::vector<std::string> prior_family_names();

/// Why a prior cannot be used within these bounds, or nothing if it can.
std::string fault_of(const Prior& prior, const Bounds& bounds);

/// What turns the prior's penalty into minus its log density, when no bound cuts it short.
double log_normaliser(const Prior& prior, const Bounds& bounds);

/// Minus the log density at x, without the terms that do not depend on x.
template <class Number>
Number prior_penalty(const Prior& prior, const Bounds& bounds, const Number& x) {
  using std::log;
  const auto half_square = [&](const Number& y) -> Number {
    const Number z = (y - prior.a) / prior.b;
    return 0.5 * z * z;
  };
  switch (prior.family) {
    case Prior::Family::normal: return half_square(x);
    case Prior::Family::lognormal: return log(x) + half_square(log(x));
    case Prior::Family::beta:
      return (1 - prior.a) * log(x - bounds.lower) + (1 - prior.b) * log(bounds.upper - x);
    case Prior::Family::gamma: return prior.b * x + (1 - prior.a) * log(x);
    case Prior::Family::uniform: break;
  }
  return 0.0;
}

}  // namespace leeway
