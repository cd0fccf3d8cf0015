#include "inference/prior.hpp"

#include <numbers>

namespace leeway {

std::vector<std::string> prior_family_names() {
  return {"uniform", "normal", "lognormal", "beta", "gamma"};
}

std::string fault_of(const Prior& prior, const Bounds& bounds) {
  using Family = Prior::Family;
  if (!(bounds.lower < bounds.upper)) return "its lower bound is not below its upper bound";
  if (prior.family == Family::uniform) return "";
  const std::string its = "its " + prior_family_names()[static_cast<int>(prior.family)] + " prior ";
  const bool has_shape = prior.family == Family::beta || prior.family == Family::gamma;
  if (!(prior.b > 0) || (has_shape && !(prior.a > 0))) {
    return its + (has_shape ? "needs two numbers above 0" : "needs an SD above 0");
  }
  if (prior.family == Family::beta && std::isinf(bounds.upper - bounds.lower)) {
    return its + "needs two bounds";
  }
  if ((prior.family == Family::lognormal || prior.family == Family::gamma) && bounds.lower < 0) {
    return its + "needs a lower bound of 0 or more";
  }
  return "";
}

double log_normaliser(const Prior& prior, const Bounds& bounds) {
  const double log_width = std::log(bounds.upper - bounds.lower);
  switch (prior.family) {
    case Prior::Family::uniform: return log_width;
    case Prior::Family::beta:
      return std::lgamma(prior.a) + std::lgamma(prior.b) - std::lgamma(prior.a + prior.b) +
             (prior.a + prior.b - 1) * log_width;
    case Prior::Family::gamma: return std::lgamma(prior.a) - prior.a * std::log(prior.b);
    default: return 0.5 * std::log(2 * std::numbers::pi) + std::log(prior.b);
  }
}

}  // namespace leeway
