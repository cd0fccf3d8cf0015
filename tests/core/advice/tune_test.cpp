#include "advice/tune.hpp"

#include "advice/error_proposal.hpp"
#include "advice/performance.hpp"
#include "helpers/scalar_projection.hpp"
#include "helpers/testing.hpp"

using namespace leeway;

namespace {

TuneRequest request_for(const char* metric, int year, double probability, int last_year) {
  return {{RuleShape::ramp, "0", "0", "0.3"},
          {{{parse_metric(metric), year}, probability}},
          {},
          last_year};
}

double rate_of(const Tuning& tuning) { return std::stod(tuning.best.value().rule.rate); }

}  // namespace

TEST_CASE("tuning finds the rate that a limit allows, by hand") {
  // The tiny stock's 3,000 thousand fish all spawn next year at 2 kg: B = 6,000 exp(-0.2 - F).
  // That is 3,000 t at F = ln 2 - 0.2 = 0.4931, and the search comes within 1/64 of a doubling.
  const Assessment stock = tiny_stock();
  Advisor advisor(stock);
  TuneRequest request = request_for("B<3000", 2021, 0, 2020);
  request.keep_points = true;
  const double found = rate_of(tune(advisor, request));
  CHECK((found <= 0.4931 && found > 0.4931 * std::exp2(-1.0 / 64)));

  // An estimate 50% too high takes 1.5 u(F) of the stock, which must be u(0.4931) = 0.35573.
  // With u(F) = F (1 - exp(-F - 0.2)) / (F + 0.2), that is F = 0.3016.
  Assumptions biased;
  biased.estimate.bias = 0.5;
  advisor.assume(biased);
  const double wary = rate_of(tune(advisor, request));
  CHECK((wary <= 0.3016 && wary > 0.3016 * std::exp2(-1.0 / 64)));
}

TEST_CASE("with no limit that binds, tuning from the equilibrium at MSY finds Fmsy") {
  Assessment stock = tiny_stock();
  stock.h = fixed({0.4});
  stock.M = fixed({0.5, 0.5});
  const Msy msy = Advisor(stock).msy()[0];
  stock.N = fixed({msy.biomass / 2 * std::expm1(0.5 + msy.rate.F), msy.biomass / 2});
  Advisor advisor(stock);
  TuneRequest request = request_for("B<1", 2021, 1, 2120);
  request.keep_points = true;
  const Tuning tuning = tune(advisor, request);
  // A century is not for ever: running the stock down at the end pays a little.
  CHECK((rate_of(tuning) > 0.99 * msy.rate.F && rate_of(tuning) < 1.1 * msy.rate.F));
  CHECK(tuning.best->mean_catch == near(msy.yield, 0.01));
}

TEST_CASE("every rule that tuning reports does as the scalar reference says") {
  const Assessment stock = random_stock(GENERATE(3U, 8U, 22U));
  // There the annual kernels and the reference give a rule different recruits (chance_test.cpp).
  REQUIRE_FALSE((stock.youngest_age == 0 && stock.spawns_late()));
  CAPTURE(stock.seed);
  Assumptions errors;
  errors.estimate = {0.25, 0.5, 0.1, 1};
  errors.catch_cv = 0.1;
  Advisor advisor(stock);
  advisor.assume(errors);
  TuneRequest request = request_for("B<0.3B0", 2023, 0.34, 2027);
  request.rule = {RuleShape::ramp, "0.2B0", "0.5B0", "F40%"};
  request.max_variability = 0.4;
  const Tuning tuning = tune(Pool({{&advisor, 1}}, {{10}}), request);
  REQUIRE(tuning.best);
  for (const RuleTrial& trial : tuning.trials) {
    const Strategy strategy = strategy_for(advisor, Plan(trial.rule), {10});
    double mean_catch = 0, variability = 0;
    Eigen::ArrayXd risk = Eigen::ArrayXd::Zero(9);
    for (int draw = 0; draw < stock.draws; ++draw) {
      const auto years = scalar_projection(stock, draw, strategy, 9, errors);
      double total = 0, change = 0;
      for (int t = 1; t < 8; ++t) {
        total += years[t].taken;
        if (t > 1) change += std::abs(years[t].taken - years[t - 1].taken);
      }
      for (int t = 3; t < (stock.spawns_late() ? 8 : 9); ++t)
        risk[t] += years[t].B < 0.3 * advisor.B0()[draw] ? 1.0 / stock.draws : 0;
      mean_catch += total / 7 / stock.draws;
      if (total > 0) variability += change / 6 / (total / 7) / stock.draws;
    }
    CHECK(trial.mean_catch == near(mean_catch, 1e-6));
    CHECK(trial.variability == near(variability, 1e-6));
    CHECK(trial.chances.at(0) == near(risk.maxCoeff(), 1e-12));
    CHECK(trial.qualifies == (risk.maxCoeff() <= 0.34 && variability <= 0.4));
    CHECK((!trial.qualifies || trial.mean_catch <= tuning.best->mean_catch));
  }
}

TEST_CASE("tuning says when no rule qualifies, and refuses what it cannot search") {
  const Assessment stock = tiny_stock();
  Advisor advisor(stock);
  CHECK(!tune(advisor, request_for("B<9000", 2021, 0.5, 2025)).best);
  CHECK_THROWS_WITH(tune(advisor, request_for("B<1", 2027, 0.5, 2025)), Contains("limitTooLate"));
  TuneRequest request = request_for("B<1", 2021, 0.5, 2025);
  request.rule.rate = "0";
  CHECK_THROWS_WITH(tune(advisor, request), Contains("tuneFromZero"));
}

TEST_CASE("the errors that a fit proposes, by hand") {
  // The logs of 2, 4, 6 and 8 have a variance of 0.36140, so the CV is sqrt(exp(0.36140) - 1).
  Assessment stock = four_draws();
  // Log deviations of (-3, -1, 1, 3) and (-1, -3, 3, 1) have a correlation of 12 / 20.
  stock.history.B = {{2018, 2019}, DrawArray(Eigen::ArrayXXd{{1, 4, 16, 64}, {4, 1, 64, 16}})};
  Advisor advisor(stock);
  const ErrorProposal proposal = propose_errors(advisor);
  CHECK(proposal.cv == 0.66);
  CHECK(proposal.autocorrelation == 0.6);
}
