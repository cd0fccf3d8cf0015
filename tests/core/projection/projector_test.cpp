#include "projection/projector.hpp"

#include "advice/advisor.hpp"
#include "helpers/agreement.hpp"
#include "projection/sure_rates.hpp"

using namespace leeway;

namespace {

Trajectories project(const Assessment& stock, const Strategy& strategy, int years) {
  return Projector(stock).project(strategy, stock.year + years - 1);
}

/// About what the stock's natural mortality removes in a year: a catch it can bear for a while.
double bearable_catch(const Assessment& stock) {
  return project(stock, Strategy::constant_F(0.15), 1).taken.mean();
}

}  // namespace

TEST_CASE("Baranov removals, worked by hand") {
  // F = 0.3 takes 0.3 / 0.5 (1 - exp(-0.5)) of 5,000 t, and leaves exp(-0.5) of 3,000 thousand.
  const double tac = 5000 * 0.6 * (1 - std::exp(-0.5));
  const Trajectories out = project(tiny_stock(), Strategy::constant_catch(tac), 2);
  CHECK(out.rate(0, 0) == near(0.3, 1e-10));
  CHECK(out.B(0, 0) == 4000);
  CHECK(out.B(0, 1) == near(2 * 3000 * std::exp(-0.5), 1e-10));
  const double B0 = 1000 * 2 * std::exp(-0.2) / (1 - std::exp(-0.2));
  CHECK(out.R(0, 1) == near(3.2 * 1000 * 4000 / (0.2 * B0 + 3 * 4000), 1e-12));
}

TEST_CASE("mid-year removals, worked by hand") {
  Assessment stock = tiny_stock();
  stock.conventions.removals = Removals::midyear;
  stock.spawn_time = fixed({0.5});
  const Trajectories out =
      project(stock, Strategy::constant_catch(0.25 * 5000 * std::exp(-0.1)), 2);
  CHECK(out.rate(0, 0) == near(0.25, 1e-12));
  CHECK(out.B(0, 0) == near(4000 * std::sqrt(0.75 * std::exp(-0.2)), 1e-12));
}

TEST_CASE("a catch that cannot be taken meets the cap, and the draw stays in") {
  Assessment stock = tiny_stock();
  Trajectories out = project(stock, Strategy::constant_catch(1e6), 1);
  CHECK(out.rate(0, 0) == 5);
  CHECK(out.fell_short(0, 0) == 1);
  CHECK(out.taken(0, 0) == near(5000 * 5 / 5.2 * (1 - std::exp(-5.2)), 1e-9));

  stock.conventions.removals = Removals::midyear;
  out = project(stock, Strategy::constant_catch(1e6), 1);
  CHECK(out.taken(0, 0) == near(0.95 * 5000 * std::exp(-0.1), 1e-12));
}

TEST_CASE("a fleet at the cap does not keep another from its own share") {
  Assessment stock = tiny_stock();
  stock.fleets = {"Young", "Old"};
  stock.selectivity = fixed({1, 0, 0, 1});
  stock.catch_share = fixed({0.5, 0.5});
  const Trajectories out = project(stock, Strategy::constant_catch(4000), 1);
  CHECK(out.fell_short(0, 0) == 1);
  CHECK(out.taken(0, 0) == near(2000 + 1000 * 5 / 5.2 * (1 - std::exp(-5.2)), 1e-9));
}

TEST_CASE("the vector engine agrees with the scalar reference") {
  // In the last few, several fleets ask for nearly all the fish, and Newton's steps can stall.
  const Assessment stock =
      random_stock(GENERATE(range(1U, 161U), 372U, 408U, 534U, 569U, 575U, 590U, 608U));
  CAPTURE(stock.seed);
  const double tac = bearable_catch(stock);
  constexpr int kYears = 7;
  for (const Strategy& strategy :
       {Strategy::constant_catch(tac), Strategy::constant_catch(5 * tac),
        Strategy::catch_by_year({40 * tac, 40 * tac, 0, 0.01 * tac, tac}),
        Strategy::constant_F(0.6), Strategy::constant_F(9)}) {
    check_against_scalar(stock, strategy, kYears);
  }
}

