#include "models/parts/compositions.hpp"
#include "models/parts/densities.hpp"
#include "programs/fm/model/model.hpp"
#include "support/error.hpp"

namespace leeway::flatfish {
namespace {

void add_data(const Inputs& in, const Population& p, Assembly& assembly) {
  const Var per_F = columns(p.N, 0, in.years()) * (1.0 - p.S) / p.Z * p.selectivity;  // Baranov
  const Var caught = p.F * column_dots(per_F, in.fishery_weight.leftCols(in.years()));
  assembly.add("catch", in.catch_weighting * sum_of_squares((in.catch_by_gear(1) + 1e-6).log() -
                                                            log(caught + 1e-6)));

  if (const IndexSeries& survey = in.indices[0]; !survey.rows.empty()) {
    const ad::Positions steps = in.steps_of(survey.rows);
    const Var alive = columns(p.N, steps) * exp(-in.survey_time * columns(p.Z, steps));
    const Var log_index = p.log_q + log(column_dots(alive * columns(Var(in.survey_weight), steps),
                                                    p.survey_selectivity));
    const Eigen::ArrayXXd sd = log_sd(along(survey.rows, &IndexRow::cv));
    const Var errors = (along(survey.rows, &IndexRow::value).log() - log_index) / sd;
    assembly.add(survey, exp(log_index), sd,
                 {in.survey_weighting * half_squares(errors, 1), errors});
  }

  // The survey's ages are those at the start of the year.
  for (const AgeSeries& series : in.age_series) {
    if (series.rows.empty()) continue;
    const ad::Positions steps = in.steps_of(series.rows);
    const Compositions ages = compare_ages(
        series, in,
        series.gear == 1 ? columns(per_F, steps) : columns(p.N, steps) * p.survey_selectivity);
    assembly.add(series, ages, multinomial(ages, 0.001));
  }
}

void add_recruitment(const Inputs& in, const Population& p, Assembly& assembly) {
  const double weight = in.recruitment_weight;
  const Var squares = sum_of_squares(p.recruit_deviations);
  assembly.add("recruitment deviations", weight * squares);
  assembly.add("initial deviations", weight * sum_of_squares(p.initial_deviations));
  assembly.add("initial sex ratio",
               sum_of_squares(columns(p.initial_deviations, 1) - columns(p.initial_deviations, 0)));
  assembly.add("future recruitment",
               weight * half_squares(p.future_deviations, sqrt(squares / in.years() + 1e-4)));
  if (in.phases.curve <= 0 || assembly.phase() < in.phases.curve) return;
  const int first = in.first_curve_year - in.first_year,
            count = in.years() - in.years_after_curve - first;
  if (count < 2)
    throw InputError("the peel", "it leaves too few years for the Ricker curve", "Peel fewer");
  assembly.add("stock-recruit",
               weight * half_squares(log(p.R.view(first, count)) -
                                         log(p.ricker(p.B.view(first - 1, count)) + 0.001),
                                     in.sigma_R));
}

}  // namespace

void add_objective(const Inputs& in, const Population& p, Assembly& assembly) {
  add_data(in, p, assembly);
  add_recruitment(in, p, assembly);
  assembly.add("selectivity deviations", half_squares(p.slope_deviations, in.slope_sd) +
                                             half_squares(p.midpoint_deviations, in.midpoint_sd));
  assembly.add("fishing mortality",
               (assembly.phase() <= 2 ? 10 : 0.01) * sum_of_squares(p.F - 0.2) +
                   100 * square(mean(p.F_deviations)));
  assembly.add("MSY selectivity", half_squares(p.msy_gaps, in.msy_selectivity_sd));
}

}  // namespace leeway::flatfish
