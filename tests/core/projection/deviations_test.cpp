#include "projection/deviations.hpp"

#include "helpers/testing.hpp"
#include "projection/decay.hpp"
#include "projection/halvings.hpp"

using namespace leeway;

TEST_CASE("recruitment factors have mean 1, and logs with the stated SD and autocorrelation") {
  // Tolerances are about four standard errors of 20,000 independent draws.
  Assessment stock = tiny_stock();
  const double rho = GENERATE(0.0, 0.7, -0.4);
  stock.sigma_R = fixed({0.6});
  stock.rho_R = fixed({rho});
  Eigen::ArrayXXd factors(4, 20000);
  for (int draw = 0; draw < factors.cols(); ++draw) {
    factors.col(draw) = recruitment_factors(stock, draw, 4);
  }
  const Eigen::ArrayXXd z = (factors.log() + 0.18) / 0.6;
  CHECK((factors.row(0) == 1).all());
  for (int t = 1; t < 4; ++t) {
    CHECK(factors.row(t).mean() == Approx(1).margin(0.02));
    CHECK(z.row(t).square().mean() == Approx(1).margin(0.04));
  }
  CHECK((z.row(2) * z.row(3)).mean() == Approx(rho).margin(0.035));
  // iSCAM's neighbouring draws share numbers one year apart; Leeway's must not.
  CHECK((z.row(2).head(19999) * z.row(1).tail(19999)).mean() == Approx(0).margin(0.03));
}

TEST_CASE("autocorrelated deviations continue from the last estimate") {
  Assessment stock = tiny_stock();
  stock.sigma_R = fixed({0});
  stock.rho_R = fixed({0.5});
  stock.last_deviation = fixed({0.8});
  const Eigen::ArrayXd factors = recruitment_factors(stock, 0, 3);
  CHECK(factors[1] == near(std::exp(0.4), 1e-14));
  CHECK(factors[2] == near(std::exp(0.2), 1e-14));
}

TEST_CASE("the polynomial exponential matches the library's") {
  for (const double top : {0.5, 1.0, 2.0, 4.0, 8.0, 40.0}) {
    std::vector<Lanes> x;
    for (int i = 0; i <= 200; ++i) x.emplace_back(i / 200.0);
    const std::vector<Lanes> ones(x.size(), 1.0);
    std::vector<Lanes> out(x.size());
    decay(ones, top, x, top, out);
    double worst = 0;
    for (std::size_t i = 0; i < x.size(); ++i) {
      worst = std::max(worst, std::abs(out[i][0] / std::exp(-top * x[i][0]) - 1));
    }
    CHECK(out[0][0] == 1);
    CHECK(worst < 5e-11 * top);
  }
}

TEST_CASE("survival and deaths by halvings match the library's exponential") {
  const Halvings<Pair> exact;
  const Halvings<Floats> rough;
  for (int i = 0; i < 700; ++i) {
    const double x = 1e-4 * std::pow(1.02, i), S = std::exp2(-x), deaths = (1 - S) / x;
    CAPTURE(x);
    const auto fate = exact.fate_of(Pair{3, 3}, exact.split(Pair{x, x}, Pair{x, x}), Pair{1, 1});
    CHECK(fate.left[0] == near(3 * S, 2e-10));
    CHECK(fate.deaths[1] == near(3 * deaths, 6e-10));
    if (x < 0.1) continue;
    const Floats all = in_every_lane(x);
    CHECK(rough.fate_of(in_every_lane(3), rough.split(all, all)).deaths[2] ==
          near(3 * deaths, 5e-6));
  }
}
