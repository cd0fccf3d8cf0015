#include "programs/awatea/model/model.hpp"

#include "models/kernels/dynamics.hpp"
#include "models/parts/compositions.hpp"
#include "models/parts/densities.hpp"
#include "models/parts/selectivity.hpp"
#include "models/parts/unfished_replay.hpp"
#include "support/error.hpp"

namespace leeway::awatea {
namespace {

/// An unfished stock, then catches taken at mid-year.
struct Population {
  Population(const Inputs& inputs, Assembly& assembly)
      : in(inputs), fishery(declare(assembly)), history(fishery) {}

  const Inputs& in;
  Var M, half_survival;          ///< by cell
  Var unfished;                  ///< numbers by cell
  std::vector<Var> selectivity;  ///< by gear, then cell
  double sigma_R = 0;
  PulseFishery fishery;
  PulseHistory history;

 private:
  PulseFishery declare(Assembly& assembly) {
    const Var R0 = assembly.parameter(in.R0), h = assembly.parameter(in.h);
    std::vector<Var> M_by_sex, share_by_sex;
    for (int sex = 0; sex < in.sexes; ++sex) {
      M_by_sex.push_back(assembly.parameter(in.M[sex]));
      share_by_sex.emplace_back(in.recruit_share[sex]);
    }
    M = in.by_cell(M_by_sex);
    half_survival = exp(-0.5 * M);
    for (const Selectivity& gear : in.selectivity) {
      Var peak = assembly.parameter(gear.mu);
      if (in.sexes == 2) peak = peak + assembly.parameter(gear.delta) * in.of_sex(2);
      const Var log_vL = assembly.parameter(gear.log_vL), log_vR = assembly.parameter(gear.log_vR);
      selectivity.push_back(double_half_gaussian(in.age_by_cell(), peak, log_vL, log_vR));
      assembly.note_selectivity(static_cast<int>(selectivity.size()), selectivity.back());
    }

    // A year's deviation scales its own recruits. They average 1, in place of a bias correction.
    Var factors = exp(assembly.parameters(in.deviations, numbered(in.first_year, in.years())));
    if (assembly.last_declared().prior.family != Prior::Family::normal) {
      throw InputError("rec_dev", "its prior is not normal, so nothing gives sigma_R",
                       "Give the recruitment deviations a normal prior");
    }
    sigma_R = assembly.last_declared().prior.b;
    if (in.normalises_deviations) factors = factors / mean(factors);

    unfished = R0 * in.by_cell(share_by_sex) * in.unfished(M);
    const Eigen::ArrayXd fecundity = in.weight * in.maturity;
    const Eigen::ArrayXd is_recruit = (in.age_by_cell() == 1).cast<double>();
    PulseFishery pulse;
    pulse.ages = in.ages();
    pulse.first = unfished * (1.0 + (factors.view(0, 1) - 1.0) * is_recruit);
    pulse.natural_survival = square(half_survival);
    pulse.fecundity = fecundity;
    for (int g = 0; g < in.fisheries; ++g) {
      pulse.selectivity.push_back(selectivity[g]);
      pulse.available.push_back(half_survival * selectivity[g] * in.weight);
    }
    pulse.catches = in.catch_by_gear(in.fisheries);
    pulse.max_u = in.max_u;
    pulse.stock_recruit = {RecruitmentCurve::beverton_holt, R0, h,
                           column_dots(unfished, fecundity)};
    pulse.recruit_factors = ad::stacked({factors.view(1, in.years() - 1), 1.0});
    pulse.recruit_share = in.recruit_share;
    return pulse;
  }
};

/// Lognormal, with the observation as the mean: ln sd + ((ln(I / predicted) + sd^2 / 2) / sd)^2
/// / 2.
void add_index(const Population& p, int s, Assembly& assembly) {
  const Inputs& in = p.in;
  const IndexSeries& series = in.indices[s];
  Var seen = p.half_survival * p.selectivity[series.gear - 1];
  if (series.unit == IndexSeries::Unit::biomass) seen = seen * in.weight;
  const Var log_q = assembly.parameter(in.log_q[s]);
  Var log_index =
      log(column_sums(seen_halfway(p.fishery, p.history, seen, in.steps_of(series.rows))));
  if (s >= in.surveys())
    log_index = log_index * exp(assembly.parameter(in.log_beta[s - in.surveys()]));
  log_index = log_q + log_index;
  const Eigen::ArrayXXd sd = log_sd(along(series.rows, &IndexRow::cv));
  const Var error = along(series.rows, &IndexRow::value).log() + sd.square() / 2 - log_index;
  assembly.add(series, exp(log_index), sd, {normal_kernel(error, sd), error / sd});
}

void add_ages(const Population& p, const AgeSeries& series, Assembly& assembly) {
  const Var seen = p.half_survival * p.selectivity[series.gear - 1];
  const Compositions ages = compare_ages(
      series, p.in, seen_halfway(p.fishery, p.history, seen, p.in.steps_of(series.rows)),
      p.in.ageing_error);
  assembly.add(series, ages, robust_normal(ages, p.in.ages()));
}

/// Vulnerable biomass at mid-year, summed over the fisheries.
void derive_vulnerable(const Population& p, Assembly& assembly) {
  const Var available = row_sums(beside(p.fishery.available));
  assembly.derive("V0", column_dots(p.unfished, available));
  assembly.derive("V" + std::to_string(p.in.last_year + 1),
                  column_dots(columns(p.history.N, p.in.years()), available));
}

Blueprint blueprint_of(const Population& p) {
  const Inputs& in = p.in;
  Blueprint plan(in, in.sexes, ad::sequence(0, in.fisheries), 1);
  Assessment& a = plan.frame;
  a.youngest_age = 1;
  a.plus_age = in.plus_age;
  a.biomass_label = in.sexes == 2 ? "Female spawning biomass" : a.biomass_label;
  a.conventions.removals = Removals::midyear;
  a.conventions.max_u = in.max_u;
  a.conventions.draw_first_recruits = true;  // the year after the last has no deviation
  a.management.catches = in.projected_catches;
  if (in.last_projected_year > a.year && in.last_projected_year <= a.year + 100) {
    a.management.years = {in.last_projected_year};
  }

  const StockRecruit<Var>& curve = p.fishery.stock_recruit;
  plan.set(&Assessment::N, columns(p.history.N, in.years()));
  plan.set(&Assessment::M, p.M);
  plan.set(&Assessment::selectivity, beside(p.fishery.selectivity));
  plan.set(&Assessment::R0, curve.R0);
  plan.set(&Assessment::h, curve.h);
  plan.set(&Assessment::B0, curve.B0);
  plan.set(&Assessment::sigma_R, p.sigma_R);
  plan.set(&Assessment::weight, in.weight);
  plan.set(&Assessment::maturity, in.maturity);
  plan.set(&Assessment::catch_share, in.last_catch_shares(in.fisheries));
  plan.set(&Assessment::recruit_share, in.recruit_share);
  plan.set(&History::B, in.first_year, p.history.B);
  const Var R = pick_rows(columns(p.history.N, 0, in.years()), {0}) / in.recruit_share[0];
  plan.set(&History::R, in.first_year, R);
  plan.set(&History::dynamic_B0, in.first_year,
           unfished_replay(in, {p.history.N, p.M, p.fishery.fecundity, 0, R, p.history.B, curve,
                                in.recruit_share}));
  plan.set(&History::F, in.first_year, -log(1.0 - column_sums(p.history.u)));
  return plan;
}

}  // namespace

Blueprint Model::assemble(Assembly& assembly) const {
  const Population population(in_, assembly);
  for (int s = 0; s < static_cast<int>(in_.indices.size()); ++s) {
    if (!in_.indices[s].rows.empty()) add_index(population, s, assembly);
  }
  for (const AgeSeries& series : in_.age_series) {
    if (!series.rows.empty()) add_ages(population, series, assembly);
  }
  assembly.add(kCapTerm, in_.max_u_penalty * sum_of_squares(population.history.excess));
  derive_vulnerable(population, assembly);
  assembly.derive("u_max", largest(column_sums(population.history.u)));
  return blueprint_of(population);
}

}  // namespace leeway::awatea
