#include "advice/reference_points.hpp"

#include <vector>

#include "support/root.hpp"

namespace leeway {
namespace {

/// Zero, then F doubling up to the bound.
std::vector<double> search_grid(double bound) {
  std::vector<double> grid{0};
  for (int doublings = -7; std::ldexp(1, doublings) < bound; ++doublings) {
    grid.push_back(std::ldexp(1, doublings));
  }
  grid.push_back(bound);
  return grid;
}

/// df/dF by a central difference, or a forward one at zero, where f itself is zero.
template <class Function>
double slope_of(Function&& f, double F) {
  if (F == 0) return f(1e-10) / 1e-10;
  const double step = 1e-5 * F;
  return (f(F + step) - f(F - step)) / (2 * step);
}

/// The first F at which `f`, positive at zero, falls to zero.
template <class Function>
ReferenceF first_crossing(Function&& f, double bound, double tolerance) {
  Sample below{0, f(0)};
  if (!(below.value > 0)) return {0, true};
  for (const double F : search_grid(bound)) {
    const Sample sample{F, f(F)};
    if (sample.value <= 0) return {find_root(f, below, sample, tolerance), false};
    below = sample;
  }
  return {bound, true};
}

ReferenceF on_measure(Equilibrium& equilibrium, ReferenceF summed) {
  summed.F = equilibrium.measured(summed.summed);
  return summed;
}

}  // namespace

Msy find_msy(Equilibrium& equilibrium) {
  const auto yield = [&](double F) { return equilibrium.at(F).yield(); };
  const auto slope = [&](double F) { return slope_of(yield, F); };
  if (!(equilibrium.at(0).recruits > 0)) return {{0, true}, 0, 0};

  // A yield curve can have several peaks, so each one that the grid shows is refined.
  const std::vector<double> grid = search_grid(equilibrium.F_bound());
  std::vector<double> yields{0};
  while (yields.size() < grid.size() && yields.back() >= 0) {
    yields.push_back(yield(grid[yields.size()]));
  }
  Msy best;
  const auto consider = [&](ReferenceF rate) {
    const Equilibrium::State state = equilibrium.at(rate.F);
    if (state.yield() > best.yield) best = {rate, state.yield(), state.biomass()};
  };
  for (std::size_t i = 0; i < yields.size(); ++i) {
    const bool last = i + 1 == yields.size();
    if ((i > 0 && yields[i] < yields[i - 1]) || (!last && yields[i] <= yields[i + 1])) continue;
    const Sample here{grid[i], slope(grid[i])};
    if (last && here.value >= 0) {
      consider({grid[i], true});
      continue;
    }
    // Move the neighbour on the uphill side closer until the slope changes sign between the two.
    Sample beside{grid[here.value > 0 || i == 0 ? i + 1 : i - 1], 0};
    for (int halving = 0; halving < 40; ++halving, beside.x = (beside.x + here.x) / 2) {
      beside.value = slope(beside.x);
      if ((beside.value > 0) != (here.value > 0)) break;
    }
    const bool brackets = (beside.value > 0) != (here.value > 0);
    consider({brackets ? find_root(slope, beside, here, 1e-8) : here.x, false});
  }
  best.rate = on_measure(equilibrium, best.rate);
  return best;
}

ReferenceF find_F_at_spr(Equilibrium& equilibrium, double spr) {
  const double unfished = equilibrium.unfished_spawners_per_recruit();
  return on_measure(
      equilibrium,
      first_crossing(
          [&](double F) { return equilibrium.at(F).spawners_per_recruit / unfished - spr; },
          equilibrium.F_bound(), 1e-11));
}

ReferenceF find_summed_F(Equilibrium& equilibrium, double F) {
  ReferenceF found = first_crossing([&](double summed) { return F - equilibrium.measured(summed); },
                                    equilibrium.F_bound(), 1e-11);
  found.F = F;
  return found;
}

ReferenceF find_F01(Equilibrium& equilibrium) {
  const auto yield = [&](double F) { return equilibrium.at(F).yield_per_recruit; };
  const double at_zero = slope_of(yield, 0);
  return on_measure(equilibrium,
                    first_crossing([&](double F) { return slope_of(yield, F) / at_zero - 0.1; },
                                   equilibrium.F_bound(), 1e-8));
}

}  // namespace leeway