TEST_CASE("with no fishing an unfished stock stays at B0") {
  const Assessment stock = unfished(random_stock(GENERATE(range(1U, 61U))));
  const Trajectories out = project(stock, Strategy::constant_catch(0), kMaxHorizon + 1);
  CHECK(((out.B.colwise() / Advisor(stock).B0()) - 1).abs().maxCoeff() < 1e-9);
}

TEST_CASE("the catch asked for is the catch that leaves the water") {
  // The engine's F goes into the scalar reference as a constant F, which must then give the TAC.
  const Assessment stock = random_stock(GENERATE(range(1U, 61U)));
  const double tac = project(stock, Strategy::constant_F(0.2), 1).taken.minCoeff();
  const Trajectories out = project(stock, Strategy::constant_catch(tac), 1);
  REQUIRE(out.fell_short.sum() == 0);
  for (int draw = 0; draw < stock.draws; ++draw) {
    const double F = as_fishing_mortality(stock.conventions.removals, out.rate(draw, 0));
    CHECK(scalar_projection(stock, draw, Strategy::constant_F(F), 1)[0].taken == near(tac, 1e-9));
    CHECK(out.taken(draw, 0) == tac);
  }
}

TEST_CASE("no catch makes fish negative or NaN, even over 100 years or with no fish at all") {
  Assessment stock = random_stock(GENERATE(range(1U, 41U)));
  CAPTURE(stock.seed);
  if (stock.seed % 4 == 0) stock.N = DrawArray(0 * stock.N.values());
  if (stock.seed % 3 == 0) stock.h = fixed({1});
  for (const Strategy& strategy : {Strategy::constant_catch(1e15), Strategy::constant_catch(1e-9),
                                   Strategy::constant_catch(3e4), Strategy::constant_F(1e3)}) {
    const Trajectories out = project(stock, strategy, kMaxHorizon + 1);
    for (const auto* values : {&out.B, &out.R, &out.taken, &out.rate}) {
      CHECK((values->isFinite() && *values >= 0).all());
    }
    if (strategy.control == Strategy::Control::catch_weight) {
      CHECK(out.taken.maxCoeff() <= strategy.level(0));
    }
  }
}

TEST_CASE("a result does not depend on what else is projected, before it or with it") {
  // So any division of the catches among workers gives the same bits.
  const Assessment stock = random_stock(GENERATE(range(1U, 31U)));
  const double tac = bearable_catch(stock);
  const std::vector strategies{Strategy::constant_catch(50 * tac), Strategy::constant_F(0.4),
                               Strategy::constant_catch(tac)};
  Projector busy(stock);
  busy.project(strategies[0], stock.year + 3);
  Eigen::ArrayXXd together(stock.draws, 10);
  busy.project(strategies, stock.year + 30, [&](const Futures& futures) {
    if (futures.strategy == 2) futures.copy_into(together, [](const auto& year) { return year.B; });
  });
  CHECK((together == project(stock, strategies[2], 10).B).all());
}

TEST_CASE("leaving out F and the last year's catch changes no digit of the rest") {
  const auto make = GENERATE(random_stock, random_divided_stock, random_state_space_stock);
  const Assessment stock = make(GENERATE(range(1U, 21U)));
  const Strategy strategy = Strategy::constant_catch(2 * bearable_catch(stock));
  const Trajectories whole = project(stock, strategy, 4);
  Trajectories part(stock.draws, 4);
  Projector(stock).project({&strategy, 1}, stock.year + 3,
                           [&](const Futures& futures) { part.add(futures); },
                           {.F = false, .last_catch = false});
  CHECK((part.B == whole.B && part.R == whole.R).all());
  CHECK((part.taken.leftCols(3) == whole.taken.leftCols(3)).all());
  CHECK((part.rate.isNaN() || part.rate == whole.rate).all());
  if (!stock.spawns_late()) CHECK(part.taken.col(3).isNaN().all());
}

