#include "advice/solve.hpp"

#include "advice/portrait.hpp"
#include "helpers/testing.hpp"

using namespace leeway;
using Status = Solution::Status;

namespace {

RiskLimit limit(const char* metric, int year, double probability) {
  return {{parse_metric(metric), year}, probability};
}

Solution solved(const Assessment& stock, const std::vector<RiskLimit>& limits) {
  Advisor advisor(stock);
  return solve(advisor, limits);
}

}  // namespace

TEST_CASE("the largest catch within a limit, by hand") {
  // F = 0.3 takes 23.608% of the draws' 3,000, 5,000, 7,000 and 9,000 t: 708.24, 1,180.4, ...
  const Assessment stock = four_draws();
  CHECK(solved(stock, {limit("F>0.3", 2020, 0)}).level == 708.2);
  const Solution one_in_four = solved(stock, {limit("F>0.3", 2020, 0.25)});
  CHECK(one_in_four.status == Status::solved);
  CHECK(one_in_four.level == 1180);
  CHECK(one_in_four.achieved[0].probability.value == 0.25);
  CHECK(solved(stock, {limit("F<0.3", 2020, 0.75)}).level == 1180);

  const Solution both =
      solved(stock, {limit("F>0.3", 2020, 0.5), limit("B>1", 2021, 1), limit("F>0.3", 2020, 0.25)});
  CHECK(both.level == 1180);
  CHECK(both.binding == std::vector{false, false, true});
}

TEST_CASE("it says when no catch qualifies, or every catch does") {
  const Solution none = solved(four_draws(), {limit("B<4000", 2021, 0.1)});
  CHECK(none.status == Status::none);
  CHECK(none.achieved[0].probability.value == 0.25);
  CHECK(solved(four_draws(), {limit("B<4000", 2020, 0.3)}).status == Status::unlimited);
  CHECK_THROWS_WITH(solved(four_draws(), {limit("B<4000", 2021, 5)}), Contains("0.05 for 5%"));
}

TEST_CASE("the solution qualifies in the table, and the next catch up does not") {
  const Assessment stock = random_stock(GENERATE(range(1U, 61U)));
  CAPTURE(stock.seed);
  Advisor advisor(stock);
  const RiskLimit risk = limit(stock.seed % 2 == 0 ? "any(B<0.3B0)" : "B<0.8B2020", 2026, 0.5);
  const Solution solution = solve(advisor, {&risk, 1});
  const double step =
      std::min(1.0, std::pow(10, std::floor(std::log10(solution.level + 1e-9)) - 3));
  const std::array<Plan, 2> plans{Strategy::constant_catch(solution.level),
                                  Strategy::constant_catch(std::min(solution.level + step, 1e15))};
  const auto table = decision_table(advisor, plans, {&risk.column, 1});
  CHECK(table[0][0].probability.value == solution.achieved[0].probability.value);
  CHECK((table[0][0].probability.value <= 0.5) == (solution.status != Status::none));
  CHECK((table[1][0].probability.value > 0.5) == (solution.status != Status::unlimited));
}

TEST_CASE("the stock's portrait agrees with its reference points") {
  Assessment stock = four_draws();
  stock.history.F = {{2010}, DrawArray(Eigen::ArrayXXd{{9, 9, 0.001, 0.001}})};
  Advisor advisor(stock);
  const Msy msy = advisor.msy()[0];
  REQUIRE((msy.biomass > 1000 && msy.biomass < 5000));

  const PhasePlot plot = phase_plot(advisor);
  CHECK(plot.path.at(0).B_ratio == near(5000 / msy.biomass, 1e-12));
  CHECK(plot.cloud.size() == 4);
  CHECK(plot.quadrants == std::array{std::array{0.5, 0.25}, std::array{0.0, 0.25}});

  double peak = 0;
  for (const YieldPoint& point : yield_curve(advisor)) peak = std::max(peak, point.yield.median());
  CHECK(peak == near(msy.yield, 1e-3));
  CHECK(schedules(stock).maturity.at(0) == std::vector{0.0, 1.0});
}
