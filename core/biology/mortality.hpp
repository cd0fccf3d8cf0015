#pragma once

#include <Eigen/Core>
#include <cmath>

// Arrays "by cell" hold every age of the first sex, then every age of the second.

namespace leeway {

/// How the catch leaves the population.
enum class Removals {
  baranov,  ///< all year, competing with M; the fishing rate is F, per year
  midyear,  ///< at once, after half of M; the fishing rate is u, a share of vulnerable biomass
};

/// F from a model's own fishing rate: F = -ln(1 - u).
inline double as_fishing_mortality(Removals removals, double rate) {
  return removals == Removals::baranov ? rate : -std::log1p(-rate);
}

/// u from a model's own fishing rate: u = 1 - exp(-F).
inline double as_harvest_rate(Removals removals, double rate) {
  return removals == Removals::midyear ? rate : -std::expm1(-rate);
}

/// A model's own fishing rate from F.
inline double as_fishing_rate(Removals removals, double F) {
  return removals == Removals::baranov ? F : -std::expm1(-F);
}

/// Fish alive at the start of each age, by cell, per recruit of that sex, in equilibrium:
/// l[0] = 1 and l[a+1] = l[a] S[a], with the plus group divided by 1 - S.
inline Eigen::ArrayXd survivorship(const Eigen::ArrayXd& survival, int ages) {
  Eigen::ArrayXd alive(survival.size());
  for (Eigen::Index first = 0; first < survival.size(); first += ages) {
    const Eigen::Index plus = first + ages - 1;
    alive[first] = 1;
    for (Eigen::Index c = first; c < plus; ++c) alive[c + 1] = alive[c] * survival[c];
    alive[plus] /= 1 - survival[plus];
  }
  return alive;
}

/// Next year's numbers by cell: N[a+1] = N[a] S[a], the plus group keeping its own survivors.
/// The youngest age of each sex is left at zero, for the recruits.
inline Eigen::ArrayXd survivors(const Eigen::ArrayXd& numbers, const Eigen::ArrayXd& survival,
                                int ages) {
  Eigen::ArrayXd next = Eigen::ArrayXd::Zero(numbers.size());
  for (Eigen::Index c = 0; c < numbers.size(); ++c) {
    next[(c + 1) % ages == 0 ? c : c + 1] += numbers[c] * survival[c];
  }
  return next;
}

}  // namespace leeway
