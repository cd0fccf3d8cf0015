#include "advice/equilibrium.hpp"

#include <vector>

#include "assessment/measure_of_F.hpp"
#include "support/elementary.hpp"
#include "support/error.hpp"
#include "support/linear_system.hpp"
#include "support/strings.hpp"
#include "support/sweep.hpp"

namespace leeway {
namespace {

constexpr double kBaranovBound = 256;

}  // namespace

Equilibrium::Equilibrium(const Assessment& assessment, int draw)
    : biology_(assessment, draw),
      fleets_(biology_, draw),
      removals_(assessment.conventions.removals) {
  fleets_.merge_by_F();
  for (int k = 0; k < fleets_.share.size(); ++k) {
    if (fleets_.share[k] > 0) active_.push_back(k);
  }
  share_.resize(std::ssize(active_));
  selectivity_.resize(biology_.M.size(), share_.size());
  selected_weight_.resizeLike(selectivity_);
  for (int k = 0; k < share_.size(); ++k) {
    share_[k] = fleets_.share[active_[k]];
    selectivity_.col(k) = fleets_.units[active_[k]].killed;
    selected_weight_.col(k) = fleets_.counted(active_[k]);
  }
  split_ = Eigen::VectorXd::Zero(share_.size() - 1);
  inverse_slope_.setIdentity(split_.size(), split_.size());
  if (removals_ != Removals::baranov) half_survival_ = survival_from(biology_.M / 2);

  const double room =
      std::max(assessment.conventions.max_u - fleets_.outside.killed.maxCoeff(), 1e-10);
  const double max_u = room / std::max(1.0, selectivity_.maxCoeff());
  F_bound_ = removals_ == Removals::baranov ? kBaranovBound : -std::log1p(-max_u);
}

Eigen::VectorXd Equilibrium::share_error(double rate) {
  const Eigen::Index last = split_.size();
  rates_.setOnes(last + 1);
  rates_.head(last) = split_.array().exp();
  rates_ *= rate / rates_.sum();

  const int steps = static_cast<int>(biology_.M.size());
  const double* M = biology_.M.data();
  survival_ = fleets_.outside.killed;  // the exposure, until it is replaced
  caught_.resize(steps);
  double *S = survival_.data(), *caught = caught_.data();
  for (int k = 0; k <= last; ++k) add_scaled(steps, S, rates_[k], selectivity_.col(k).data());
  if (removals_ == Removals::baranov) {
    sweep(steps, [&](auto at) {
      const Lanes Z = at(M) + at(S), survival = lanewise::exp(0.0 - Z);
      at.set(S, survival);
      at.set(caught, (1.0 - survival) / Z);
    });
  } else {
    sweep(steps, [&](auto at) {
      const Lanes half = at(half_survival_.data());
      at.set(S, half * half * max(1.0 - at(S), 1e-10));
      at.set(caught, half);
    });
  }
  alive_ = biology_.per_recruit(survival_);
  sweep(steps, [&](auto at) { at.set(caught, at(caught) * at(alive_.data())); });
  unit_yield_.resize(last + 1);
  for (int k = 0; k <= last; ++k)
    unit_yield_[k] = dot(steps, selected_weight_.col(k).data(), caught);

  const auto aim = [&](Eigen::Index k) { return share_[k] / std::max(unit_yield_[k], 1e-150); };
  Eigen::VectorXd error = split_;
  for (Eigen::Index k = 0; k < last; ++k) error[k] -= std::log(aim(k) / aim(last));
  return error;
}

bool Equilibrium::secant_step(double rate, Eigen::VectorXd& error) {
  const Eigen::VectorXd move = inverse_slope_.lazyProduct(error);
  if (!(move.norm() < 3)) return false;
  split_ -= move;
  Eigen::VectorXd next = share_error(rate);
  if (!(next.norm() < error.norm() / 2)) {
    split_ += move;
    return false;
  }
  error -= next;
  const Eigen::VectorXd missed = (move - inverse_slope_.lazyProduct(error)) / error.squaredNorm();
  inverse_slope_ += missed.lazyProduct(error.transpose());
  error.swap(next);
  return true;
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
  const Eigen::VectorXd move = solve_linear(slope, error);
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
    if (step == 100) {
      throw InputError(say("refuse.noEquilibrium", {{"F", F}}));
    }
    if (secant_step(rate, error)) continue;
    inverse_slope_.setIdentity();
    newton_step(rate, error);
  }

  const double spawners = biology_.spawning_biomass(alive_, survival_);
  return {spawners, (rates_ * unit_yield_).sum(),
          biology_.stock_recruit.equilibrium_recruits(std::max(spawners, 1e-100))};
}

double Equilibrium::measured(double F) {
  const Assessment& a = biology_.assessment;
  if (a.F_is_summed_rate()) return F;
  if (a.management.F_measure.kind == FMeasure::Kind::summed) {
    const double rate = as_fishing_rate(removals_, F) + fleets_.outside_F;
    return as_fishing_mortality(removals_,
                                removals_ == Removals::midyear ? std::min(rate, 1 - 1e-10) : rate);
  }
  at(F);
  struct Fished {
    const Equilibrium& of;
    Exposure all;
    Eigen::ArrayXd unfished;
    double start(int c) const { return of.alive_[c]; }
    double weight(int c) const { return of.biology_.weight[c]; }
    double left(int c) const {
      const Eigen::Index step = of.alive_.size() - of.biology_.cells + c;
      return of.alive_[step] * of.survival_[step];
    }
    double spared(int c) const { return unfished[c]; }
    double dead_weight() const { return (all.dead * of.caught_).sum(); }
    double dead_numbers() const { return (all.killed * of.caught_).sum(); }
  };
  Fished year{*this, fleets_.outside, alive_.head(biology_.cells)};
  for (int k = 0; k < rates_.size(); ++k) year.all.add(rates_[k], fleets_.units[active_[k]]);
  for (Eigen::Index season = 0; season < a.season_count(); ++season) {
    for (int age = 0; age < a.ages() && season > 0 && !a.movement.empty(); ++age) {
      auto of_age = year.unfished(Eigen::seqN(age, a.group_count(), a.ages()));
      of_age = biology_.moved(of_age, static_cast<int>(season) - 1, age);
    }
    for (int g = 0; g < a.group_count() && season > 0; ++g) {
      if (a.group(g).settle_season == season)
        year.unfished[g * a.ages() + a.group(g).settle_age] += biology_.settlers[g];
    }
    year.unfished *= (-biology_.M.segment(season * biology_.cells, biology_.cells)).exp();
  }
  return measure_of_F<double>(a, year);
}

}  // namespace leeway
