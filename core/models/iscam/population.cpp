#include "models/iscam/population.hpp"

#include "biology/mortality.hpp"
#include "support/spline.hpp"

namespace leeway::iscam {
namespace {

template <class Array>
auto of_sex(Array&& by_cell, int sex, const Data& data) {
  return by_cell.segment(static_cast<Eigen::Index>(sex) * data.ages(), data.ages());
}

/// Whether a row for `row_sex` (0 both, 1 female, 2 male) applies to the sex with this index.
bool applies(int row_sex, int sex) { return row_sex == 0 || row_sex == sex + 1; }

/// Selectivity by cell. It is not rescaled to peak at 1.
Eigen::ArrayXd selectivity_in(int year, int gear, const Inputs& inputs, const Biology& biology,
                              const Parameters& parameters) {
  using Type = GearSelectivity::Type;
  const int phase = inputs.control.selectivity[gear].phase;
  const int source = phase < 0 ? -phase - 1 : gear;
  const GearSelectivity& given = inputs.control.selectivity[source];
  std::size_t block = 0;
  while (block + 1 < given.block_starts.size() && given.block_starts[block + 1] <= year) ++block;
  const auto& curves = parameters.selectivity[source][block];

  Eigen::ArrayXd by_cell(inputs.data.cells());
  for (int sex = 0; sex < inputs.data.sexes; ++sex) {
    of_sex(by_cell, sex, inputs.data) = given.type == Type::length_logistic
                                            ? curves[0].at(of_sex(biology.length, sex, inputs.data))
                                            : curves.at(sex).at(biology.ages);
  }
  return by_cell + (given.type == Type::fixed_logistic ? 0 : 1e-10);
}

/// M[t] = M[t-1] exp(d[t]), where d is a spline through the nodes, or zero.
Eigen::ArrayXXd natural_mortality(const Data& data, const Parameters& parameters) {
  const int years = data.years();
  Eigen::ArrayXXd M(data.cells(), years);
  for (int sex = 0; sex < data.sexes; ++sex) of_sex(M.col(0), sex, data) = parameters.M.at(sex);
  Eigen::ArrayXd change = Eigen::ArrayXd::Zero(years - 1);
  if (parameters.M_nodes.size() > 0) {
    change = clamped_spline(parameters.M_nodes,
                            Eigen::ArrayXd::LinSpaced(years - 1, 0, years - 2) / (years - 1));
  }
  for (int t = 1; t < years; ++t) M.col(t) = M.col(t - 1) * std::exp(change[t - 1]);
  return M;
}

}  // namespace

Biology::Biology(const Inputs& inputs) {
  const Data& data = inputs.data;
  ages = Eigen::ArrayXd::LinSpaced(data.ages(), data.youngest_age, data.plus_age);
  length.resize(data.cells());
  maturity.setZero(data.cells());
  weight.resize(data.cells(), data.years() + 1);
  for (int sex = 0; sex < data.sexes; ++sex) {
    of_sex(length, sex, data) = data.growth[sex].length(ages);
    if (data.maturity_vector.size() == 0) {
      of_sex(maturity, sex, data) = data.maturity[sex].at(ages);
    } else if (sex == 0) {
      of_sex(maturity, sex, data) = data.maturity_vector;
    }
    const Eigen::ArrayXd from_growth = data.growth[sex].weight(ages);
    for (int t = 0; t < data.years(); ++t) of_sex(weight.col(t), sex, data) = from_growth;
    for (const WeightRow& row : data.weights) {
      if (!applies(row.sex, sex)) continue;
      of_sex(weight.col(row.year - data.first_year), sex, data) =
          (row.weights < 0).select(from_growth, row.weights);
    }
  }
  const YearRange years = inputs.projection.weight_years;
  weight.col(data.years()) =
      weight.middleCols(years.first - data.first_year, years.last - years.first + 1)
          .rowwise()
          .mean()
          .eval();
}

Population::Population(const Inputs& inputs, const Biology& biology, const Parameters& parameters)
    : M(natural_mortality(inputs.data, parameters)), Z(M) {
  const Data& data = inputs.data;
  const Control& control = inputs.control;
  const int years = data.years();
  const int ages = data.ages();

  // Z = M + sum over gears of F v
  Eigen::ArrayXXd F_by_sex = Eigen::ArrayXXd::Zero(data.sexes, years);
  for (std::size_t i = 0; i < data.catches.size(); ++i) {
    const CatchRow& row = data.catches[i];
    const int t = row.year - data.first_year;
    const double rate = std::exp(parameters.log_F[static_cast<Eigen::Index>(i)]);
    const Eigen::ArrayXd v = selectivity_in(row.year, row.gear - 1, inputs, biology, parameters);
    for (int sex = 0; sex < data.sexes; ++sex) {
      if (!applies(row.sex, sex)) continue;
      of_sex(Z.col(t), sex, data) += rate * of_sex(v, sex, data);
      F_by_sex(sex, t) += rate;
    }
  }
  F = F_by_sex.colwise().maxCoeff();
  selectivity.resize(data.cells(), data.gears);
  for (int gear = 0; gear < data.gears; ++gear) {
    selectivity.col(gear) = selectivity_in(data.last_year, gear, inputs, biology, parameters);
  }

  // Recruits are Rbar exp(deviation), split evenly between the sexes, and Rbar after the last year.
  R = parameters.Rbar * parameters.deviations.exp();
  if (control.starts_unfished) R[0] = parameters.R0;
  N.resize(data.cells(), years + 1);
  N.col(0) = survivorship((-M.col(0)).exp(), ages) / data.sexes;
  for (int sex = 0; sex < data.sexes; ++sex) {
    auto older = of_sex(N.col(0), sex, data).tail(ages - 1);
    if (control.starts_unfished) {
      older *= parameters.R0;
    } else {
      older *= parameters.Rinit * parameters.initial_deviations.exp();
    }
  }
  B.resize(years + 1);
  for (int t = 0; t <= years; ++t) {
    if (t > 0) N.col(t) = survivors(N.col(t - 1), (-Z.col(t - 1)).exp(), ages);
    for (int sex = 0; sex < data.sexes; ++sex) {
      of_sex(N.col(t), sex, data)[0] = (t < years ? R[t] : parameters.Rbar) / data.sexes;
    }
    const Eigen::ArrayXd mortality = t < years ? Z.col(t) : M.col(years - 1);
    B[t] = (N.col(t) * biology.weight.col(t) * biology.maturity *
            (-control.spawn_time * mortality).exp())
               .sum();
  }

  // B0 uses M averaged over the model's years, and weights over those and the year after.
  const Eigen::ArrayXd average_M = M.rowwise().mean();
  const double spawners_per_recruit =
      (survivorship((-average_M).exp(), ages) * (-control.spawn_time * average_M).exp() *
       biology.weight.rowwise().mean() * biology.maturity)
          .sum() /
      data.sexes;
  stock_recruit = {control.curve, parameters.R0, parameters.h,
                   parameters.R0 * spawners_per_recruit};
}

}  // namespace leeway::iscam
