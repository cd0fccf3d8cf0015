#include "models/native/population.hpp"

#include "models/native/selectivity.hpp"
#include "models/parts/densities.hpp"
#include "models/parts/unfished_replay.hpp"

namespace leeway::native {
namespace {

constexpr double kMostHarvested = 0.9;

}  // namespace

Population::Population(const Inputs& inputs, Assembly& assembly)
    : in_(inputs), years_(inputs.years()) {
  ad::Positions through_next = ad::sequence(0, years_);
  through_next.push_back(years_ - 1);
  weight_ = columns(Var(in_.weight), through_next);
  fecundity_ = weight_ * in_.maturity;
  std::vector<Var> M;
  M.reserve(in_.sexes);
  for (int sex = 0; sex < in_.sexes; ++sex) {
    M.push_back(assembly.parameter({in_.sexes == 1 ? "M"
                                    : sex == 0     ? "M_female"
                                                   : "M_male",
                                    0.2,
                                    {0.01, 2},
                                    -1}));
  }
  M_ = in_.by_cell(M);
  declare_recruitment(assembly);
  for (int gear = 0; gear < std::ssize(in_.gears); ++gear) {
    selectivity_.push_back(
        in_.gears[gear].selectivity.same_as == 0 ? selectivity_of(in_, gear, assembly) : Var());
  }
  for (int gear = 0; gear < std::ssize(in_.gears); ++gear) {
    if (const int other = in_.gears[gear].selectivity.same_as)
      selectivity_[gear] = selectivity_[other - 1];
    assembly.note_selectivity(gear + 1, selectivity_[gear]);
  }

  // The first year's older fish are earlier recruits, less natural deaths alone.
  ad::Positions cohort_of_cell(in_.cells());
  for (int c = 0; c < in_.cells(); ++c) cohort_of_cell[c] = in_.ages() - 1 - c % in_.ages();
  const Var first = exp(pick(log_cohorts_, cohort_of_cell)) * in_.unfished(M_) / in_.sexes;
  R_ = exp(log_cohorts_.view(in_.ages() - 1, 1, years_));
  if (in_.fishing == Fishing::baranov) {
    fish_by_baranov(first, assembly);
  } else {
    fish_in_pulses(first, assembly);
  }
  add_recruitment(assembly);
}

void Population::declare_recruitment(Assembly& assembly) {
  // It starts from a stock so large that the largest catch is a small part of it.
  const double per_recruit = column_dots(in_.unfished(0.2), in_.weight.col(0) / in_.sexes).scalar();
  const double guess =
      std::log(20 * in_.catch_by_gear(in_.fleets).colwise().sum().maxCoeff() / per_recruit);
  const Var log_R0 = assembly.parameter({"log_R0", guess, {guess - 8, guess + 6}, 1});
  const bool has_curve = in_.curve != RecruitmentCurve::mean;
  const double steepest = in_.curve == RecruitmentCurve::ricker ? 5 : 1;
  const Var h = has_curve ? assembly.parameter({"h", 0.75, {0.21, steepest}, -1}) : 1.0;
  if (in_.variance_ratio) {
    const Var kappa = assembly.parameter({"kappa", 0.5, {0.01, 5}, 4});
    sigma_ = std::sqrt(*in_.variance_ratio) * kappa;
    index_sd = std::sqrt(1 - *in_.variance_ratio) * kappa;
  } else {
    sigma_ = assembly.parameter({"sigma_R", 0.6, {0.05, 2}, -1});
  }
  rho_ = assembly.parameter({"rho_R", 0, {-0.99, 0.99}, -1});
  const int older = in_.ages() - 1;
  log_cohorts_ = log_R0 + assembly.parameters({"rec_dev", 0, {-10, 10}, 2},
                                              numbered(in_.first_year - older, years_ + older));
  const Var phi =
      column_dots(in_.unfished(M_) * exp(-in_.spawn_time * M_), columns(fecundity_, years_)) /
      in_.sexes;
  curve_ = {in_.curve, exp(log_R0), h, exp(log_R0) * phi};
}

/// A fleet that never fished selects nothing. Its curve then stays out of the history, so that its
/// parameters are held unless it has an index or ages.
Var Population::fished_selectivity(int fleet) const {
  if (in_.catch_by_gear(in_.fleets).row(fleet).sum() > 0) return selectivity_[fleet];
  return Eigen::ArrayXd::Zero(in_.cells());
}

void Population::fish_by_baranov(const Var& first, Assembly& assembly) {
  const Eigen::ArrayXXd catches = in_.catch_by_gear(in_.fleets);
  std::vector<ad::Positions> fished(in_.fleets);  // in the other years F is 0, with no parameter
  BaranovHistory& history = assembly.fishing;
  history = {first, in_.even_shares() * ad::beside({R_, curve_.R0}), M_, {}};
  fishing_ = Eigen::ArrayXXd::Zero(in_.cells(), years_);
  for (int fleet = 0; fleet < in_.fleets; ++fleet) {
    std::vector<std::string> labels;
    for (int t = 0; t < years_; ++t) {
      if (catches(fleet, t) == 0) continue;
      fished[fleet].push_back(t);
      labels.push_back(std::to_string(in_.first_year + t));
    }
    Var F = 0.0;
    if (!labels.empty()) {
      const std::string name = "log_F " + in_.gear_names[fleet];
      const Var log_F = assembly.parameters({name, -3, {-20, 1.5}, 1}, labels);
      history.fleets.push_back({name, ad::sequence(0, log_F.size()), fished[fleet], log_F,
                                selectivity_[fleet], in_.weight});
      F = exp(log_F);
    }
    rates_.push_back(pool(F, fished[fleet], 1, years_));
    fishing_ = fishing_ + fished_selectivity(fleet) * rates_.back();
  }
  const Var Z = M_ + fishing_, S = exp(-Z);
  N_ = cohorts(first, history.recruits, S);
  const Var N = columns(N_, 0, years_);
  B_ = column_dots(in_.spawn_time == 0 ? N : N * exp(-in_.spawn_time * Z),
                   columns(fecundity_, 0, years_));
  mean_N_ = N * (1.0 - S) / Z;
  for (int fleet = 0; fleet < in_.fleets; ++fleet) {
    if (fished[fleet].empty()) continue;
    const Var caught =
        rates_[fleet] * column_dots(mean_N_, selectivity_[fleet] * columns(weight_, 0, years_));
    // The years are picked before dividing, since the gradient of 0 / 0 would spread to all.
    const Var ratios = pick(Var(catches.row(fleet)), fished[fleet]) / pick(caught, fished[fleet]);
    assembly.add("catch", half_squares(log(ratios), in_.catch_sd));
  }
}

void Population::fish_in_pulses(const Var& first, Assembly& assembly) {
  PulseFishery pulse;
  pulse.ages = in_.ages();
  pulse.first = first;
  pulse.natural_survival = exp(-M_);
  pulse.fecundity = fecundity_;
  const Var reaches = in_.fishing == Fishing::midyear ? exp(-0.5 * M_) : 1.0;
  for (int fleet = 0; fleet < in_.fleets; ++fleet) {
    const Var selectivity = fished_selectivity(fleet);
    pulse.selectivity.push_back(selectivity);
    pulse.available.push_back(reaches * selectivity * columns(weight_, 0, years_));
  }
  pulse.catches = in_.catch_by_gear(in_.fleets);
  pulse.max_u = kMostHarvested;
  pulse.stock_recruit = {RecruitmentCurve::mean, 1.0, 1.0, 1.0};
  pulse.recruit_factors = ad::beside({columns(R_, 1, years_ - 1), curve_.R0});
  pulse.recruit_share = in_.even_shares();
  const PulseHistory history(pulse);
  N_ = history.N;
  B_ = columns(history.B, 0, years_);
  fishing_ = 0.0;
  for (int fleet = 0; fleet < in_.fleets; ++fleet) {
    rates_.push_back(pick_rows(history.u, {fleet}));
    fishing_ = fishing_ + pulse.selectivity[fleet] * rates_.back();
  }
  assembly.add(kCapTerm, 1e4 * sum_of_squares(history.excess));
}

/// The deviations x = ln R - ln curve(B) + s^2 / 2 are a stationary autoregression, whose shocks
/// have the SD sigma and whose own is s. Recruits whose parents lived before the first year have R0
/// for the curve.
void Population::add_recruitment(Assembly& assembly) {
  const int count = log_cohorts_.size(), with_parents = std::max(years_ - in_.youngest_age, 0);
  Var expected = curve_.R0;
  if (in_.curve != RecruitmentCurve::mean) {
    expected = ad::stacked({curve_.R0 * Eigen::ArrayXd::Ones(count - with_parents),
                            curve_.recruits(B_.view(0, with_parents))});
  }
  const Var spread = sigma_ / sqrt(1.0 - square(rho_));
  const Var x = log_cohorts_ - log(expected) + 0.5 * square(spread);
  assembly.add("recruitment",
               normal_kernel(x.view(0, 1), spread) +
                   normal_kernel(x.view(1, count - 1) - rho_ * x.view(0, count - 1), sigma_));
  last_deviation_ = x.view(count - 1, 1);
}

/// Under a pulse at mid-year, the share `timing` of the catch has gone by then.
Var Population::alive(double timing, const ad::Positions& steps) const {
  Var N = columns(N_, steps);
  if (timing == 0 || in_.fishing == Fishing::start_of_year) return N;
  const Var fishing = columns(fishing_, steps);
  return N * (in_.fishing == Fishing::baranov ? exp(-timing * (M_ + fishing))
                                              : exp(-timing * M_) * (1.0 - timing * fishing));
}

Var Population::sampled(int gear, const ad::Positions& steps) const {
  const bool is_catch = gear < in_.fleets;
  const Var N = is_catch && in_.fishing == Fishing::baranov
                    ? columns(mean_N_, steps)
                    : alive(is_catch ? 0.5 : in_.gears[gear].timing, steps);
  return N * columns(selectivity_[gear], steps);
}

/// With removals at the start of the year it is B - f C, with f the timing (Schnute and Richards
/// 1995).
Var Population::vulnerable(int gear, const ad::Positions& steps) const {
  const double timing = in_.gears[gear].timing;
  Var seen = columns(selectivity_[gear], steps);
  if (in_.indices[gear].unit == IndexSeries::Unit::biomass) seen = seen * columns(weight_, steps);
  Var V = column_dots(alive(timing, steps), seen);
  if (in_.fishing != Fishing::start_of_year) return V;
  return V * (1.0 - timing * columns(column_sums(stacked(rates_)), steps));
}

Blueprint Population::blueprint() const {
  const bool is_baranov = in_.fishing == Fishing::baranov;
  Blueprint plan(in_, in_.sexes, ad::sequence(0, in_.fleets), 1);
  Assessment& a = plan.frame;
  a.youngest_age = in_.youngest_age;
  a.plus_age = in_.plus_age;
  a.conventions = {is_baranov ? Removals::baranov : Removals::midyear, in_.curve,
                   a.conventions.max_F, is_baranov ? a.conventions.max_u : kMostHarvested, true};
  if (in_.sexes == 2 && in_.maturity.tail(in_.ages()).isZero(0))
    a.biomass_label = "Female spawning biomass";

  const Var weight = columns(weight_, years_), rate = column_sums(stacked(rates_));
  std::vector<Var> selectivity(in_.fleets);
  for (int fleet = 0; fleet < in_.fleets; ++fleet)
    selectivity[fleet] = columns(selectivity_[fleet], years_ - 1);
  if (in_.fishing == Fishing::start_of_year) {
    // A mid-year pulse is the same thing if each fish caught stands for those that died before it.
    plan.set(&Assessment::catch_weight, beside(std::vector(in_.fleets, weight * exp(0.5 * M_))));
  }
  plan.set(&Assessment::N, columns(N_, years_));
  plan.set(&Assessment::M, M_);
  plan.set(&Assessment::selectivity, beside(selectivity));
  plan.set(&Assessment::R0, curve_.R0);
  if (in_.curve != RecruitmentCurve::mean) plan.set(&Assessment::h, curve_.h);
  plan.set(&Assessment::B0, curve_.B0);
  plan.set(&Assessment::sigma_R, sigma_ / sqrt(1.0 - square(rho_)));
  if (rho_.varies() || rho_.scalar() != 0) {
    plan.set(&Assessment::rho_R, rho_);
    plan.set(&Assessment::last_deviation, last_deviation_);
  }
  plan.set(&Assessment::weight, weight);
  plan.set(&Assessment::maturity, in_.maturity);
  plan.set(&Assessment::catch_share, in_.last_catch_shares(in_.fleets));
  plan.set(&Assessment::recruit_share, in_.even_shares());
  plan.set(&Assessment::spawn_time, in_.spawn_time);
  plan.set(&History::B, in_.first_year, B_);
  plan.set(&History::R, in_.first_year, R_);
  plan.set(&History::F, in_.first_year, is_baranov ? rate : -log(1.0 - rate));
  plan.set(&History::dynamic_B0, in_.first_year,
           unfished_replay(
               in_, {N_, M_, fecundity_, in_.spawn_time, R_, B_, curve_, in_.even_shares()}));
  return plan;
}

}  // namespace leeway::native
