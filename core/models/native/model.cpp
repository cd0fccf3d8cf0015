#include "models/native/model.hpp"

#include "inference/linear_algebra.hpp"
#include "models/native/population.hpp"
#include "models/parts/compositions.hpp"
#include "models/parts/densities.hpp"
#include "support/error.hpp"

namespace leeway::native {
namespace {

/// The errors are I - q V, or the difference of their logs. They are independent, or else have a
/// given covariance L L', and L^-1 times them is standard normal.
void add_index(const Inputs& in, const Population& population, int gear, Assembly& assembly) {
  const IndexSeries& series = in.indices[gear];
  const ad::Positions steps = in.steps_of(series.rows);
  const Eigen::ArrayXXd observed = along(series.rows, &IndexRow::value),
                        cv = along(series.rows, &IndexRow::cv);
  const Var V = population.vulnerable(gear, steps);
  const Eigen::ArrayXXd level = (observed > 0).select(observed, in.gears[gear].mean_index);
  const double guess = (level / V.value()).log().mean();
  const Var predicted = exp(assembly.parameter({"log_q " + series.name, guess, {}, 1})) * V;

  const bool on_logs = in.gears[gear].errors == Gear::Errors::lognormal;
  const Var errors = on_logs ? observed.log() - log(predicted) : observed - predicted;
  const Eigen::ArrayXXd scale = on_logs ? Eigen::ArrayXXd::Ones(1, observed.size()).eval() : level;
  if (in.gears[gear].covariance.size() > 0) {
    const Eigen::MatrixXd covariance = in.gears[gear].covariance(steps, steps);
    const Var residuals =
        matrix_product(invert_lower(cholesky(covariance)).array(), errors.view(0, errors.size()));
    const Eigen::ArrayXXd sd = covariance.diagonal().transpose().array().sqrt() / scale;
    assembly.add(series, predicted, sd, {half_squares(residuals, 1), residuals});
  } else {
    const Var sd = !population.index_sd.empty() ? population.index_sd : on_logs ? log_sd(cv) : cv;
    const Var spread = on_logs ? sd : sd * scale;
    assembly.add(series, predicted, sd, {normal_kernel(errors, spread), errors / spread});
  }
}

void add_ages(const Inputs& in, const Population& population, int gear, Assembly& assembly) {
  const AgeSeries& series = in.age_series[gear];
  Var abundance = population.sampled(gear, in.steps_of(series.rows));
  if (series.rows.front().proportions.size() < in.cells()) {  // the sexes were not told apart
    abundance = pick_rows(abundance, ad::sequence(0, in.ages())) +
                pick_rows(abundance, ad::sequence(in.ages(), in.ages()));
  }
  Compositions ages = compare_ages(series, in, abundance, in.ageing_error);
  const Gear::Ages kind = in.gears[gear].ages;
  if (kind == Gear::Ages::logistic) {
    const LogisticErrors errors(ages, in.gears[gear].smallest);
    const Var tau = assembly.parameter({"age_sd " + series.name, 0.5, {0.01, 5}, 4});
    ages.counted = errors.closes;
    assembly.add(series, ages,
                 {errors.freedom * log(tau) + 0.5 * errors.squares / square(tau), errors.residuals},
                 false);
  } else if (kind == Gear::Ages::dirichlet_multinomial) {
    const Var theta = exp(assembly.parameter({"log_theta " + series.name, 0, {-5, 5}, 4}));
    assembly.add(series, ages, dirichlet_multinomial(ages, theta * ages.sample_size), false);
  } else {
    // Far from the optimum the robust likelihood would ignore most of the data.
    const bool is_robust = kind == Gear::Ages::robust && assembly.in_last_phase();
    assembly.add(series, ages,
                 is_robust ? robust_normal(ages, in.ages()) : multinomial(ages, 1e-6));
  }
}

}  // namespace

Blueprint Model::assemble(Assembly& assembly) const {
  if (!(in_.catch_by_gear(in_.fleets).sum() > 0)) {
    throw InputError("the catch", "it is 0 in every year, so nothing gives the stock's size",
                     "Give the catches");
  }
  if (in_.curve != RecruitmentCurve::mean && in_.years() < in_.youngest_age) {
    throw InputError("the years",
                     "there are fewer than the age of recruits, so the parents of the next "
                     "recruits lived before the first",
                     "Give more years, or use mean recruitment");
  }
  const Population population(in_, assembly);
  for (int gear = 0; gear < std::ssize(in_.gears); ++gear) {
    if (!in_.indices[gear].rows.empty()) add_index(in_, population, gear, assembly);
    if (!in_.age_series[gear].rows.empty()) add_ages(in_, population, gear, assembly);
  }
  return population.blueprint();
}

}  // namespace leeway::native
