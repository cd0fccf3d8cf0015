#include "projection/rate_guess.hpp"

#include "assessment/draw_biology.hpp"
#include "projection/decay.hpp"

namespace leeway {
namespace {

/// In units of RateGuess::unit_, and closer together where most fishing is.
constexpr std::array<float, 6> kAtRates{0, 0.2F, 0.55F, 1.1F, 1.9F, 3};

/// What one fish is worth before the movement that ends a season, from what it is worth after it.
std::vector<Lanes> before_moving(const Assessment& a, const Routes& routes, const Lanes* movement,
                                 const std::vector<Lanes>& after) {
  const int ages = a.ages(), areas = a.area_count();
  std::vector<Lanes> before(after.size(), 0.0);
  for (int g = 0; g < std::ssize(routes); ++g) {
    for (const int route : routes[g]) {
      for (int age = 0; age < ages; ++age)
        before[route / areas * ages + age] += movement[route * ages + age] * after[g * ages + age];
    }
  }
  return before;
}

}  // namespace

Routes routes_of(const Assessment& a) {
  Routes routes(a.group_count());
  if (a.movement.empty()) return routes;
  const std::vector<int> ends = destinations(a);
  std::vector<bool> is_taken(ends.size());
  const Eigen::ArrayXXd& shares = a.movement.values();
  for (Eigen::Index i = 0; i < shares.size(); ++i) {
    if (shares(i) > 0) is_taken[i / a.ages() % ends.size()] = true;
  }
  for (int route = 0; route < std::ssize(ends); ++route) {
    const int end = ends[route];  // staying is always listed, so that no group is without a route
    if (end >= 0 && (is_taken[route] || end == route / a.area_count()))
      routes[end].push_back(route);
  }
  return routes;
}

/// Backwards through the seasons: y = w v (1 - S) / Z + S times the next season's y.
RateGuess::RateGuess(const Assessment& a, const Routes& routes, const YearLanes& biology) {
  const int cells = a.cells(), groups = a.group_count();
  const FleetLanes& fleet = biology.fleets[0];
  Lanes most = 1e-6;
  for (int c = 0; c < cells; ++c) {
    Lanes sum = 0.0;
    for (int season = 0; season < a.season_count(); ++season)
      sum += fleet.selectivity[season * cells + c];
    most = max(most, sum);
  }
  unit_ = narrowed(1.0 / most);
  Y_.resize(kRates, cells + groups);
  std::vector<Lanes> survival(cells);
  for (int row = 0; row < kRates; ++row) {
    const Lanes rate = widened(unit_ * kAtRates.at(row));
    std::vector<Lanes> y(cells, 0.0), settler(groups, 0.0);
    for (int season = a.season_count() - 1; season >= 0; --season) {
      const std::size_t first = static_cast<std::size_t>(season) * cells;
      if (!biology.movement.empty() && season + 1 < a.season_count())
        y = before_moving(a, routes, &biology.movement[first * a.area_count()], y);
      const std::span v = std::span(fleet.selectivity).subspan(first, cells);
      decay(biology.survival_apart().subspan(first, cells), rate, v, kAtRates.back(), survival);
      const Lanes *w = &fleet.selected_weight[first], *Z = &biology.Z_apart()[first];
      for (int c = 0; c < cells; ++c)
        y[c] = w[c] * (1.0 - survival[c]) / (Z[c] + rate * v[c]) + survival[c] * y[c];
      for (int g = 0; g < groups; ++g) {
        if (const Group group = a.group(g); group.settle_season == season)
          settler[g] = y[g * a.ages() + group.settle_age];
      }
    }
    Y_.set_row(row, [&](int i) {
      return flushed(narrowed(i < cells ? y[i] : settler[i - cells]), in_every_lane(1e-6));
    });
  }
}

Lanes RateGuess::rate_for(const Lanes& tac, std::span<const Lanes> N,
                          std::span<const Lanes> settlers, const Lanes& last,
                          std::vector<Floats>& scratch) {
  const auto few = held<Floats>(1e-12), one = held<Floats>(1);
  scratch.resize(N.size() + settlers.size());
  Floats* fish = scratch.data();
  for (const std::span<const Lanes> some : {N, settlers}) {
    for (const Lanes& number : some) *fish++ = max(narrowed(number), few);
  }
  Y_.compute(scratch);

  // In units of the rate, x = need(x). Newton's divided differences give that as a polynomial.
  std::array<Floats, kRates> need;
  const Floats wanted = narrowed(tac) / unit_;
  for (int j = 0; j < kRates; ++j) need[j] = min(wanted / max(Y_[j], few), held<Floats>(1e6));
  const Floats top = in_every_lane(kAtRates.back());
  const FloatMask is_beyond = need.back() > top;
  for (int order = 1; order < kRates; ++order) {
    for (int j = kRates - 1; j >= order; --j)
      need[j] = (need[j] - need[j - 1]) * (1 / (kAtRates[j] - kAtRates[j - order]));
  }
  Floats x = min(need[0] / max(one - need[1], held<Floats>(0.01)), top);
  for (int step = 0; step < 4; ++step) {
    Floats value = need.back(), slope{};
    for (int j = kRates - 2; j >= 0; --j) {
      const Floats from = x - kAtRates[j];
      slope = slope * from + value;
      value = value * from + need[j];
    }
    const Floats change = (value - x) / max(one - slope, held<Floats>(0.01));
    x = max(Floats{}, min(top, x + change));
    if (!any(~is_beyond & (magnitude(change) > 5e-3F))) break;
  }
  return select(widened(is_beyond), max(widened(top * unit_), last), widened(x * unit_));
}

}  // namespace leeway
