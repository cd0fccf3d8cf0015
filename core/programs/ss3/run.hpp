#pragma once

#include "biology/any_curve.hpp"
#include "programs/ss3/chain.hpp"

namespace leeway::ss3 {

/// A run's estimates by draw: the chain's, or else the report's as one draw.
struct Run {
  const Report& report;
  const AtAge& at_age;
  const Chain* chain;

  int draws() const { return chain != nullptr ? chain->count() : 1; }

  /// The chain's values of a parameter, or the report's one value where it was not estimated.
  Eigen::ArrayXd parameter(const std::string& label) const {
    const auto drawn = chain != nullptr ? chain->find({label}) : std::nullopt;
    return drawn ? *drawn : Eigen::ArrayXd::Constant(draws(), report.required(label));
  }

  /// The first of these derived quantities that it has, with labels in lower case.
  std::optional<Eigen::ArrayXd> derived(const std::vector<std::string>& labels) const {
    if (chain != nullptr) return chain->find(labels);
    const Report::Derived* found = report.derived(labels);
    return found != nullptr ? std::optional(single(found->value)) : std::nullopt;
  }

  Eigen::ArrayXd B0() const {
    return chain != nullptr ? chain->at("ssb_virgin") : single(report.B0);
  }
  Eigen::ArrayXd R0() const {
    return chain != nullptr ? chain->at("recr_virgin") : single(report.R0);
  }
  Eigen::ArrayXd B(int year) const {
    return chain != nullptr ? chain->at("ssb_" + std::to_string(year)) : single(report.in(year).B);
  }
  Eigen::ArrayXd R(int year) const {
    return chain != nullptr ? chain->at("recr_" + std::to_string(year)) : single(report.in(year).R);
  }

  static Eigen::ArrayXd single(double value) { return Eigen::ArrayXd::Constant(1, value); }
};

/// One value for each draw, as an Assessment holds it.
inline DrawArray each_draw(const Eigen::ArrayXd& values) { return DrawArray(values.transpose()); }

/// Makes the report's stock into the chain's: each draw's N and M, and fecundity where growth is
/// estimated.
void take_draws(const Run& run, Assessment& stock);

/// The stock-recruit curve, by draw.
void set_curve(const Run& run, Assessment& stock);

/// That of the report, even where there is a chain.
AnyCurve<double> estimated_curve(const Run& run, Assessment stock);

/// What the forecast expects of recruits, where that is not simply the curve, and how deviations
/// carry on. `states_mean` says that its settings replace the curve by a mean or a multiple of R0.
void set_future_recruitment(const Run& run, bool states_mean, Assessment& stock);

}  // namespace leeway::ss3
