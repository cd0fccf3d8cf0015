// Recruits from other sources, noise on survival, and errors in what a rule sees and takes.
#include "advice/equilibrium.hpp"
#include "advice/plan.hpp"
#include "assessment/draw_biology.hpp"
#include "helpers/agreement.hpp"
#include "projection/deviations.hpp"
#include "storage/leeway_file.hpp"
#include "storage/open/export.hpp"
#include "storage/open/import.hpp"

using namespace leeway;

namespace {

/// The annual kernels give a rule this year's recruits as they turn out, and the reference gives it
/// those of the F that it tries. They differ only where fishing comes before their own spawning.
Projector::Path path_for_rules(const Assessment& stock) {
  return stock.youngest_age == 0 && stock.spawns_late() ? Projector::Path::seasonal
                                                        : Projector::Path::quickest;
}

/// The draws' values of `value(draw)`.
template <class Function>
Eigen::ArrayXd sample_of(Function value) {
  Eigen::ArrayXd values(10'000);
  for (int draw = 0; draw < values.size(); ++draw) values[draw] = value(draw);
  return values;
}

double sd_of(const Eigen::ArrayXd& x) { return std::sqrt((x - x.mean()).square().mean()); }

double correlation_of(const Eigen::ArrayXd& x, const Eigen::ArrayXd& y) {
  return ((x - x.mean()) * (y - y.mean())).mean() / (sd_of(x) * sd_of(y));
}

}  // namespace

TEST_CASE("state-space stocks under mixed plans agree with the scalar reference") {
  const Assessment stock = random_state_space_stock(GENERATE(range(1U, 81U)));
  const double tac = 0.05 * first_biomass(stock, 0);
  Advisor advisor(stock);
  const Plan plan(std::vector<Step>{tac, Step::at_F(0.2), 0, 1e4 * tac, Step::at_F(0.1)});
  Assumptions what_if;
  if (stock.seed % 3 == 0) {
    what_if.catch_cv = 0.2;
    what_if.recruitment_scale = 0.8;
  }
  check_against_scalar(stock, strategy_for(advisor, plan, {Step::at_F(0.15)}), 7,
                       path_for_rules(stock), what_if);
}

TEST_CASE("rules that see only an estimate agree with the scalar reference") {
  Assessment stock = random_state_space_stock(GENERATE(range(101U, 181U)));
  const int seed = static_cast<int>(stock.seed);
  const double B = first_biomass(stock, 0);
  RuleSettings rule;
  rule.shape = static_cast<RuleShape>(seed % 3);
  rule.lower = show(0.5 * B);
  rule.upper = show(1.2 * B);
  rule.rate = seed % 4 == 0 ? "F50%" : "0.2";
  rule.interval = 1 + seed / 3 % 3;
  if (seed % 5 < 2) rule.max_change = 0.2;
  Assumptions errors;
  errors.estimate = {0.3, 0.6, seed % 2 == 0 ? 0.2 : -0.1, seed / 2 % 4};
  errors.catch_cv = seed % 7 < 3 ? 0.15 : 0;
  errors.share_caught = seed % 7 == 0 ? 0.9 : 1;
  const std::vector<Step> settled(seed / 5 % 3, seed % 2 == 0 ? Step(0.02 * B) : Step::at_F(0.1));
  Advisor advisor(stock);
  Strategy strategy = strategy_for(advisor, Plan(rule), settled);
  if (seed % 11 < 3) {
    strategy.rule.biomass_at = BiomassAt::year_before;
    strategy.rule.earlier_biomass = stock.history.B.values.across(stock.draws, 2);
  }
  check_against_scalar(stock, strategy, 8, path_for_rules(stock), errors);
}

TEST_CASE("a rule with a bias, a lag and a TAC every other year, by hand") {
  // All 5,000 t are selected, and 4,000 t spawn. Seen as 5,000 t, that is half way up the ramp.
  const Assessment stock = tiny_stock();
  RuleSettings rule{RuleShape::ramp, "3000", "7000", "0.4"};
  rule.interval = 2;
  Assumptions errors;
  errors.estimate = {0, 0, 0.25, 1};
  Advisor advisor(stock);
  advisor.assume(errors);
  const Trajectories out = project(advisor, Plan(rule), 2023).front();
  const auto tac_from = [](double B, double recruits) {
    const double F = 0.4 * (1.25 * B - 3000) / 4000;
    return 1.25 * (B + recruits) * F / (F + 0.2) * (1 - std::exp(-F - 0.2));
  };
  CHECK(out.taken(0, 0) == near(tac_from(4000, 1000), 1e-8));
  CHECK(out.taken(0, 1) == out.taken(0, 0));
  CHECK(out.taken(0, 2) == near(tac_from(out.B(0, 1), out.R(0, 1)), 1e-8));
  CHECK(out.taken(0, 3) == out.taken(0, 2));
}

TEST_CASE("errors have the mean, spread and memory that were asked for, and are independent") {
  // Each margin is about four standard errors of 10,000 draws.
  const AssessmentError error{0.3, 0.7, 0.2, 0};
  const auto estimate = [&](int t) {
    return sample_of([&](int draw) { return estimate_factors(error, 7, draw, t + 1)[t]; });
  };
  const Eigen::ArrayXd first = estimate(0), second = estimate(1);
  for (const Eigen::ArrayXd& seen : {first, second}) {
    CHECK(seen.mean() == Approx(1.2).margin(0.015));
    CHECK(sd_of(seen) / seen.mean() == Approx(0.3).margin(0.012));
  }
  CHECK(correlation_of(first.log(), second.log()) == Approx(0.7).margin(0.02));

  Assessment stock = tiny_stock();
  stock.seed = 7;
  stock.survival_sd = fixed({0, 0.25});
  const std::array<Eigen::ArrayXd, 4> logs{
      second.log(), sample_of([](int draw) { return catch_factors(0.1, 7, draw, 2)[1]; }).log(),
      sample_of([&](int draw) { return survival_factors(stock, draw, 2)(1, 1); }).log(),
      sample_of([](int draw) { return standard_normal(7, draw, 1); })};
  CHECK(logs[1].exp().mean() == Approx(1).margin(0.004));
  CHECK(sd_of(logs[1].exp()) == Approx(0.1).margin(0.003));
  CHECK(logs[2].mean() == Approx(0).margin(0.01));
  CHECK(sd_of(logs[2]) == Approx(0.25).margin(0.007));
  for (std::size_t i = 0; i < logs.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) CHECK(std::abs(correlation_of(logs[i], logs[j])) < 0.04);
  }
}

