#pragma once

#include "helpers/scalar_projection.hpp"
#include "helpers/testing.hpp"
#include "projection/projector.hpp"

/// Checks one path of the engine against the scalar reference, in every draw and year.
inline void check_against_scalar(const leeway::Assessment& stock, const leeway::Strategy& strategy,
                                 int years,
                                 leeway::Projector::Path path = leeway::Projector::Path::quickest,
                                 const leeway::Assumptions& assumptions = {}) {
  const leeway::Trajectories out =
      leeway::Projector(stock, assumptions, path).project(strategy, stock.year + years - 1);
  double worst = 0;
  std::string where;
  int flags_differ = 0;
  for (int draw = 0; draw < stock.draws; ++draw) {
    const auto expected = scalar_projection(stock, draw, strategy, years, assumptions);
    for (int t = 0; t < years; ++t) {
      const auto compare = [&](const Eigen::ArrayXXd& actual, double wanted, double floor) {
        const double error = std::abs(actual(draw, t) - wanted) / std::max(wanted, floor);
        if (error <= worst) return;
        worst = error;
        where = "draw " + std::to_string(draw) + ", year " + std::to_string(t) + ": " +
                leeway::show(actual(draw, t)) + " for " + leeway::show(wanted);
      };
      compare(out.B, expected[t].B, 1e-300);
      compare(out.R, expected[t].R, 1e-300);
      compare(out.taken, expected[t].taken, 1e-300);
      compare(out.rate, expected[t].rate,
              stock.F_is_summed_rate() ? 1e-300 : 1e-6);  // ln(1) is not quite 0
      flags_differ += (out.fell_short(draw, t) == 1) != expected[t].fell_short ? 1 : 0;
      flags_differ += (out.closed(draw, t) == 1) != expected[t].closed ? 1 : 0;
    }
  }
  CAPTURE(stock.seed, strategy.levels, where);
  CHECK(worst < 1e-7);
  CHECK(flags_differ == 0);
}
