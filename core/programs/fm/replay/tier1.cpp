#include "programs/fm/replay/tier1.hpp"

#include "models/kernels/dynamics.hpp"

namespace leeway::flatfish {
namespace {

constexpr int kAdvisedYears = 2;

/// Baranov's catch by weight.
Var yield_of(const Var& N, const Var& F_at_age, const Var& M, const Var& weight) {
  const Var Z = M + F_at_age;
  return column_dots(N * F_at_age / Z * (1.0 - exp(-Z)), weight);
}

/// A steady state under the selectivity for MSY, with the last year's weights and maturity. Each
/// sex starts from one whole recruit, which doubles the yield and the fishable biomass alike.
struct SteadyState {
  SteadyState(const Inputs& in, const Population& p, const Var& F) {
    const int last = in.years() - 1;
    const Var F_at_age = F * p.msy_selectivity, Z = p.M + F_at_age;
    const Eigen::ArrayXd age = in.age_by_cell();
    const Var by_sex = transpose(Z.view(0, in.ages(), in.sexes));
    const Var reaching = exp(Z - transpose(running_sums(by_sex)).view(0, in.cells()));
    const Var alive = reaching / (1.0 - exp(-Z) * (age == in.plus_age).cast<double>());
    const Var phi = 0.5 * column_dots(alive * exp(-in.spawn_time * Z),
                                      in.weight.col(last) * in.maturity.col(last));
    B = log(p.alpha * phi) / p.beta;
    yield = B / phi * yield_of(alive, F_at_age, p.M, in.fishery_weight.col(last));
    // The plus group is left as one age here.
    fishable =
        B / phi *
        column_dots(reaching, in.weight.col(last) * (age >= in.youngest_fishable).cast<double>());
  }

  Var B, yield, fishable;
};

}  // namespace

Tier1::Tier1(const Inputs& in, const Population& p) {
  // Six of Newton's steps on the yield, by central differences.
  constexpr double kStep = 1e-5;
  Var F_msy = 1.1 * p.M.view(0, 1);
  for (int step = 0; step < 6; ++step) {
    const auto yield = [&](double offset) { return SteadyState(in, p, F_msy + offset).yield; };
    const Var above = yield(kStep), below = yield(-kStep);
    F_msy = F_msy - 0.5 * kStep * (above - below) / (above - 2.0 * yield(0) + below);
  }
  const SteadyState at_msy(in, p, F_msy);
  B0 = SteadyState(in, p, 0.0).B;
  Bmsy = at_msy.B;
  ratio = at_msy.yield / at_msy.fishable;

  // Each year's F would take the future catch with the selectivity for MSY and the population's
  // weights, and is then applied with the last year's selectivity. Each sex gets all the recruits.
  const int last = in.years() - 1;
  const Eigen::ArrayXd weight = in.weight.col(last), age = in.age_by_cell();
  const Var selectivity = columns(p.selectivity, last);
  Var N = columns(p.N, last + 1), recruits = exp(p.mean_log_R);
  std::vector<Var> fishable_by_year, B_by_year;
  for (int t = 0; t < kAdvisedYears; ++t) {
    N = N * (age > 1).cast<double>() +
        recruits * exp(p.future_deviations.view(t, 1)) * (age == 1).cast<double>();
    const double wanted = in.future_catches[t];
    Var F = wanted / column_dots(N * p.msy_selectivity, weight);
    for (int step = 0; wanted > 0 && step < 30; ++step)
      F = F * wanted / yield_of(N, F * p.msy_selectivity, p.M, weight);
    const Var Z = p.M + F * selectivity;
    if (t == 0) removed = yield_of(N, F * selectivity, p.M, in.fishery_weight.col(last));
    fishable_by_year.push_back(
        column_dots(N, weight * (age >= in.youngest_fishable).cast<double>()));
    B_by_year.push_back(column_dots(N * exp(-in.spawn_time * Z), weight * in.maturity.col(last)));
    recruits = p.ricker(B_by_year.back());
    N = columns(cohorts(N, pick_rows(N, {0, in.ages()}) * Eigen::ArrayXXd::Ones(1, 2), exp(-Z)), 1);
  }
  fishable = beside(fishable_by_year);
  B = beside(B_by_year);
}

std::vector<CouncilYear> Tier1::advise(
    const Inputs& in, const std::function<Eigen::ArrayXd(const Var&)>& standard_errors) const {
  const double spread = std::exp(standard_errors(log(ratio)).square()[0] / 2);
  const Eigen::ArrayXd cv = standard_errors(log(fishable));
  std::vector<CouncilYear> years;
  for (int t = 0; t < B.size(); ++t) {
    const double share = tier1_share(B.flat()[t], Bmsy.scalar());
    const double biomass = in.tonnes_per_unit * fishable.flat()[t] * std::exp(-cv[t] * cv[t] / 2);
    const double F_ABC = share * ratio.scalar() / spread, F_OFL = share * ratio.scalar() * spread;
    years.push_back({in.last_year + 1 + t,
                     share == 1  ? "1a"
                     : share > 0 ? "1b"
                                 : "1c",
                     in.tonnes_per_unit * B.flat()[t], biomass, F_ABC, F_OFL, F_ABC * biomass,
                     F_OFL * biomass});
  }
  return years;
}

spm::Stock snapshot_of(const Inputs& in, const Population& p) {
  const int last = in.years() - 1, first_recruits = in.first_curve_year - in.first_year;
  spm::Stock stock;
  stock.ages = in.ages();
  stock.year = in.last_year;
  stock.N = p.N.value().col(last);
  stock.M = p.M.flat();
  stock.fecundity = in.weight.col(last) * in.maturity.col(last);
  stock.selectivity = p.selectivity.value().col(last);
  stock.catch_weight = in.fishery_weight.col(last);
  stock.gear_ratio.setOnes(1);
  stock.spawn_time = in.spawn_time;
  // Females of the curve's years and the next.
  const int count = std::min(in.years() - in.years_after_curve + 1, in.years()) - first_recruits;
  stock.recruits = 0.5 * p.R.flat().segment(first_recruits, count);
  stock.lists_females = true;
  stock.settings.fixed_catches = {in.catch_by_gear(1)(last), in.future_catches.front()};
  // fm adds six years of the highest female F, and divides by five.
  stock.settings.average_F = 0;
  for (int t = std::max(last - 5, 0); t <= last; ++t) {
    stock.settings.average_F +=
        p.F.flat()[t] * p.selectivity.value().col(t).head(in.ages()).maxCoeff() / 5;
  }
  return stock;
}

}  // namespace leeway::flatfish