TEST_CASE("recruits are picked by their sources' chances and weights") {
  using Pick = RecruitSource::Pick;
  Assessment stock = tiny_stock();
  stock.recruit_sources = {{{10, 20, 30}, Pick::random, {1, 0, 3}},
                           {{500, 100, 200}, Pick::quantile},
                           {{1, 2}, Pick::in_order}};
  stock.recruit_sources[0].chance = {3, 0};
  stock.recruit_sources[1].chance = {1, 1, 0};
  stock.recruit_sources[2].chance = {0, 0, 1};
  const auto in_year = [&](int t) {
    return sample_of([&](int draw) { return picked_recruits(stock, draw, t + 1)[t].value; });
  };
  const auto share = [](const auto& holds) { return holds.template cast<double>().mean(); };
  const Eigen::ArrayXd mixed = in_year(0), ranked = in_year(1);
  CHECK(share(mixed == 10) == Approx(0.75 * 0.25).margin(0.016));
  CHECK(share(mixed == 20) == 0);
  CHECK(share(mixed == 30) == Approx(0.75 * 0.75).margin(0.02));
  // Half lie evenly between 100 and 200, and half between 200 and 500.
  CHECK(share(ranked < 150) == Approx(0.25).margin(0.018));
  CHECK(share(ranked < 350) == Approx(0.75).margin(0.018));
  CHECK((in_year(3) == 2).all());
}

TEST_CASE("a state-space stock keeps every bit through a .leeway file and the open format") {
  const Assessment stock = random_state_space_stock(GENERATE(range(1U, 21U)));
  CAPTURE(stock.seed);
  const Files members = write_leeway_members({&stock, 1}), exported = open_format::write(stock);
  ImportLog log;
  const auto future = [&](const Assessment& of) {
    return Projector(of).project(Strategy::constant_F(0.1), stock.year + 6).B;
  };
  CHECK((future(read_leeway_members(members.front(), members).front()) == future(stock)).all());
  CHECK((future(open_format::import(exported.front(), exported, {}, log)) == future(stock)).all());
}

TEST_CASE("spawners per recruit are where a long projection of steady recruits ends") {
  Assessment stock = random_state_space_stock(GENERATE(range(1U, 31U)));
  CAPTURE(stock.seed);
  stock.recruit_sources = {{{1000}}};
  stock.survival_sd = stock.recruit_factor = stock.outside_F = {};
  stock.M = DrawArray(stock.M.values().max(0.2));
  stock.draws = 1;
  Advisor advisor(stock);
  const auto last_B = [&](const Strategy& strategy) {
    return advisor.projector().project(strategy, stock.year + kMaxHorizon).B(0, kMaxHorizon);
  };
  const double unfished = last_B(Strategy::constant_catch(0));
  CHECK(unfished == near(1000 * DrawBiology(stock, 0).unfished_spawners_per_recruit, 1e-6));
  CHECK(last_B(Strategy::constant_F(advisor.F_at_spr(0.7)[0].F)) == near(0.7 * unfished, 1e-6));
}
