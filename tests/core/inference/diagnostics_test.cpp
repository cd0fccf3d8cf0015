#include "inference/diagnostics.hpp"

#include "helpers/testing.hpp"

using namespace leeway;

namespace {

struct Chains {
  int length;
  double phi;     ///< the autocorrelation
  double shift;   ///< of the last chain
  double spread;  ///< of the first chain
  double step;    ///< above 0, values are counted in such steps, which makes ties
  double rhat, ess_bulk, ess_tail;

  /// Four autoregressions driven by Park and Miller's generator, which R can repeat exactly.
  Eigen::ArrayXXd draws() const {
    Eigen::ArrayXXd x(length, 4);
    std::int64_t state = 1;
    for (int c = 0; c < 4; ++c) {
      double last = 0;
      for (double& value : x.col(c)) {
        state = state * 16807 % 2147483647;
        last = phi * last + static_cast<double>(state) / 2147483647 - 0.5;
        value = (last + (c == 3 ? shift : 0)) * (c == 0 ? spread : 1);
        if (step > 0) value = std::floor(value / step);
      }
    }
    return x;
  }
};

}  // namespace

TEST_CASE("R-hat and ESS are those of R's posterior package") {
  // From rhat, ess_bulk and ess_tail in posterior 1.4.0.
  const Chains chains = GENERATE(values<Chains>({
      {500, 0, 0, 1, 0, 1.000265348, 1924.849718, 1929.88201},
      {500, 0.9, 0, 1, 0, 1.035591332, 112.6127286, 222.5987721},
      {301, -0.5, 0, 1, 0, 1.001345679, 3695.017495, 1172.527328},
      {200, 0.3, 0.3, 1, 0, 1.103893593, 27.8636068, 47.11415127},
      {200, 0.3, 0, 3, 0, 1.159084765, 446.6225896, 36.47886454},
      {400, 0.6, 0, 1, 0.25, 1.004936632, 453.7144509, 684.181283},
  }));
  const Mixing mixing = mixing_of(chains.draws());
  CHECK(mixing.rhat == near(chains.rhat, 1e-8));
  CHECK(mixing.ess_bulk == near(chains.ess_bulk, 1e-8));
  CHECK(mixing.ess_tail == near(chains.ess_tail, 1e-8));
}

TEST_CASE("chains that are constant or too short have no diagnostics") {
  CHECK(std::isnan(mixing_of(Eigen::ArrayXXd::Ones(100, 4)).rhat));
  CHECK(std::isnan(mixing_of(Chains{3, 0, 0, 1, 0, 0, 0, 0}.draws()).ess_bulk));
}

TEST_CASE("an autoregression's autocorrelation falls by its coefficient at each lag") {
  const Eigen::ArrayXd rho = autocorrelation(Chains{5000, 0.7, 0, 1, 0, 0, 0, 0}.draws(), 3);
  for (int lag = 0; lag <= 3; ++lag) CHECK(rho[lag] == Approx(std::pow(0.7, lag)).margin(0.025));
}