TEST_CASE("the slow search for several fleets' rates gets there from any start") {
  const Assessment stock = random_stock(GENERATE(62U, 113U, 372U, 408U, 534U));
  const double tac = GENERATE(1, 8, 60) * bearable_catch(stock);
  const DrawBlock block(stock, {}, 0);
  const YearLanes biology(stock, {}, block.lane_draws(), 0, false);
  Assessment as_given = stock;
  as_given.conventions.draw_first_recruits = false;
  const double expected = scalar_projection(as_given, 0, Strategy::constant_catch(tac), 1)[0].rate;
  for (const double start : {0.0, 1e-9, 0.3, 1e3, std::nan("")}) {
    const Eigen::ArrayXd F = sure_rates(biology, block.N, 0, tac, stock.conventions.max_F,
                                        Eigen::ArrayXd::Constant(stock.fleet_count(), start));
    CHECK(F.sum() == near(expected, 1e-9));
  }
}

TEST_CASE("a draw meets the same recruitment deviations under every catch") {
  Assessment stock = random_stock(5);
  stock.conventions.recruitment = RecruitmentCurve::mean;
  const Trajectories fished = project(stock, Strategy::constant_catch(bearable_catch(stock)), 20);
  CHECK((fished.R == project(stock, Strategy::constant_catch(0), 20).R).all());
  CHECK((fished.R.col(5) != fished.R.col(6)).all());
}

TEST_CASE("years and catches out of range are refused") {
  const Assessment stock = tiny_stock();
  Projector projector(stock);
  const Strategy none = Strategy::constant_catch(0);
  CHECK_THROWS_WITH(projector.project(none, 2019), Contains("first=2020, last=2120"));
  CHECK_THROWS_WITH(projector.project(none, 2121), Contains("year=2121"));
  CHECK_THROWS_WITH(projector.project(Strategy::constant_catch(-1), 2021), Contains("catch: -1"));
  CHECK_THROWS_WITH(projector.project(Strategy::constant_F(std::nan("")), 2021), Contains("F: "));
}

TEST_CASE("many fleets, alike or on fish of their own, agree with the scalar reference") {
  const int fleets = GENERATE(2, 3, 8, 13, 30);
  const double width = GENERATE(0.6, 2.5, 0.0);  // of domes; 0 is for logistic curves
  constexpr int kAges = 12;
  Assessment stock = tiny_stock();
  stock.plus_age = stock.youngest_age + kAges - 1;
  const Eigen::ArrayXd age = Eigen::ArrayXd::LinSpaced(kAges, 0, kAges - 1);
  stock.N = DrawArray(1000 * (-0.2 * age).exp());
  stock.M = DrawArray(Eigen::ArrayXd::Constant(kAges, 0.2));
  stock.weight = DrawArray(0.2 + 0.3 * age);
  stock.maturity = DrawArray((age > 2).cast<double>());
  stock.fleets.assign(fleets, "Fleet");
  Eigen::ArrayXXd selectivity(kAges, fleets);
  for (int k = 0; k < fleets; ++k) {
    const Eigen::ArrayXd from_peak = age - 1 - 9.0 * k / fleets;
    selectivity.col(k) = width > 0 ? Eigen::ArrayXd((-(from_peak / width).square()).exp())
                                   : 1 / (1 + (-1.5 * from_peak).exp());
  }
  stock.selectivity = DrawArray(selectivity.reshaped());
  const Eigen::ArrayXd shares = Eigen::ArrayXd::LinSpaced(fleets, 1, 4);
  stock.catch_share = DrawArray(shares / shares.sum());
  for (const double tonnes : {0.0, 1e-6, 300.0, 900.0, 2500.0, 1e9})
    check_against_scalar(stock, Strategy::constant_catch(tonnes), 8);
}
