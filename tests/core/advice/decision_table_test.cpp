#include "advice/decision_table.hpp"

#include "advice/outlook.hpp"
#include "advice/policy.hpp"
#include "helpers/testing.hpp"

using namespace leeway;
using Reference = Threshold::Reference;

namespace {

Cell cell(const Assessment& stock, double tac, const char* metric, int year) {
  Advisor advisor(stock);
  const std::array<Plan, 1> strategies{Strategy::constant_catch(tac)};
  const std::array columns{Column{parse_metric(metric), year}};
  return decision_table(advisor, strategies, columns)[0][0];
}

double chance(double tac, const char* metric, int year) {
  return cell(four_draws(), tac, metric, year).probability.value;
}

}  // namespace

TEST_CASE("metrics are parsed") {
  const Metric metric = parse_metric(" b > 0.8 * BMSY ");
  CHECK(metric.text == " b > 0.8 * BMSY ");
  CHECK_FALSE(metric.below);
  CHECK(metric.threshold.reference == Reference::msy);
  CHECK(metric.threshold.multiple == 0.8);
  CHECK(parse_metric("B<0.2B0").threshold.reference == Reference::unfished);
  CHECK(parse_metric("B<B2022").threshold.year == 2022);
  CHECK(parse_metric("B<4e4").threshold.multiple == 40000);
  CHECK(parse_metric("u>umsy").quantity == Quantity::u);
  CHECK(parse_metric("F>F40%").threshold.spr == 0.4);
  CHECK(parse_metric("F>F0.1").threshold.reference == Reference::f01);
}

TEST_CASE("an unknown metric is refused with examples") {
  const char* text =
      GENERATE("", "B", "B<", "X<3", "B<=0.2B0", "B<Fmsy", "u>Fmsy", "B<-1", "B<nan", "B<0,2B0",
               "B<0.2 5B0", "B<B22", "F>F0", "F>F140%", "B<0.2B0x", "B<*B0", "any(B<1");
  CHECK_THROWS_WITH(parse_metric(text), Contains("refuse.metric"));
}

TEST_CASE("cells count the draws, by hand") {
  // B0 is 2000 exp(-0.2) / (1 - exp(-0.2)) = 9,033 t.
  CHECK(chance(0, "B<0.5B0", 2020) == 0.5);
  CHECK(chance(0, "B<4000", 2020) == 0.25);  // strictly below
  CHECK(chance(0, "B>4000", 2020) == 0.5);
  CHECK(chance(0, "B<B2010", 2020) == 0.5);  // within each draw: the second and the fourth
  // Unfished, B in 2021 is 0.8187 (B + 2000): 3,275, 4,912, 6,550 and 8,187 t.
  CHECK(chance(0, "B<B2020", 2021) == 0);
  CHECK(chance(0, "B<1.1B2020", 2021) == 0.5);
  CHECK(chance(0, "B<B2021", 2020) == 1);
  // F = 0.3 takes 23.6% of 3,000, 5,000, 7,000 and 9,000 t.
  CHECK(chance(1400, "F>0.3", 2020) == 0.5);
  CHECK(chance(1400, "u>0.2592", 2020) == 0.5);
  CHECK(cell(four_draws(), 0, "B<4000", 2020).probability.mc_error == std::sqrt(0.25 * 0.75 / 4));
}

TEST_CASE("any() looks at every year that the catch can affect") {
  // Unfished, the first draw has 2,000 t now, 3,275 t in 2021, and more after that.
  CHECK(chance(0, "any(B<2500)", 2030) == 0);
  CHECK(chance(0, "any(B<3300)", 2030) == 0.25);
  CHECK(chance(0, "B<3300", 2030) == 0);
}

TEST_CASE("a cell reports the catch really taken in the years that bear on it") {
  const Cell next_year = cell(four_draws(), 4000, "B<0.2B0", 2021);
  CHECK(next_year.shortfall == 0.25);
  CHECK(next_year.mean_catch == near((3 * 4000 + 3000 * 5 / 5.2 * (1 - std::exp(-5.2))) / 4, 1e-9));
  CHECK(cell(four_draws(), 4000, "F>1", 2021).shortfall > 0.25);  // 2021's own catch counts too
}

TEST_CASE("a threshold from a year that the assessment lacks is refused") {
  CHECK_THROWS_WITH(chance(0, "B<B1999", 2021), Contains("B<B1999") && Contains("first=2010"));
  CHECK_THROWS_WITH(chance(0, "F>F2010", 2021), Contains("refuse.noPastF"));
}

TEST_CASE("Monte Carlo error allows for a chain's autocorrelation") {
  // 400 draws that stay in one state for 20 at a time are worth 20 independent ones.
  Tally chain(400, true);
  Tally independent(400, false);
  for (int draw = 0; draw < 400; ++draw) {
    chain.add(draw / 20 % 2 == 0);
    independent.add(draw / 20 % 2 == 0);
  }
  CHECK(independent.probability().mc_error == near(0.5 / std::sqrt(400), 1e-12));
  CHECK(chain.probability().mc_error == near(0.5 / std::sqrt(19), 1e-12));
}

TEST_CASE("quantiles are R's type 7") {
  // The definition, on a sorted copy, for every small size and some large ones, with ties, and with
  // most of the values crowded near zero.
  for (int n = 1; n <= 4100; n += n < 130 ? 1 : 63) {
    Eigen::ArrayXd values(n);
    for (int i = 0; i < n; ++i) values[i] = (i * 7919 + n) % (n % 3 == 0 ? 11 : 1009);
    if (n % 4 == 1) values = (values / 20).exp();
    const Distribution distribution = distribution_of(values);
    std::sort(values.begin(), values.end());
    for (std::size_t level = 0; level < kQuantileLevels.size(); ++level) {
      const double rank = kQuantileLevels.at(level) * (n - 1);
      const int low = static_cast<int>(rank);
      const double step = values[std::min(low + 1, n - 1)] - values[low];
      CHECK(distribution.quantiles.at(level) == values[low] + (rank - low) * step);
    }
  }
}

TEST_CASE("the slider's row is the table's row") {
  const Assessment stock = random_stock(GENERATE(range(1U, 11U)));
  Advisor advisor(stock);
  const std::vector columns{Column{parse_metric("B<0.6B0"), 2024}};
  const Outlook result = outlook(advisor, {Strategy::constant_catch(900), columns, 2024, 2030});
  CHECK(result.fan.zones.size() == 11);
  CHECK(result.row[0].probability.value == cell(stock, 900, "B<0.6B0", 2024).probability.value);
}

TEST_CASE("a policy's gaps take defaults, and its faults are refused") {
  Assessment stock = four_draws();
  Advisor advisor(stock);
  const Management policy = policy_with_defaults(advisor);
  CHECK(policy.metrics == std::vector<std::string>{"B<0.2B0", "B<0.4B0", "B<B2020"});
  CHECK(policy.years == std::vector{2021});
  CHECK(policy.catches.front() == 0);
  CHECK(policy.catches.back() >= 2 * advisor.msy()[0].yield);
  CHECK(policy.catches.size() <= 13);

  stock.management.limit = "0.5B0";
  CHECK_THROWS_WITH(validate_policy(advisor, "s.json"), Contains("s.json") && Contains("both"));
  stock.management.upper = "0.3B0";
  CHECK_THROWS_WITH(validate_policy(advisor, "s.json"), Contains("refuse.limitAboveUpper"));
}
