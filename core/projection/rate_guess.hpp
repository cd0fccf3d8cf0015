#pragma once

#include "projection/draw_block.hpp"
#include "projection/weighted_sums.hpp"

namespace leeway {

/// By group, the routes that lead to it, numbered as in destinations(). Those that no fish ever
/// takes are left out.
using Routes = std::vector<std::vector<int>>;
Routes routes_of(const Assessment& assessment);

/// A close guess at the rate with which one unit takes a catch, in a year of any structure under
/// Baranov removals. It spares all but one of the passes through the seasons.
///
/// At a few rates, it holds the year's Y from one fish in each cell and from one settler in each
/// group. Weighted sums of those give the stock's Y at those rates, and 1 / Y is so nearly straight
/// that a polynomial through them is right to about a millionth.
class RateGuess {
 public:
  RateGuess(const Assessment& assessment, const Routes& routes, const YearLanes& biology);

  /// `N` is by cell at the start of the year, and `settlers` by group those that come after the
  /// first season. Where the rate is beyond those that it holds, it is no less than `last`.
  Lanes rate_for(const Lanes& tac, std::span<const Lanes> N, std::span<const Lanes> settlers,
                 const Lanes& last, std::vector<Floats>& scratch);

 private:
  static constexpr int kRates = 6;

  Floats unit_;  ///< the rate whose mortality over the year is at most 1
  WeightedSums<Floats, Exactly<kRates>> Y_;  ///< by rate; and by cell, and then by group
};

}  // namespace leeway
