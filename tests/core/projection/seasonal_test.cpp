#include "advice/plan.hpp"
#include "helpers/agreement.hpp"
#include "storage/leeway_file.hpp"
#include "storage/open/export.hpp"
#include "storage/open/import.hpp"

using namespace leeway;

namespace {

double light_catch(const Assessment& stock) { return 0.03 * Advisor(stock).B0().minCoeff(); }

}  // namespace

TEST_CASE("two seasons and two areas, worked by hand") {
  // The fleet fishes the first area in the second half year. Half of that area's fish then leave.
  Assessment stock = tiny_stock();
  stock.structure = {{0.5, 0.5}, 0, {"North", "South"}, {{0, 0}, {0, 1}}};
  stock.N = fixed({1000, 2000, 0, 400});
  stock.M = DrawArray(Eigen::ArrayXd::Constant(8, 0.2));
  stock.weight = fixed({1, 2, 1, 2});
  stock.maturity = fixed({0, 1, 0, 0.5});
  stock.recruit_share = fixed({1, 0});
  stock.selectivity = fixed({1, 1, 0, 0, 1, 1, 0, 0});
  stock.F_share = fixed({0, 1});
  stock.movement = fixed({1, 1, 0, 0, 0, 0, 1, 1, 0.5, 0.5, 0.5, 0.5, 0, 0, 1, 1});
  const double tac = 5000 * std::exp(-0.1) * 0.3 / 0.4 * (1 - std::exp(-0.4));
  const Trajectories out = Projector(stock).project(Strategy::constant_catch(tac), 2021);
  CHECK(out.rate(0, 0) == near(0.3, 1e-9));
  CHECK(out.B(0, 0) == near(4400, 1e-14));
  const double half = 1500 * std::exp(-0.5);
  CHECK(out.B(0, 1) == near(2 * half + half + 400 * std::exp(-0.2), 1e-9));
}

TEST_CASE("stocks of every structure agree with the scalar reference") {
  const Assessment stock = random_divided_stock(GENERATE(range(1U, 101U)));
  const double tac = light_catch(stock);
  check_against_scalar(stock, Strategy::catch_by_year({tac, 0, 4 * tac, 1e4 * tac, tac}), 5);
  check_against_scalar(stock, {Strategy::Control::fishing_mortality, {0.15, 0.01, 30, 0.1}}, 4);
}

TEST_CASE("mid-season fleets that pass the cap only together are scaled back in proportion") {
  const Assessment stock = random_divided_stock(GENERATE(46U, 55U, 72U, 74U));
  REQUIRE(stock.conventions.removals == Removals::midyear);
  const double tac = Projector(stock).project(Strategy::constant_F(0.15), stock.year).taken.mean();
  check_against_scalar(stock, Strategy::constant_catch(GENERATE(2.5, 5) * tac), 8);
}

TEST_CASE("the seasonal path gives annual stocks what their own kernels do") {
  const Assessment stock = random_stock(GENERATE(range(1U, 41U)));
  const double tac = light_catch(stock);
  for (const Strategy& strategy :
       {Strategy::catch_by_year({tac, 400 * tac, 0, 5 * tac}), Strategy::constant_F(0.6)})
    check_against_scalar(stock, strategy, 5, Projector::Path::seasonal);
}

TEST_CASE("a divided stock's equilibrium is where a long projection ends") {
  Assessment stock = random_divided_stock(GENERATE(range(1U, 61U)));
  CAPTURE(stock.seed);
  stock.sigma_R = fixed({0});
  stock.recruit_factor = {};
  stock.conventions.projects_mean_recruits = false;
  stock.draws = 1;
  Advisor advisor(stock);
  const ReferenceF rate = advisor.F_at_spr(0.7)[0];
  const Trajectories out = advisor.projector().project(at_rate_by_draw(advisor.rule_rate("F70%")),
                                                       stock.year + kMaxHorizon);
  const Equilibrium::State state = Equilibrium(stock, 0).at(rate.summed);
  // The slowest of these stocks are still a little way off after a century.
  CHECK(out.B(0, kMaxHorizon) == near(state.biomass(), 2e-3));
  CHECK(out.taken(0, kMaxHorizon) == near(state.yield(), 2e-3));
  CHECK(as_fishing_mortality(stock.conventions.removals, out.rate(0, kMaxHorizon)) ==
        near(rate.F, 2e-3));
}

TEST_CASE("a divided stock stays sound with no fish, and under any catch") {
  Assessment stock = random_divided_stock(GENERATE(range(1U, 31U)));
  CAPTURE(stock.seed);
  if (stock.seed % 3 == 0) stock.N = DrawArray(0 * stock.N.values());
  for (const Strategy& strategy : {Strategy::constant_catch(1e15), Strategy::constant_catch(1e-9),
                                   Strategy::constant_F(1e3)}) {
    const Trajectories out = Projector(stock).project(strategy, stock.year + 40);
    for (const auto* values : {&out.B, &out.R, &out.taken, &out.rate})
      CHECK((values->isFinite() && *values >= 0).all());
  }
}

TEST_CASE("a divided stock keeps every bit through a .leeway file and the open format") {
  const Assessment stock = random_divided_stock(GENERATE(range(1U, 21U)));
  const Files members = write_leeway_members({&stock, 1}), exported = open_format::write(stock);
  ImportLog log;
  const auto future = [&](const Assessment& of) {
    return Projector(of).project(Strategy::constant_F(0.1), stock.year + 6).B;
  };
  CHECK((future(read_leeway_members(members.front(), members).front()) == future(stock)).all());
  CHECK((future(open_format::import(exported.front(), exported, {}, log)) == future(stock)).all());
}
