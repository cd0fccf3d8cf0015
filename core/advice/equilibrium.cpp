#include "advice/equilibrium.hpp"

#include <Eigen/LU>
#include <vector>

#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

constexpr double kBaranovBound = 256;

}  // namespace

Equilibrium::Equilibrium(const Assessment& assessment, int draw)
    : biology_(assessment, draw), removals_(assessment.conventions.removals) {
  std::vector<int> fleets;
  for (int k = 0; k < assessment.fleet_count(); ++k) {
    if (biology_.catch_share[k] > 0) fleets.push_back(k);
  }
  share_ = biology_.catch_share(fleets);
  selectivity_ = biology_.selectivity(Eigen::all, fleets);
  selected_weight_ = selectivity_.array() * biology_.catch_weight(Eigen::all, fleets);
  split_ = Eigen::VectorXd::Zero(share_.size() - 1);
  const double max_u = assessment.conventions.max_u / std::max(1.0, selectivity_.maxCoeff());
  F_bound_ = removals_ == Removals::baranov ? kBaranovBound : -std::log1p(-max_u);
}

Eigen::VectorXd Equilibrium::share_error(double rate) {
  const Eigen::Index last = split_.size();
  rates_.setOnes(last + 1);
  rates_.head(last) = split_.array().exp();
  rates_ *= rate / rates_.sum();

  const Eigen::ArrayXd& M = biology_.M;
  const Eigen::ArrayXd exposure = selectivity_.lazyProduct(rates_.matrix());
  Eigen::ArrayXd caught;  // the share of a cell caught per unit of rate times selectivity
  if (removals_ == Removals::baranov) {
    survival_ = (-M - exposure).exp();
    caught = (1 - survival_) / (M + exposure);
  } else {
    caught = (-M / 2).exp();
    survival_ = caught.square() * (1 - exposure);
  }
  alive_ = biology_.per_recruit(survival_);
  caught *= alive_;
  unit_yield_ = selected_weight_.transpose().lazyProduct(caught.matrix());

  const Eigen::ArrayXd aim = (share_ / unit_yield_.max(1e-300)).log();
  return split_.array() - (aim.head(last) - aim[last]);
}

void Equilibrium::newton_step(double rate, Eigen::VectorXd& error) {
  const Eigen::VectorXd start = split_;
  Eigen::MatrixXd slope(split_.size(), split_.size());
  for (Eigen::Index k = 0; k < split_.size(); ++k) {
    constexpr double kNudge = 1e-6;
    split_[k] += kNudge;
    slope.col(k) = (share_error(rate) - error) / kNudge;
    split_[k] = start[k];
  }
  const Eigen::VectorXd move = slope.partialPivLu().solve(error);
  split_ -= move * std::min(1.0, 3 / move.norm());
  const Eigen::VectorXd next = share_error(rate);
  if (next.norm() < error.norm() / 2) {
    error = next;
  } else {
    split_ = start;
    relax(rate, error);
  }
}

void Equilibrium::relax(double rate, Eigen::VectorXd& error) {
  const double goal = error.norm() / 10;
  double pace = 0.5;
  for (int step = 0; step < 500 && error.norm() > goal; ++step) {
    split_ -= error * std::min(pace, 1 / error.norm());
    const Eigen::VectorXd next = share_error(rate);
    pace *= next.dot(error) < 0 ? 0.4 : 1.15;  // slower after overshooting
    error = next;
  }
}

Equilibrium::State Equilibrium::at(double F) {
  const double rate = as_fishing_rate(removals_, F);
  Eigen::VectorXd error = share_error(rate);  // from the previous call's split
  for (int step = 0; !(error.norm() < 1e-11); ++step) {
    if (step == 60) {
      throw InputError(say("refuse.noEquilibrium", {{"F", F}}));
    }
    newton_step(rate, error);
  }

  const double spawners = biology_.spawning_biomass(alive_, survival_);
  return {spawners, (rates_ * unit_yield_).sum(),
          biology_.stock_recruit.equilibrium_recruits(std::max(spawners, 1e-100))};
}

}  // namespace leeway
