#include "advice/advisor.hpp"
#include "helpers/testing.hpp"

using namespace leeway;

namespace {

/// Every fish weighs 1 kg, spawns and is selected, so that per recruit there are 1 / (1 - exp(-Z))
/// fish and a yield of F / Z.
Assessment ageless_stock() {
  Assessment stock = tiny_stock();
  stock.weight = stock.maturity = fixed({1, 1});
  return stock;
}

}  // namespace

TEST_CASE("F0.1 and F at an SPR match their closed forms") {
  const Assessment stock = ageless_stock();
  Advisor advisor(stock);
  // The slope of F / Z is M / Z^2, which falls to a tenth where Z = sqrt(10) M.
  CHECK(advisor.F01()[0].F == near(0.2 * (std::sqrt(10) - 1), 1e-7));
  // SPR = (1 - exp(-M)) / (1 - exp(-Z))
  CHECK(advisor.F_at_spr(0.4)[0].F == near(-std::log(1 - (1 - std::exp(-0.2)) / 0.4) - 0.2, 1e-9));
  CHECK_FALSE(advisor.F_at_spr(0.4)[0].on_bound);
  CHECK(advisor.F_at_spr(0.1)[0].on_bound);  // recruits alone are 18% of unfished spawners
}

TEST_CASE("MSY matches its closed form under mid-year removals") {
  // With s = exp(-M) and x = 1 - s (1 - u), recruits are R0 (a - b x) and yield is
  // R0 (a - b x) (x - (1 - s)) / (x sqrt(s)), which peaks at x = sqrt(a (1 - s) / b).
  Assessment stock = ageless_stock();
  stock.conventions.removals = Removals::midyear;
  const double s = std::exp(-0.2);
  const double a = 3.2 / 3;
  const double b = 0.2 / 3 / (1 - s);
  const double x = std::sqrt(a * (1 - s) / b);
  const Msy msy = Advisor(stock).msy()[0];
  CHECK(1 - std::exp(-msy.rate.F) == near(1 - (1 - x) / s, 1e-7));
  CHECK(msy.yield == near(1000 * (a - b * x) * (x - (1 - s)) / (x * std::sqrt(s)), 1e-12));
  CHECK(msy.biomass == near(1000 * (a - b * x) / x, 1e-7));
  CHECK_FALSE(msy.rate.on_bound);

  stock.conventions.max_u = 0.3;
  const Msy capped = Advisor(stock).msy()[0];
  CHECK(capped.rate.on_bound);
  CHECK(1 - std::exp(-capped.rate.F) == near(0.3, 1e-12));
}

TEST_CASE("MSY is flagged where yield rises without end, or where there is none") {
  Assessment stock = ageless_stock();
  stock.conventions.recruitment = RecruitmentCurve::mean;
  CHECK(Advisor(stock).msy()[0].rate.on_bound);

  stock = ageless_stock();
  stock.B0 = fixed({1e6});  // far more than this biology gives, so it cannot replace itself
  const Msy none = Advisor(stock).msy()[0];
  CHECK(none.rate.on_bound);
  CHECK(none.yield == 0);
}

TEST_CASE("MSY is the maximum of equilibrium yield") {
  // In the listed stocks, Newton's method alone cannot divide a very high F among the fleets.
  const Assessment stock = random_stock(GENERATE(range(1U, 121U), 193U, 235U, 484U, 852U));
  CAPTURE(stock.seed);
  const Msy msy = Advisor(stock).msy()[0];
  Equilibrium equilibrium(stock, 0);
  double highest = 0;
  for (int step = 0; step < 120; ++step) {
    const double F = std::min(0.005 * std::pow(1.1, step), equilibrium.F_bound());
    const double yield = equilibrium.at(F).yield();
    if (yield < 0) break;
    highest = std::max(highest, yield);
  }
  CHECK(highest <= msy.yield * (1 + 1e-10));
  CHECK(highest > msy.yield * 0.98);
}

TEST_CASE("the engine settles where the equilibrium says it will") {
  // Two separate calculations of the division of F among fleets, and of everything else.
  const Assessment stock = unfished(random_stock(GENERATE(range(1U, 61U))));
  CAPTURE(stock.seed);
  Advisor advisor(stock);
  const double F = std::min(0.5 * advisor.msy()[0].rate.F, 0.25);
  const Trajectories out = advisor.projector().project(Strategy::constant_F(F), stock.year + 100);
  const Equilibrium::State state = Equilibrium(stock, 0).at(F);
  // What is left of the approach is bounded by a multiple of the last twenty years' movement.
  const auto last = out.B.row(0).tail(20);
  const double unsettled = 1e-9 + 3 * (last.maxCoeff() / last.minCoeff() - 1);
  CHECK(out.B(0, 100) == near(state.biomass(), std::min(unsettled, 0.1)));
  CHECK(out.taken(0, 100) == near(state.yield(), std::min(unsettled, 0.1)));
}
