#pragma once

#include "programs/ss3/at_age.hpp"

namespace leeway::ss3 {

/// Builds an Assessment's structure and biology from the report.
class Biology {
 public:
  /// Departures from the usual reading of the forecast's rows.
  struct Reading {
    bool takes_latest_M = false;  ///< the table of the last M computed, and not the last year's
    bool holds_fleets = false;    ///< later years' selectivities and weights are stale
  };

  /// `weights` is the run's wtatage file, or null. All must outlive this.
  Biology(const Report& report, const AtAge& at_age, const File* weights, Reading reading);

  /// The stock in the report's estimate from the start of `first`: its dimensions, N, biology
  /// through `last`, and fishing outside the TAC. Recruitment and the fleets' shares are left out.
  Assessment stock(int first, int last, bool with_weight);

  bool used_weights() const { return used_weights_; }
  /// After `stock`: whether B is in eggs, and whether it counts females alone.
  bool counts_eggs() const;
  bool counts_females() const { return at_age_.sexes() == 2 || female_share_ != 1; }

 private:
  struct FleetYear {
    Eigen::ArrayXd dead, dead_weight, landed_weight;  ///< by step; both weights times `dead`
  };

  void set_structure(Assessment& a) const;
  void set_numbers(Assessment& a) const;
  Eigen::ArrayXd M_in(int year) const;
  FleetYear fleet_in(int k, int year);
  Eigen::ArrayXd fecundity_in(int year, const Eigen::ArrayXd& earlier);
  Eigen::ArrayXd spawners_in(int year);
  Eigen::ArrayXd weight_in(int year);
  std::optional<Eigen::ArrayXd> listed_weights(int fleet, int year, int season) const;

  const Report& r_;
  const AtAge& at_age_;
  Reading reading_;
  std::optional<Lines> weights_;
  bool used_weights_ = false;
  double female_share_ = 1;
  Eigen::ArrayXd first_fecundity_;
};

/// An array from each year's values, without the last years that only repeat the one before.
DrawArray by_year(const std::vector<Eigen::ArrayXd>& years, double tolerance = 2e-5);

/// The fleets' and seasons' shares of F in that year, or else in the last before it with fishing.
Eigen::ArrayXd F_shares_in(const Report& report, int year);
/// Likewise the fleets' shares of the dead catch.
Eigen::ArrayXd catch_shares_in(const Report& report, int year);

}  // namespace leeway::ss3
