#include "advice/plan.hpp"

#include "advice/outlook.hpp"
#include "helpers/testing.hpp"

using namespace leeway;

namespace {

/// What F takes from the tiny stock's `tonnes`, all of which are selected.
double catch_at(double F, double tonnes) {
  return tonnes * F / (F + 0.2) * (1 - std::exp(-F - 0.2));
}

/// Control points at 3,000 and 7,000 t, so that the four draws lie below, between and above.
RuleSettings rule(RuleShape shape = RuleShape::ramp) {
  RuleSettings settings;
  settings.shape = shape;
  settings.lower = "3000";
  settings.upper = "7000";
  settings.rate = "0.4";
  return settings;
}

Trajectories run(const Assessment& stock, const Plan& plan, int last_year,
                 const Assumptions& assumptions = {}) {
  Advisor advisor(stock);
  advisor.assume(assumptions);
  return project(advisor, plan, last_year).front();
}

}  // namespace

TEST_CASE("the ramp scales F, and 40-10 scales the catch") {
  const Trajectories ramp = run(four_draws(), Plan(rule()), 2020);
  const Trajectories forty_ten = run(four_draws(), Plan(rule(RuleShape::forty_ten)), 2020);
  const std::array shares{0.0, 0.25, 0.75, 1.0};
  for (int draw = 0; draw < 4; ++draw) {
    const double B = 2000.0 * (draw + 1);
    CHECK(ramp.rate(draw, 0) == near(0.4 * shares.at(draw), 1e-8));
    CHECK(ramp.closed(draw, 0) == (draw == 0 ? 1 : 0));
    CHECK(forty_ten.taken(draw, 0) ==
          near(catch_at(0.4, B + 1000) * shares.at(draw) * std::max(7000 / B, 1.0), 1e-8));
  }
}

TEST_CASE("a rule's TAC keeps to its floor, ceiling and limit on change") {
  RuleSettings limited = rule();
  limited.floor = 100;
  limited.ceiling = 2000;
  const Trajectories bounded = run(four_draws(), Plan(limited), 2020);
  CHECK(bounded.taken(0, 0) == 100);
  CHECK(bounded.taken(1, 0) == near(catch_at(0.1, 5000), 1e-8));
  CHECK(bounded.taken(3, 0) == 2000);

  Assessment stock = four_draws();
  stock.management.current_tac = 1000;
  limited = rule();
  limited.max_change = 0.1;
  const Trajectories gradual = run(stock, Plan(limited), 2021);
  CHECK(gradual.taken(1, 0) == near(900, 1e-12));
  CHECK(gradual.taken(3, 0) == near(1100, 1e-12));
  CHECK(gradual.taken(3, 1) == near(1210, 1e-12));
  CHECK(gradual.taken(0, 0) == 0);  // a closure is not phased in
  CHECK(gradual.taken(0, 1) > 0);   // and does not hold the fishery at zero afterwards

  limited.floor = 5;
  limited.ceiling = 4;
  CHECK_THROWS_WITH(run(stock, Plan(limited), 2021), Contains("refuse.floor"));
}

TEST_CASE("a rule that is always at its full rate is a constant F") {
  const Assessment stock = random_stock(GENERATE(range(1U, 41U)));
  CAPTURE(stock.seed);
  RuleSettings always = rule();
  always.lower = always.upper = "0";
  always.rate = "0.25";
  const Trajectories by_rule = run(stock, Plan(always), 2028);
  CHECK((by_rule.B / run(stock, Strategy::constant_F(0.25), 2028).B - 1).abs().maxCoeff() < 1e-7);
  CHECK(by_rule.fell_short.sum() == 0);

  // Fishing at the reference rate is not fishing above it.
  Advisor advisor(stock);
  const Plan plan(always);
  const std::array columns{Column{parse_metric("any(F>0.25)"), 2028}};
  CHECK(decision_table(advisor, {&plan, 1}, columns)[0][0].probability.value == 0);
}

TEST_CASE("a plan's measures, by hand") {
  const Assessment stock = four_draws();
  Advisor advisor(stock);
  const Outlook phased =
      outlook(advisor, {Strategy::catch_by_year({300, 100, 0, 999}), {}, 2023, 2030});
  CHECK(phased.mean_catch == near(400.0 / 3, 1e-12));  // the catches of 2020 to 2022
  CHECK(phased.catch_variability == near(150 / (400.0 / 3), 1e-12));
  CHECK(phased.closure == 1);
  CHECK(outlook(advisor, {Plan(rule()), {}, 2021, 2030}).closure == 0.25);

  // 0.4 B0 is 3,613 t, which only the first draw is below, and 0.2 B0 is 1,807 t.
  CHECK(phased.fan.zones[0].cautious == 0.25);
  CHECK(phased.fan.zones[0].healthy == 0.75);
  CHECK(phased.years_to_rebuild == 0);
  CHECK(years_to_rebuild({{2020, 0.5, 0.5, 0}, {2021, 0, 0.6, 0.4}, {2022, 0, 0.5, 0.5}}) == 2);
  CHECK_FALSE(years_to_rebuild({{2020, 0.5, 0.5, 0}}));

  // Unfished, B in 2021 is exp(-0.2) (B + 2000).
  const auto changes = biomass_changes(advisor, Strategy::constant_catch(0), {2021}, 2020);
  CHECK(biomass_changes(advisor, Strategy::constant_catch(4000), {2021}, 2020)[0].shortfall ==
        0.25);
  CHECK(changes[0].tonnes.median() == near(7000 * std::exp(-0.2), 1e-12));
  CHECK(changes[0].change.median() == near((6.0 / 4 + 8.0 / 6) / 2 * std::exp(-0.2) - 1, 1e-12));
}

