#pragma once

namespace leeway {

/// Where the spread of the draws comes from.
struct Uncertainty {
  enum class Kind {
    sample,   ///< a chain or a bootstrap
    hessian,  ///< a lognormal approximation about the estimate, from its standard errors
    stated,   ///< the estimate, scaled by a lognormal factor with the user's CV
    none,     ///< the estimate alone
  };
  Kind kind = Kind::sample;
  double cv = 0;            ///< of current biomass, for the two approximations
  bool correlated = false;  ///< the Hessian's correlations were at hand
};

}  // namespace leeway
