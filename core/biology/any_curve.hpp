#pragma once

#include <algorithm>
#include <cmath>

#include "biology/recruitment.hpp"
#include "support/lanes.hpp"

namespace leeway {

/// Every stock-recruit curve that can be projected: those that are also fitted, and three more.
/// `Number` is a double or Lanes.
template <class Number>
struct AnyCurve : StockRecruit<Number> {
  using Fitted = StockRecruit<Number>;
  using Fitted::B0;
  using Fitted::curve;
  using Fitted::h;
  using Fitted::R0;

  Number power{};   ///< p
  Number z_frac{};  ///< z: the share of unfished early mortality that is gone at a vanishing stock

  /// Expected recruits from spawning biomass B. With d = B / B0:
  ///   flat-top      Beverton-Holt, with d held to at most 1
  ///   survival      B exp(ln(B0 / R0) (z (1 - d^p) - 1)), where B is thousands of young
  ///   Ricker-power  R0 d exp(ln(5h) ((1 - d) / 0.8)^p), with d held to at most 1
  Number recruits(const Number& B) const {
    using std::exp, std::log, std::min;
    if (curve == RecruitmentCurve::survival)
      return B * exp(log(B0 / R0) * (z_frac * (1.0 - raised(B / B0, power)) - 1.0));
    if (curve == RecruitmentCurve::ricker_power) {
      const Number d = min(B / B0, Number(1.0));
      return R0 * d * exp(log(5.0 * h) * raised((1.0 - d) / 0.8, power));
    }
    return curve == RecruitmentCurve::flat_top ? Fitted::recruits(min(B, B0)) : Fitted::recruits(B);
  }

  /// The same times a year's `factor`. Under the survival curve, no more survive than are born.
  Number recruits(const Number& B, const Number& factor) const {
    using std::min;
    const Number R = recruits(B) * factor;
    return curve == RecruitmentCurve::survival ? min(R, B) : R;
  }

  /// As for the fitted curves: R = recruits(R phi), and negative where there is no such R.
  double equilibrium_recruits(double phi) const {
    const double spr = phi * R0 / B0;
    if (curve == RecruitmentCurve::survival) {
      const double raised_d = 1 - (1 - std::log(phi) / std::log(B0 / R0)) / z_frac;
      return R0 * (raised_d > 0 ? raised(raised_d, 1 / power) / spr : raised_d);
    }
    if (curve == RecruitmentCurve::ricker_power) {
      if (spr >= 1) return R0;
      return R0 * (1 - 0.8 * raised(-std::log(spr) / std::log(5 * h), 1 / power)) / spr;
    }
    const double R = Fitted::equilibrium_recruits(phi);
    return curve == RecruitmentCurve::flat_top ? std::min(R, R0) : R;
  }

 private:
  static Number raised(const Number& x, const Number& p) {
    using std::exp, std::log, std::max;
    return exp(p * log(max(x, Number(1e-300))));
  }
};

}  // namespace leeway
