#pragma once

#include <map>
#include <optional>
#include <vector>

#include "advice/metric.hpp"
#include "advice/reference_points.hpp"
#include "projection/projector.hpp"

namespace leeway {

/// The full rate of a harvest rule, as in HarvestRule.
struct RuleRate {
  Eigen::ArrayXd by_draw;
  bool on_measure;
};

/// An assessment that is open for questions: its engine, and its reference points by draw,
/// which are computed when first asked for and then kept.
class Advisor {
 public:
  /// The assessment must be valid, and must outlive the advisor unchanged.
  explicit Advisor(const Assessment& assessment);

  const Assessment& assessment() const { return assessment_; }

  /// The engine, under the assumptions set last.
  Projector& projector() { return uses_what_if_ ? *what_if_ : projector_; }

  /// Throws InputError if the assumptions do not suit the assessment.
  void assume(const Assumptions& assumptions);

  bool has_B0() const { return B0_.size() > 0; }
  /// Throws InputError for a stock that has none, as do B100 and both kinds of MSY.
  const Eigen::ArrayXd& B0() const;

  /// Unfished spawning biomass at mean recruitment over the policy's years. Without them it is the
  /// source's own, or else over all years; with no history, or under constant
  /// recruitment, that mean is R0.
  const Eigen::ArrayXd& B100();

  /// What the page shows biomass as a share of: B100% if its lines are shares of that, or else B0.
  const Eigen::ArrayXd& unfished() { return shows_B100_ ? B100() : B0(); }
  bool shows_B100() const { return shows_B100_; }

  /// A reference point that the stock was given as a value, such as "Blim".
  std::optional<double> given_point(std::string_view name) const;
  /// The rates that it has by name: Fsq, Fmsy and any others that are given.
  std::vector<std::string> named_rates() const;
  /// Whether Bmsy, or Fmsy, is given or can be computed.
  bool has_msy(Quantity quantity) const;

  /// The source's own, where the assessment has them; otherwise Leeway's.
  const std::vector<Msy>& msy();
  /// Leeway's: the peak of equilibrium yield, with the projection's biology and fleets.
  const std::vector<Msy>& own_msy();
  const std::vector<ReferenceF>& F_at_spr(double spr);
  const std::vector<ReferenceF>& F01();
  /// From a threshold of F. A reference point stands for the fishing that gives it in equilibrium,
  /// whose F on the stock's measure moves with the ages in the stock; a number is on that measure.
  RuleRate rule_rate(const std::string& text);
  /// u from F, both on the stock's measure.
  Eigen::ArrayXd harvest_rates(const Eigen::ArrayXd& F) const;

  /// True if some mortality precedes spawning, so that B in a year depends on that year's catch.
  bool spawns_late() const { return assessment_.spawns_late(); }

  /// True if the threshold is a projected year's value, which differs between strategies.
  bool is_projected(const Threshold& threshold) const;

  /// A threshold that is not projected, in each draw. Throws InputError, naming `place`, if it
  /// needs history that the assessment lacks.
  Eigen::ArrayXd threshold_by_draw(Quantity quantity, const Threshold& threshold,
                                   const std::string& place);

  /// Likewise from text such as 0.2B0.
  Eigen::ArrayXd threshold_by_draw(Quantity quantity, const std::string& text);

 private:
  Eigen::ArrayXd past_value(Quantity quantity, int year, const std::string& place) const;

  Eigen::ArrayXd named_point(std::string_view name, const std::string& place) const;

  const Assessment& assessment_;
  Projector projector_;
  std::unique_ptr<Projector> what_if_;
  bool uses_what_if_ = false;
  bool shows_B100_ = false;
  Eigen::ArrayXd B0_, B100_;
  std::vector<Msy> msy_, own_msy_;
  std::vector<ReferenceF> F01_;
  std::map<double, std::vector<ReferenceF>> F_at_spr_;
};

/// One number from each draw's result.
template <class Result, class Function>
Eigen::ArrayXd by_draw(const std::vector<Result>& results, Function value) {
  Eigen::ArrayXd values(results.size());
  for (std::size_t draw = 0; draw < results.size(); ++draw) {
    values[static_cast<Eigen::Index>(draw)] = value(results[draw]);
  }
  return values;
}

}  // namespace leeway
