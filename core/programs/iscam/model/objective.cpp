#include "programs/iscam/model/objective.hpp"

#include "models/parts/compositions.hpp"
#include "models/parts/densities.hpp"

namespace leeway::iscam {
namespace {

class Objective {
 public:
  Objective(const Inputs& inputs, const Biology& biology, const Population& population,
            Assembly& assembly)
      : data_(inputs.data),
        control_(inputs.control),
        biology_(biology),
        p_(population),
        assembly_(assembly),
        late_(assembly.in_last_phase() ? 1 : 0),
        mean_N_(columns(p_.N, 0, data_.years()) * (1.0 - p_.S) / p_.Z) {}

  /// Baranov: the sum of N w F v (1 - exp(-Z)) / Z.
  void add_catches() {
    const Var mean_biomass = mean_N_ * biology_.weight.leftCols(data_.years());
    const Var observed = along(data_.catches, &CatchRow::weight);
    for (const Population::Fishery& fishery : p_.fisheries) {
      const Var predicted = exp(pick(p_.log_F, fishery.rows)) *
                            pick(column_dots(mean_biomass, fishery.selectivity), fishery.steps);
      assembly_.add("catch",
                    normal_density(log(pick(observed, fishery.rows) + 1e-8) - log(predicted + 1e-8),
                                   control_.catch_sd.at(late_)));
    }
  }

  /// With file weights W, ln q is a weighted mean of ln(I / V), and the SD is sigma mean(W) / W.
  void add_index(int s) {
    const IndexSeries& series = data_.indices[s];
    const Eigen::ArrayXXd W = along(series.rows, &IndexRow::cv).inverse();
    const bool v2019 = data_.layout == Layout::v2019;
    const Eigen::ArrayXXd share = v2019 ? W : W.log().eval();
    if (std::abs(share.sum()) < 1e-9) {
      throw InputError("the index " + series.name,
                       "the logs of its weights add up to 0, so iSCAM's q is undefined",
                       "Multiply all its weights by one number, such as 10");
    }
    const Var V = vulnerable(series), z = along(series.rows, &IndexRow::value).log() - log(V);
    const Var log_q = sum(z * (share / share.sum()));
    const Var sd = p_.sigma * ((v2019 ? mean_of_all_weights() : W.mean()) / W);
    assembly_.add(series, exp(log_q) * V, sd, {normal_density(z - log_q, sd), (z - log_q) / sd});
    assembly_.derive("log_q" + std::to_string(s + 1), log_q, control_.log_q[s], "q priors");
  }

  /// Proportions are within the row's sex, of the year's mean numbers, for surveys too. iSCAM
  /// compares a row of both sexes with the last sex alone.
  void add_ages(int s) {
    const AgeSeries& series = data_.age_series[s];
    const ad::Positions steps = data_.steps_of(series.rows);
    ad::Positions sexes, places;
    for (const AgeRow& row : series.rows) {
      sexes.push_back((row.sex == 0 ? data_.sexes : row.sex) - 1);
      places.push_back((row.year - data_.first_year) * data_.sexes + sexes.back());
    }
    const Var by_sex_and_year = mean_N_.view(0, data_.ages(), data_.sexes * data_.years());
    Compositions ages =
        compare_ages(series, data_,
                     columns(by_sex_and_year, places) * p_.selectivity(series.gear, steps, sexes));
    if (control_.age_series[s].type == AgeControl::Type::logistic) {
      const LogisticErrors e(ages, control_.age_series[s].smallest);
      ages.counted = e.closes;
      assembly_.add(series, ages, {e.freedom * log(e.squares / e.freedom), e.residuals}, false);
    } else {
      const Var scale = data_.dirichlet_is_linear ? Var(ages.sample_size) : 1.0;
      assembly_.add(series, ages, dirichlet_multinomial(ages, scale * exp(p_.log_phi[s])), false);
    }
  }

  /// Recruits are free parameters, and the curve enters only through their distance from it.
  void add_stock_recruit() {
    const std::vector<Assembly::Quantity>& leading = assembly_.declared();
    if (leading[0].declared.phase <= 0 && leading[1].declared.phase <= 0) return;  // R0 and h
    const int lag = data_.youngest_age, count = data_.years() - lag;
    const Var expected = p_.stock_recruit.recruits(p_.B.view(0, count));
    assembly_.add("stock-recruit", normal_density(p_.log_Rbar + p_.deviations.view(lag, count) -
                                                      log(expected) + 0.5 * square(p_.tau),
                                                  p_.tau));
  }

  void add_penalties() {
    assembly_.add("mean F", normal_density(mean(p_.log_F) - std::log(control_.mean_F),
                                           control_.mean_F_sd.at(late_)));
    const auto near_zero = [&](const Var& x) {
      return (late_ == 1 ? normal_density(x, 2) : 100 * sum_of_squares(x)) + 1e5 * square(mean(x));
    };
    assembly_.add("recruitment deviations", near_zero(p_.deviations));
    assembly_.add("initial deviations", near_zero(p_.initial_deviations));
    if (p_.M_nodes.empty()) return;
    assembly_.add("changes in M", normal_density(differences(p_.M_changes), control_.M_sd) +
                                      half_squares(p_.M_nodes, 1));
  }

 private:
  Var vulnerable(const IndexSeries& series) const {
    const ad::Positions steps = data_.steps_of(series.rows);
    const Eigen::ArrayXXd timing = along(series.rows, &IndexRow::timing);
    Var N = columns(p_.N, steps);
    if ((timing != 0).any()) N = N * exp(columns(p_.Z, steps) * -timing);
    const Var weight =
        data_.weights.empty() ? Var(biology_.mean_weight()) : columns(Var(biology_.weight), steps);
    if (series.unit == IndexSeries::Unit::spawning_biomass) {
      return column_dots(N, weight * biology_.maturity);
    }
    return column_dots(N, p_.selectivity(series.gear, steps) *
                              (series.unit == IndexSeries::Unit::biomass ? weight : 1.0));
  }

  double mean_of_all_weights() const {
    double total = 0, count = 0;
    for (const IndexSeries& series : data_.indices) {
      total += along(series.rows, &IndexRow::cv).inverse().sum();
      count += static_cast<double>(series.rows.size());
    }
    return total / count;
  }

  const Data& data_;
  const Control& control_;
  const Biology& biology_;
  const Population& p_;
  Assembly& assembly_;
  int late_;    ///< 1 in the last phase
  Var mean_N_;  ///< cell by year: N (1 - exp(-Z)) / Z
};

}  // namespace

void add_objective(const Inputs& inputs, const Biology& biology, const Population& population,
                   Assembly& assembly) {
  const Data& data = inputs.data;
  Objective objective(inputs, biology, population, assembly);
  objective.add_catches();
  for (int s = 0; s < static_cast<int>(data.indices.size()); ++s) {
    if (!data.indices[s].rows.empty()) objective.add_index(s);
  }
  for (int s = 0; s < static_cast<int>(data.age_series.size()); ++s) {
    if (!data.age_series[s].rows.empty()) objective.add_ages(s);
  }
  objective.add_stock_recruit();
  objective.add_penalties();
}

}  // namespace leeway::iscam
