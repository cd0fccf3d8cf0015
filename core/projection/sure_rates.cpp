// With u = ln F, the answer is the fixed point of T(u) = ln min(max_F, quota / Y). No Y falls in
// proportion to the rates, since some fish die of other causes, so T is a contraction: there is one
// answer, and repeating T shrinks the largest |T(u) - u|. Newton's step is taken where it does
// better.

#include "projection/sure_rates.hpp"

#include "support/linear_system.hpp"

namespace leeway {
namespace {

struct LaneOfFleets {
  Eigen::ArrayXd M, quota;
  Eigen::ArrayXXd selectivity, weight;  // by cell and fleet; the second is N w v
  double max_F;

  struct Trial {
    Eigen::VectorXd u, gap;  // the second is T(u) - u
    Eigen::MatrixXd slope;   ///< of u - T(u)
    double worst;
  };

  Trial at(const Eigen::VectorXd& u) const {
    const Eigen::Index fleets = u.size();
    Trial trial{u, u, Eigen::MatrixXd::Zero(fleets, fleets), 0};
    Eigen::VectorXd F = u, Y = Eigen::VectorXd::Zero(fleets);
    for (double& rate : F) rate = std::exp(rate);
    for (Eigen::Index c = 0; c < M.size(); ++c) {
      double Z = M[c];
      for (Eigen::Index k = 0; k < fleets; ++k) Z += F[k] * selectivity(c, k);
      const double S = std::exp(-Z), g = (1 - S) / Z, decline = (g - S) / Z;
      for (Eigen::Index k = 0; k < fleets; ++k) {
        Y[k] += weight(c, k) * g;
        for (Eigen::Index j = 0; j < fleets; ++j)
          trial.slope(k, j) -= weight(c, k) * decline * F[j] * selectivity(c, j);
      }
    }
    for (Eigen::Index k = 0; k < fleets; ++k) {
      const bool is_free = quota[k] < max_F * Y[k];
      for (Eigen::Index j = 0; j < fleets; ++j)
        trial.slope(k, j) = (is_free ? trial.slope(k, j) / Y[k] : 0) + (j == k ? 1 : 0);
      trial.gap[k] = std::log(is_free ? quota[k] / Y[k] : max_F) - u[k];
      trial.worst = std::max(trial.worst, std::abs(trial.gap[k]));
    }
    return trial;
  }
};

}  // namespace

Eigen::ArrayXd sure_rates(const YearLanes& biology, std::span<const Lanes> N, int lane, double tac,
                          double max_F, const Eigen::ArrayXd& start) {
  const Eigen::Index cells = biology.cells(), fleets = start.size();
  LaneOfFleets problem{Eigen::ArrayXd(cells), Eigen::ArrayXd(fleets),
                       Eigen::ArrayXXd(cells, fleets), Eigen::ArrayXXd(cells, fleets), max_F};
  Eigen::VectorXd u(fleets);
  for (Eigen::Index k = 0; k < fleets; ++k) {
    const FleetLanes& fleet = biology.fleets[k];
    problem.quota[k] = std::max(tac * fleet.share[lane], 1e-200);
    u[k] = std::log(start[k] > 0 ? std::min(start[k], max_F) : max_F);
    for (Eigen::Index c = 0; c < cells; ++c) {
      problem.M[c] = biology.M[c][lane];
      problem.selectivity(c, k) = fleet.selectivity[c][lane];
      problem.weight(c, k) = N[c][lane] * fleet.selected_weight[c][lane];
    }
  }

  LaneOfFleets::Trial now = problem.at(u);
  const auto moved_by = [&](const Eigen::VectorXd& step) {
    return problem.at((now.u + step).cwiseMin(std::log(max_F)));
  };
  for (int step = 0; step < 2000 && now.worst > 1e-13; ++step) {
    // Along Newton's step the gap first shrinks, unless a fleet is about to meet or leave the cap.
    Eigen::VectorXd newton = solve_linear(now.slope, now.gap);
    LaneOfFleets::Trial next = moved_by(newton);
    for (int halving = 0; halving < 12 && !(next.worst < now.worst); ++halving)
      next = moved_by(newton /= 2);
    if (!(next.worst < now.worst / 2)) {
      const LaneOfFleets::Trial plain = moved_by(now.gap);
      if (!(next.worst < plain.worst)) next = plain;
    }
    if (now.worst < 1e-11 && !(next.worst < now.worst)) break;  // rounding
    now = next;
  }
  Eigen::ArrayXd F(fleets);
  for (Eigen::Index k = 0; k < fleets; ++k) {
    const double rate = std::exp(now.u[k] + now.gap[k]);
    F[k] = !(tac * biology.fleets[k].share[lane] > 0) ? 0
           : rate > max_F * (1 - 1e-14)               ? max_F
                                                      : rate;
  }
  return F;
}

}  // namespace leeway
