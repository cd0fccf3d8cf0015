#pragma once

namespace leeway {

/// The steady states of a delay-difference model with a general recruitment curve (Schnute and
/// Richards 1998), as Fargo and others (2000, Appendix B) use it. The harvest comes at the start of
/// the year, before spawning. Biomass and catch are in the unit of B0.
class DelayDifference {
 public:
  struct Inputs {
    double M;
    double gamma;  ///< the curve's shape: -1 is Beverton-Holt and 0 is Ricker
    double phi;    ///< recruits per spawner at the origin, over those when unfished
    double B0;
    double recruit_age;
    double recruit_weight;
    double lambda, kappa;  ///< next year's weight is lambda + kappa times this year's
  };

  struct State {
    double h;  ///< the harvest rate
    double F;  ///< -ln(1 - h)
    double C, B, R;
    double W;  ///< mean weight
    double mean_age;
    double spr;  ///< spawners per recruit, as a share of the unfished value
  };

  /// Throws InputError for a value outside its range.
  explicit DelayDifference(const Inputs& inputs);

  /// Past the rate at which the stock collapses, C, B and R are 0.
  State at(double h) const;

  State at_msy() const;
  State at_collapse() const { return at_spr(1 / in_.phi); }
  State at_spr(double spr) const;

 private:
  double survival(double h) const;
  double mean_weight(double h) const;
  double recruits_per_spawner(double h) const;

  Inputs in_;
};

}  // namespace leeway
