#pragma once

#include "advice/equilibrium.hpp"

namespace leeway {

/// A fishing mortality, per year.
struct ReferenceF {
  double F = 0;           ///< on the stock's measure
  bool on_bound = false;  ///< the search ended at zero or at Equilibrium::F_bound
  double summed = F;      ///< over the fleets in the TAC
};

struct Msy {
  ReferenceF rate;
  double yield = 0;    ///< tonnes a year
  double biomass = 0;  ///< spawning biomass, tonnes
};

/// The maximum of equilibrium yield at the fleets' catch shares.
Msy find_msy(Equilibrium& equilibrium);

/// The F that leaves the share `spr` of unfished spawning biomass per recruit.
ReferenceF find_F_at_spr(Equilibrium& equilibrium, double spr);

/// The summed F whose equilibrium has this F on the stock's measure.
ReferenceF find_summed_F(Equilibrium& equilibrium, double F);

/// F0.1: where yield per recruit rises a tenth as fast with F as it does at F = 0.
ReferenceF find_F01(Equilibrium& equilibrium);

}  // namespace leeway
