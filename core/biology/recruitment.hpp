#pragma once

#include <cmath>

namespace leeway {

/// The three after `mean` are only projected, never fitted (biology/any_curve.hpp). With `none`
/// there is no R0 either, and recruits come from elsewhere (assessment/recruit_source.hpp).
enum class RecruitmentCurve { beverton_holt, ricker, mean, flat_top, survival, ricker_power, none };

/// A stock-recruit curve by steepness. `Number` is a double, or several draws side by side.
template <class Number>
struct StockRecruit {
  RecruitmentCurve curve = RecruitmentCurve::beverton_holt;
  Number R0{};  ///< unfished recruits of both sexes, thousands
  Number h{};   ///< steepness: the share of R0 that 0.2 B0 produces
  Number B0{};  ///< unfished spawning biomass, tonnes

  /// Expected recruits from spawning biomass B. With d = B / B0:
  ///   Beverton-Holt  R0 4 h d / (1 - h + (5h - 1) d)
  ///   Ricker         R0 d exp(1.25 ln(5h) (1 - d))
  ///   mean           R0
  Number recruits(const Number& B) const {
    using std::exp;
    using std::log;
    if (curve == RecruitmentCurve::mean) return R0;
    if (curve == RecruitmentCurve::ricker) {
      const Number d = B / B0;
      return R0 * d * exp(1.25 * log(5.0 * h) * (1.0 - d));
    }
    constexpr double kNotZero = 1e-300;  // h = 1 with B = 0 would be 0 / 0
    return 4.0 * h * R0 * B / ((1.0 - h) * B0 + (5.0 * h - 1.0) * B + kNotZero);
  }

  /// The recruits R that replace themselves, R = recruits(R phi), when each gives `phi` of
  /// spawning biomass. It is negative where the stock cannot replace itself.
  Number equilibrium_recruits(const Number& phi) const {
    using std::log;
    if (curve == RecruitmentCurve::mean) return R0;
    const Number spr = phi * R0 / B0;
    if (curve == RecruitmentCurve::ricker) {
      return R0 * (1.0 + log(spr) / (1.25 * log(5.0 * h))) / spr;
    }
    return R0 * (4.0 * h - (1.0 - h) / spr) / (5.0 * h - 1.0);
  }
};

}  // namespace leeway