TEST_CASE("each what-if equals the assessment or plan that it stands for") {
  Assessment stock = random_stock(GENERATE(range(1U, 31U)));
  const Strategy plan = Strategy::constant_catch(600);
  Assumptions assumptions;
  SECTION("part of the TAC is caught") {
    assumptions.share_caught = 0.5;
    CHECK(
        (run(stock, plan, 2028, assumptions).B == run(stock, Strategy::constant_catch(300), 2028).B)
            .all());
    if (stock.youngest_age == 0) return;  // lighter fishing then adds recruits within the year
    const Strategy F = Strategy::constant_F(0.2);
    CHECK(run(stock, F, 2020, assumptions).taken(0, 0) ==
          near(run(stock, F, 2020).taken(0, 0) / 2, 1e-9));
  }
  SECTION("one fleet has it all") {
    assumptions.fleet_shares.assign(stock.fleets.size(), 0);
    assumptions.fleet_shares.back() = 7;
    const Trajectories what_if = run(stock, plan, 2028, assumptions);
    stock.catch_share =
        DrawArray(Eigen::VectorXd::Unit(stock.fleet_count(), stock.fleet_count() - 1));
    CHECK((what_if.B == run(stock, plan, 2028).B).all());
  }
  SECTION("recruitment is halved") {
    stock.conventions.recruitment = RecruitmentCurve::mean;
    assumptions.recruitment_scale = 0.5;
    CHECK((2 * run(stock, plan, 2028, assumptions).R.rightCols(8) ==
           run(stock, plan, 2028).R.rightCols(8))
              .all());
  }
}

TEST_CASE("resampled recruits come evenly from the chosen years of the same draw") {
  Assessment stock = four_draws();
  Eigen::ArrayXXd past(4, 4);
  for (int i = 0; i < 16; ++i) past(i) = 100 + i;
  stock.history.R = {{2015, 2016, 2017, 2018}, DrawArray(past)};
  Assumptions assumptions;
  assumptions.resample_recruits = {2016, 2017};
  const Trajectories out = run(stock, Strategy::constant_catch(500), 2120, assumptions);
  for (int draw = 0; draw < 4; ++draw) {
    const auto future = out.R.row(draw).tail(100);
    CHECK((future == past(1, draw) || future == past(2, draw)).all());
    CHECK(std::abs((future == past(1, draw)).count() - 50) < 20);  // four standard errors
  }
  assumptions.resample_recruits = {2010, 2017};
  CHECK_THROWS_WITH(run(stock, Strategy::constant_catch(0), 2021, assumptions),
                    Contains("first=2015, last=2018"));
}

TEST_CASE("runs are pooled by weight, not by their number of draws") {
  const Assessment many = four_draws();
  Assessment one = tiny_stock();
  one.N = fixed({1000, 500});
  Advisor first(many);
  Advisor second(one);
  const Pool pool({{&first, 3}, {&second, 1}});
  const std::array<Plan, 1> plans{Strategy::constant_catch(0)};
  const std::array columns{Column{parse_metric("B<3000"), 2020}};
  const Probability below = decision_table(pool, plans, columns)[0][0].probability;
  CHECK(below.value == near(0.75 * 0.25 + 0.25, 1e-15));
  CHECK(below.mc_error == near(0.75 * std::sqrt(0.25 * 0.75 / 4), 1e-15));

  // Weights in proportion to the draws make it the plain set of all five.
  const Outlook even = outlook(Pool({{&first, 4}, {&second, 1}}), {plans[0], {}, 2020, 2020});
  const Distribution plain = distribution_of(Eigen::ArrayXd{{1000, 2000, 4000, 6000, 8000}});
  CHECK(even.fan.biomass[0].tonnes.mean == near(plain.mean, 1e-12));
  for (std::size_t level = 0; level < kQuantileLevels.size(); ++level) {
    CHECK(even.fan.biomass[0].tonnes.quantiles.at(level) == near(plain.quantiles.at(level), 1e-12));
  }

  CHECK_THROWS_WITH(Pool({{&first, 0}, {&second, 0}}), Contains("refuse.noWeights"));
  one.year = 2019;
  CHECK_THROWS_WITH(Pool({{&first, 1}, {&second, 1}}), Contains("refuse.poolYears"));
}
