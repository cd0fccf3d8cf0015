#include "models/parts/selectivity.hpp"
#include "models/parts/unfished_replay.hpp"
#include "programs/fm/model/model.hpp"

namespace leeway::flatfish {

Population::Population(const Inputs& in, Assembly& assembly, bool as_stored) {
  const Inputs::Phases& phase = in.phases;
  const int years = in.years(), ages = in.ages();
  const auto one = [&](const char* name, double initial, int when, Bounds bounds = {}) {
    return assembly.parameter({name, initial, bounds, when});
  };
  const auto yearly = [&](const char* name, int when, double reach) {
    return assembly.parameters({name, 0, {-reach, reach}, when}, numbered(in.first_year, years))
        .view(0, 1, years);
  };

  // fm counts the prior on q once for every survey. Its prior on M, a normal curve in ln M with no
  // Jacobian, is the lognormal whose log has a mean higher by the variance.
  const auto surveys = static_cast<double>(std::max<std::size_t>(in.indices[0].rows.size(), 1));
  const double log_M = std::log(in.M_median), M_variance = in.M_sd * in.M_sd;
  log_q = assembly.parameter(
      {"ln_q_srv",
       in.first_log_q,
       {},
       phase.q,
       {Prior::Family::normal, std::log(in.q_median), in.q_sd / std::sqrt(surveys)}});
  const Var M_female =
      assembly.parameter({"natmort_f",
                          in.M_median,
                          {0.02, 0.3},
                          phase.M_female,
                          {Prior::Family::lognormal, log_M + M_variance, in.M_sd}});
  if (assembly.last_declared().phase > 0) assembly.add("priors", -log_M - M_variance / 2);
  M = in.by_cell({M_female, one("natmort_m", in.M_median, phase.M_male, {0.02, 0.3})});

  mean_log_R = one("mean_log_rec", 0.8, phase.mean_recruits);
  recruit_deviations = yearly("rec_dev", phase.recruits, 15);
  const Var mean_log_initial = one("mean_log_init", -0.8, phase.initial_ages);
  const auto by_age = [&](const char* name) {
    return assembly.parameters({name, 0, {-15, 15}, phase.initial_ages}, numbered(2, ages - 1));
  };
  const Var initial_males = by_age("init_dev_m"), initial_females = by_age("init_dev_f");
  initial_deviations = ad::beside({initial_females, initial_males});
  const Var mean_log_F = one("log_avg_fmort", -2, phase.mean_F);
  F_deviations = yearly("fmort_dev", phase.F, 15);
  const Var log_F = mean_log_F + F_deviations;
  F = exp(log_F);

  const Var slope_f = one("sel_slope_fsh_f", 0.8, phase.selectivity);
  const Var midpoint_f = one("sel50_fsh_f", 5, phase.selectivity);
  const Var slope_changes_f = yearly("sel_slope_fsh_devs_f", phase.selectivity_changes, 5);
  const Var midpoint_changes_f = yearly("sel50_fsh_devs_f", phase.selectivity_changes, 10);
  const Var slope_m = one("sel_slope_fsh_m", 0.8, phase.selectivity);
  const Var male_level = one("male_sel_offset", 0, phase.male_level, {-4, 4});
  const Var slope_changes_m = yearly("sel_slope_fsh_devs_m", phase.selectivity_changes, 5);
  const Var midpoint_m = one("sel50_fsh_m", 5, phase.selectivity);
  const Var midpoint_changes_m = yearly("sel50_fsh_devs_m", phase.selectivity_changes, 10);
  slope_deviations = ad::beside({slope_changes_f, slope_changes_m});
  midpoint_deviations = ad::beside({midpoint_changes_f, midpoint_changes_m});
  const Var x = in.each_age().min(in.flat_from);
  const Var females =
      logistic_curve(x, midpoint_f * exp(midpoint_changes_f), slope_f * exp(slope_changes_f));
  const Var males =
      logistic_curve(x, midpoint_m * exp(midpoint_changes_m), slope_m * exp(slope_changes_m));
  selectivity = ad::stacked({females, exp(male_level) * males});

  const Var slope = one("sel_slope_srv", 0.8, phase.selectivity),
            midpoint = one("sel50_srv", 3, phase.selectivity);
  const Var male_slope = slope * exp(one("sel_slope_srv_m", 0, phase.survey_males));
  const Var male_midpoint = midpoint * exp(one("sel50_srv_m", 0, phase.survey_males));
  survey_selectivity = ad::stacked(
      {logistic_curve(x, midpoint, slope), logistic_curve(x, male_midpoint, male_slope)});
  if (assembly.phase() < phase.selectivity) {
    survey_selectivity = Eigen::ArrayXd::Ones(in.cells());
    selectivity = Eigen::ArrayXXd::Ones(in.cells(), years);
  }

  alpha = exp(one("R_logalpha", 2.188, phase.curve));
  beta = exp(one("R_logbeta", -5.338, phase.curve > 0 ? phase.curve + 1 : phase.curve));
  const auto recent = [&](const Var& curves) {
    return row_sums(log(columns(curves, years - 3, 3))) / 3;
  };
  const Var centre = ad::stacked({recent(females), recent(males)});
  const Var for_females =
      assembly.parameters({"msy_sel_dev_f", 0, {}, phase.projection}, numbered(1, ages));
  const Var for_males =
      assembly.parameters({"msy_sel_dev_m", 0, {}, phase.projection}, numbered(1, ages));
  msy_gaps =
      ad::stacked({for_females, for_males}) - (as_stored && phase.projection > 0 ? centre : 0.0);
  msy_selectivity = exp(centre + msy_gaps);
  future_deviations =
      assembly.parameters({"rec_dev_future", 0, {}, phase.projection},
                          numbered(in.last_year + 1, static_cast<int>(in.future_catches.size())));

  // The first year's older fish have no decay with age.
  Z = M + selectivity * F;
  S = exp(-Z);
  R = exp(mean_log_R + recruit_deviations);
  const Var first =
      0.5 * exp(mean_log_initial + ad::stacked({0.0, initial_females, 0.0, initial_males}));
  const Var recruits = in.even_shares() * ad::beside({R, exp(mean_log_R)});
  N = cohorts(first, recruits, S);
  const ad::Positions all = ad::sequence(0, years);
  assembly.fishing = {
      first, recruits, M, {{"fmort_dev", all, all, log_F, selectivity, in.fishery_weight}}};
  B = column_dots(columns(N, 0, years) * exp(-in.spawn_time * Z),
                  (in.weight * in.maturity).leftCols(years));
}

Blueprint blueprint_of(const Inputs& in, const Population& p) {
  const double tonnes = in.tonnes_per_unit, thousands = tonnes / in.kg_per_unit;
  const int last = in.years() - 1;
  Blueprint plan(in, in.sexes, {0}, tonnes);
  Assessment& a = plan.frame;
  a.youngest_age = 1;
  a.plus_age = in.plus_age;
  a.biomass_label = "Female spawning biomass";
  a.conventions.recruitment = RecruitmentCurve::ricker;
  a.conventions.draw_first_recruits = true;

  // With phi the unfished spawners per recruit, B0 = ln(alpha phi) / beta and 5 h = (alpha
  // phi)^0.8.
  const Var fecundity = in.weight * in.maturity;
  const Var phi =
      0.5 * column_dots(in.unfished(p.M) * exp(-in.spawn_time * p.M), columns(fecundity, last));
  const Var B0 = log(p.alpha * phi) / p.beta;
  const StockRecruit<Var> curve{RecruitmentCurve::ricker, B0 / phi,
                                0.2 * exp(0.8 * log(p.alpha * phi)), B0};
  plan.set(&Assessment::N, thousands * columns(p.N, last + 1));
  plan.set(&Assessment::M, p.M);
  plan.set(&Assessment::selectivity, columns(p.selectivity, last));
  plan.set(&Assessment::R0, thousands * curve.R0);
  plan.set(&Assessment::h, curve.h);
  plan.set(&Assessment::B0, tonnes * B0);
  plan.set(&Assessment::sigma_R, in.sigma_R);
  plan.set(&Assessment::weight, in.kg_per_unit * in.weight.col(last));
  plan.set(&Assessment::catch_weight, in.kg_per_unit * in.fishery_weight.col(last));
  plan.set(&Assessment::maturity, in.maturity.col(last));
  plan.set(&Assessment::recruit_share, in.even_shares());
  plan.set(&Assessment::spawn_time, in.spawn_time);
  plan.set(&History::B, in.first_year, tonnes * p.B);
  plan.set(&History::R, in.first_year, thousands * p.R);
  plan.set(&History::F, in.first_year, p.F);
  plan.set(&History::dynamic_B0, in.first_year,
           tonnes * unfished_replay(in, {p.N, p.M, fecundity, in.spawn_time, p.R, p.B, curve,
                                         in.even_shares()}));
  return plan;
}

}  // namespace leeway::flatfish
