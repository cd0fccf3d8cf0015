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

/// The sexes share their bins in a series that does not tell them apart.
Compositions compare_series(const Inputs& in, const AgeSeries& series, Var abundance) {
  const Eigen::Index size = series.rows.front().proportions.size(), bins = series.lengths.size();
  if (series.is_of_lengths()) {
    Eigen::ArrayXXd by_row = Eigen::ArrayXXd::Zero(size, in.cells());
    for (int c = 0; c < in.cells(); ++c)
      by_row.col(c).segment(size > bins ? c / in.ages() * bins : 0, bins) = in.size_at_age.col(c);
    return compare_lengths(series, abundance, by_row);
  }
  if (size < in.cells()) {
    abundance = pick_rows(abundance, ad::sequence(0, in.ages())) +
                pick_rows(abundance, ad::sequence(in.ages(), in.ages()));
  }
  return compare_ages(series, in, abundance, in.ageing_error);
}

void add_compositions(const Inputs& in, const Population& population, const AgeSeries& series,
                      Assembly& assembly) {
  const Gear& gear = in.gears[series.gear - 1];
  Compositions ages =
      compare_series(in, series, population.sampled(series.gear - 1, in.steps_of(series.rows)));
  const bool of_lengths = series.is_of_lengths();
  const Gear::Ages kind = of_lengths ? gear.lengths : gear.ages;
  if (kind == Gear::Ages::logistic) {
    const LogisticErrors errors(ages, of_lengths ? 0 : gear.smallest);
    const Var tau = assembly.parameter(
        {(of_lengths ? "length_sd " : "age_sd ") + series.name, 0.5, {0.01, 5}, 4});
    ages.counted = errors.closes;
    assembly.add(series, ages,
                 {errors.freedom * log(tau) + 0.5 * errors.squares / square(tau), errors.residuals},
                 false);
  } else if (kind == Gear::Ages::dirichlet_multinomial) {
    const Var theta = exp(assembly.parameter(
        {(of_lengths ? "length_log_theta " : "log_theta ") + series.name, 0, {-5, 5}, 4}));
    assembly.add(series, ages, dirichlet_multinomial(ages, theta * ages.sample_size), false);
  } else {
    // Far from the optimum the robust likelihood would ignore most of the data.
    const bool is_robust = kind == Gear::Ages::robust && assembly.in_last_phase();
    const int classes = of_lengths ? static_cast<int>(series.lengths.size()) : in.ages();
    assembly.add(series, ages, is_robust ? robust_normal(ages, classes) : multinomial(ages, 1e-6));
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
    for (const AgeSeries& series : in_.age_series) {
      if (series.gear == gear + 1 && !series.rows.empty())
        add_compositions(in_, population, series, assembly);
    }
  }
  return population.blueprint();
}

}  // namespace leeway::native
