#include "advice/delay_difference.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/root.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

void require(const char* name, double value, bool holds, const char* range) {
  if (!holds) throw InputError(name, "it is " + show(value), std::string("Give a value ") + range);
}

}  // namespace

DelayDifference::DelayDifference(const Inputs& inputs) : in_(inputs) {
  require("M", in_.M, in_.M >= 1e-4 && in_.M <= 10, "from 0.0001 to 10");
  require("gamma", in_.gamma, std::abs(in_.gamma) <= 10, "from -10 to 10");
  require("phi", in_.phi, in_.phi > 1 && in_.phi <= 1e6, "above 1 and at most a million");
  require("B0", in_.B0, in_.B0 > 0 && in_.B0 <= 1e15, "above 0 and at most 1e15");
  require("the age of recruits", in_.recruit_age, in_.recruit_age >= 0, "of 0 or more");
  require("the weight of recruits", in_.recruit_weight, in_.recruit_weight > 0, "above 0");
  require("lambda", in_.lambda, in_.lambda >= 0, "of 0 or more");
  require("kappa", in_.kappa, in_.kappa >= 0 && in_.kappa <= 1, "from 0 to 1");
}

double DelayDifference::survival(double h) const { return std::exp(-in_.M) * (1 - h); }

/// W = ((1 - s) w + s lambda) / (1 - kappa s), with s the survival.
double DelayDifference::mean_weight(double h) const {
  const double s = survival(h);
  return ((1 - s) * in_.recruit_weight + s * in_.lambda) / (1 - in_.kappa * s);
}

/// rho = (1 - s) / ((1 - h) W)
double DelayDifference::recruits_per_spawner(double h) const {
  return (1 - survival(h)) / ((1 - h) * mean_weight(h));
}

/// R = rho (1 - (rho / alpha)^gamma) / (beta gamma), with alpha = phi rho(0) and beta =
/// (1 - phi^-gamma) / (gamma B0). At gamma = 0 both become logs.
DelayDifference::State DelayDifference::at(double h) const {
  require("the harvest rate", h, h >= 0 && h < 1, "from 0 to below 1");
  const auto fall = [&](double x) {
    return in_.gamma == 0 ? -std::log(x) : -std::expm1(in_.gamma * std::log(x)) / in_.gamma;
  };
  const double rho = recruits_per_spawner(h), spr = recruits_per_spawner(0) / rho, s = survival(h);
  const double R = std::max(rho * in_.B0 * fall(1 / (spr * in_.phi)) / fall(1 / in_.phi), 0.0);
  const double B = mean_weight(h) * R / (1 - s);
  return {h, -std::log1p(-h), h * B, B, R, mean_weight(h), in_.recruit_age + s / (1 - s), spr};
}

DelayDifference::State DelayDifference::at_spr(double spr) const {
  constexpr double kNearlyAll = 1 - 1e-12;
  require("the share of spawners per recruit", spr, spr >= 1e-6 && spr <= 1,
          "above 0 and at most 1");
  const auto gap = [&](double h) {
    return recruits_per_spawner(0) / recruits_per_spawner(h) - spr;
  };
  return at(find_root(gap, {kNearlyAll, gap(kNearlyAll)}, {0, gap(0)}, 1e-13));
}

DelayDifference::State DelayDifference::at_msy() const {
  // Catch is zero at both ends and has one peak, so the outer thirds can be cut away in turn.
  double low = 0, high = at_collapse().h;
  while (high - low > 1e-10) {
    const double third = (high - low) / 3;
    if (at(low + third).C < at(high - third).C) {
      low += third;
    } else {
      high -= third;
    }
  }
  return at((low + high) / 2);
}

}  // namespace leeway
