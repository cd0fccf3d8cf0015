#include "programs/atf/model.hpp"

#include "models/parts/compositions.hpp"
#include "models/parts/densities.hpp"
#include "models/parts/selectivity.hpp"
#include "models/parts/unfished_replay.hpp"

namespace leeway::atf {
namespace {

/// They add up to 0 at the mode. Their mean is held by a penalty of its own, which the level that
/// they are added to makes up for, so the posterior of the sums is as if it were exactly 0.
Var deviations(const Parameter& parameter, int first_year, int count, Assembly& assembly) {
  Var values = assembly.parameters(parameter, numbered(first_year, count));
  assembly.add("sums of deviations", 1e4 * square(mean(values)));
  return values;
}

/// A free log for each age up to the flat part. Each sex's curve averages 1 over the ages, and then
/// both are divided by the largest value of either.
Var fishery_selectivity(const Inputs& in, Assembly& assembly) {
  ad::Positions of_age = ad::sequence(0, in.fishery_flat_from);
  of_age.resize(in.ages(), in.fishery_flat_from - 1);
  std::vector<Var> curves;
  for (const int sex : {0, 1}) {
    const Var free = assembly.parameters(
        {sex == 0 ? "log_selcoffs_fish_f" : "log_selcoffs_fish_m", 0, {}, in.selectivity_phase},
        numbered(1, in.fishery_flat_from));
    const Var logs = pick(free, of_age), steps = differences(logs);
    assembly.add(sex == 0 ? "selectivity: female" : "selectivity: male",
                 in.curvature_weight[sex] * sum_of_squares(differences(steps)) +
                     in.fall_weight[sex] * sum_of_squares(positive_part(-steps)) +
                     square(log(mean(exp(free)))));
    curves.push_back(proportions(exp(logs)));
  }
  const Var both = stacked(curves);
  return both / largest(both);
}

/// n [p ln(p + c) - (p + c) ln(q + c)], where each sex has its own n.
void add_compositions(const Inputs& in, const Population& p, Inputs::Series which,
                      Assembly& assembly) {
  const AgeSeries& series = in.age_series[which];
  if (series.rows.empty()) return;
  const Var selected = columns(p.N, in.steps_of(series.rows)) *
                       (series.gear == 1 ? p.selectivity : p.survey_selectivity);
  const Compositions seen = series.is_of_lengths()
                                ? compare_lengths(series, selected, in.size_at_age)
                                : compare_ages(series, in, selected);
  Eigen::ArrayXXd n = seen.observed;
  for (int j = 0; j < n.cols(); ++j) {
    const auto [females, males] = in.sample_sizes[which].at(series.rows[j].year);
    n.col(j).head(n.rows() / 2) = series.weight * females;
    n.col(j).tail(n.rows() / 2) = series.weight * males;
  }
  const Eigen::ArrayXXd padded = seen.observed + in.constant;
  assembly.add(series, seen,
               {(n * seen.observed * padded.log()).sum() -
                    sum(n * padded * log(seen.predicted + in.constant)),
                pearson_residuals(seen, n.max(1e-12), in.constant)});
}

/// Whatever the survey sees is on 1 January, as are the fishery's lengths.
void add_data(const Inputs& in, const Population& p, const Var& Z, Assembly& assembly) {
  const Var caught = p.F * column_dots(columns(p.N, 0, in.years()) * (1.0 - exp(-Z)) / Z,
                                       p.selectivity * in.weight);
  assembly.add("catch",
               in.catch_weighting * sum_of_squares((in.catch_by_gear(1) + in.constant).log() -
                                                   log(caught + in.constant)));
  if (const IndexSeries& survey = in.indices[0]; !survey.rows.empty()) {
    const Var predicted = in.q * column_dots(columns(p.N, in.steps_of(survey.rows)),
                                             p.survey_selectivity * in.weight);
    const Eigen::ArrayXXd sd = along(survey.rows, &IndexRow::cv);
    const Var errors = (along(survey.rows, &IndexRow::value).log() - log(predicted)) / sd;
    assembly.add(survey, predicted, sd, {in.survey_weighting * half_squares(errors, 1), errors});
  }
  for (const auto which : {Inputs::kFisheryLengths, Inputs::kSurveyLengths, Inputs::kSurveyAges})
    add_compositions(in, p, which, assembly);
}

}  // namespace

Population::Population(const Inputs& in, Assembly& assembly) {
  const int years = in.years(), older = in.ages() - 1;
  M = in.by_cell({assembly.parameter({"M_female", in.M[0], {0.01, 2}, -1}),
                  assembly.parameter({"M_male", in.M[1], {0.01, 2}, -1})});
  std::array<Var, 4> curve;
  for (int i = 0; i < 4; ++i) curve[i] = assembly.parameter(in.survey_curve[i]);
  const Eigen::ArrayXd age = in.each_age().min(in.survey_flat_from);
  survey_selectivity = ad::stacked(
      {logistic_curve(age, curve[1], curve[0]), logistic_curve(age, curve[3], curve[2])});

  // Each sex gets these. The last year's deviation has no fish, but stays in the penalty.
  const Var mean_log_R = assembly.parameter({"mean_log_rec", in.first_log_recruits, {}, 1});
  const Var recruit_deviations =
      deviations({"rec_dev", 0, {-15, 15}, 2}, in.first_year - older, years + older, assembly);
  assembly.add("recruitment deviations", sum_of_squares(recruit_deviations));
  const Var cohort = exp(mean_log_R + recruit_deviations);
  R = 2 * ad::beside({cohort.view(older, 1, years - 1), in.last_recruits});
  mean_recruits = mean(R.view(1, years - 2));
  ad::Positions cohort_of_cell(in.cells());
  for (int c = 0; c < in.cells(); ++c) cohort_of_cell[c] = older - c % in.ages();
  const Var first = pick(cohort, cohort_of_cell) * in.unfished(M);

  const Var mean_log_F = assembly.parameter({"log_avg_fmort", in.first_log_F, {}, 1});
  const Var log_F =
      mean_log_F + deviations({"fmort_dev", 0, in.F_deviations, 1}, in.first_year, years, assembly)
                       .view(0, 1, years);
  F = exp(log_F);
  selectivity = fishery_selectivity(in, assembly);
  assembly.note_selectivity(1, selectivity);
  assembly.note_selectivity(2, survey_selectivity);

  const Var Z = M + selectivity * F, recruits = in.even_shares() * ad::beside({R, mean_recruits});
  N = cohorts(first, recruits, exp(-Z));
  B = column_dots(columns(N, 0, years), in.weight * in.maturity);
  const ad::Positions all = ad::sequence(0, years);
  assembly.fishing = {first, recruits, M, {{"fmort_dev", all, all, log_F, selectivity, in.weight}}};
  add_data(in, *this, Z, assembly);
  assembly.derive("total_biomass",
                  in.tonnes_per_unit * column_dots(columns(N, 0, years), in.weight),
                  numbered(in.first_year, years));
}

Blueprint Population::blueprint(const Inputs& in) const {
  const double tonnes = in.tonnes_per_unit, kg = 1000 * in.kg_per_unit, thousands = tonnes / kg;
  Blueprint plan(in, in.sexes, {0}, tonnes);
  Assessment& a = plan.frame;
  a.plus_age = in.plus_age;
  a.biomass_label = "Female spawning biomass";
  a.conventions.recruitment = RecruitmentCurve::mean;
  a.conventions.draw_first_recruits = true;

  // Future recruits are lognormal, with the mean and the spread of logs of those past ones.
  const Var logs = log(R.view(1, in.years() - 2)), fecundity = in.weight * in.maturity;
  const Var B0 = 0.5 * mean_recruits * column_dots(in.unfished(M), fecundity);
  plan.set(&Assessment::N, thousands * columns(N, in.years()));
  plan.set(&Assessment::M, M);
  plan.set(&Assessment::selectivity, selectivity);
  plan.set(&Assessment::R0, thousands * mean_recruits);
  plan.set(&Assessment::B0, tonnes * B0);
  plan.set(&Assessment::sigma_R,
           sqrt(sum_of_squares(logs - mean(logs)) / (logs.size() - 1) + 1e-12));
  plan.set(&Assessment::weight, kg * in.weight);
  plan.set(&Assessment::maturity, in.maturity);
  plan.set(&Assessment::recruit_share, in.even_shares());
  plan.set(&History::B, in.first_year, tonnes * B);
  plan.set(&History::R, in.first_year, thousands * R);
  plan.set(&History::F, in.first_year, F);
  plan.set(&History::dynamic_B0, in.first_year,
           tonnes * unfished_replay(in, {N,
                                         M,
                                         fecundity,
                                         0,
                                         R,
                                         B,
                                         {RecruitmentCurve::mean, mean_recruits, 1.0, B0},
                                         in.even_shares()}));
  return plan;
}

}  // namespace leeway::atf
