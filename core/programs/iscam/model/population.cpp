#include "programs/iscam/model/population.hpp"

#include "models/parts/unfished_replay.hpp"
#include "support/spline.hpp"
#include "support/strings.hpp"

namespace leeway::iscam {

Biology::Biology(const Inputs& inputs) {
  const Data& data = inputs.data;
  const Eigen::ArrayXd ages = data.each_age();
  length.resize(data.cells(), data.weights.empty() ? 1 : data.years());
  maturity.setZero(data.cells());
  weight.resize(data.cells(), data.years() + 1);
  for (int sex = 0; sex < data.sexes; ++sex) {
    const int first = sex * data.ages();
    if (data.maturity_vector.size() == 0) {
      maturity.segment(first, ages.size()) = data.maturity[sex].at(ages);
    } else if (sex == 0) {
      maturity.head(ages.size()) = data.maturity_vector;
    }
    const Eigen::ArrayXd from_growth = data.growth[sex].weight(ages);
    weight.middleRows(first, ages.size()).colwise() = from_growth;
    for (const WeightRow& row : data.weights) {
      if ((row.sex != 0 && row.sex != sex + 1) || row.year > data.last_year) continue;
      weight.col(row.year - data.first_year).segment(first, ages.size()) =
          (row.weights < 0).select(from_growth, row.weights);
    }
    const Growth& growth = data.growth[sex];
    length.middleRows(first, ages.size()) =
        (weight.block(first, 0, ages.size(), length.cols()) / growth.alpha).pow(1 / growth.beta);
  }
  weight.col(data.years()) =
      weight(Eigen::indexing::all, inputs.projection.weight_years.steps(data))
          .rowwise()
          .mean()
          .eval();
}

std::pair<Var, ad::Positions> Population::curve_of(int gear, const ad::Positions& steps) const {
  const Curve& curve = curves[inputs_.control.lender_to(gear) - 1];
  ad::Positions which;
  for (const int t : steps) which.push_back(curve.columns.at(t));
  return {curve.selectivity, which};
}

Var Population::selectivity(int gear, const ad::Positions& steps) const {
  const auto [curve, which] = curve_of(gear, steps);
  return columns(curve, which);
}

Var Population::selectivity(int gear, const ad::Positions& steps,
                            const ad::Positions& sexes) const {
  auto [curve, which] = curve_of(gear, steps);
  for (std::size_t i = 0; i < which.size(); ++i)
    which[i] = which[i] * inputs_.data.sexes + sexes[i];
  return columns(curve.view(0, inputs_.data.ages(), curve.size() / inputs_.data.ages()), which);
}

Var Population::mean_M(YearRange years) const {
  const Var chosen = columns(M, years.steps(inputs_.data));
  return row_sums(chosen) / chosen.cols();
}

/// M[t] = M[t-1] exp(d[t]), where d is a spline through the nodes. Z = M + sum over gears of F v.
void Population::set_mortality() {
  const Data& data = inputs_.data;
  const int years = data.years();
  M = first_M;
  if (!M_nodes.empty()) {
    const Eigen::ArrayXd x = Eigen::ArrayXd::LinSpaced(years - 1, 0, years - 2) / (years - 1);
    Eigen::ArrayXXd spline(years - 1, M_nodes.size());
    for (int node = 0; node < spline.cols(); ++node) {
      spline.col(node) = clamped_spline(Eigen::VectorXd::Unit(spline.cols(), node), x);
    }
    M_changes = matrix_product(spline, M_nodes);
    M = first_M * exp(running_sums(ad::beside({0.0, M_changes.view(0, 1, years - 1)})));
  }

  std::map<std::pair<int, int>, ad::Positions> rows;
  for (int i = 0; i < log_F.size(); ++i)
    rows[{data.catches[i].gear, data.catches[i].sex}].push_back(i);
  Z = M;
  for (const auto& [key, own] : rows) {
    const auto [gear, sex] = key;
    Fishery& fishery = fisheries.emplace_back(Fishery{sex, own, {}, {}, {}});
    for (const int row : own) fishery.steps.push_back(data.catches[row].year - data.first_year);
    fishery.selectivity = selectivity(gear, ad::sequence(0, years));
    if (sex != 0) fishery.selectivity = fishery.selectivity * data.of_sex(sex);
    fishery.F = pool(exp(pick(log_F, own)), fishery.steps, 1, years);
    Z = Z + fishery.selectivity * fishery.F;
  }
  S = exp(-Z);
}

Population::Population(const Inputs& inputs, const Biology& biology, Assembly& assembly)
    : Parameters(inputs, biology, assembly), inputs_(inputs), biology_(biology) {
  const Data& data = inputs.data;
  const Control& control = inputs.control;
  const int years = data.years();
  set_mortality();

  // Recruits are Rbar exp(deviation), split evenly between the sexes, and Rbar after the last year.
  R = exp(log_Rbar + deviations.view(0, 1, years));
  Var cohort_sizes = R0;
  if (control.starts_unfished) {
    R = ad::beside({R0, columns(R, 1, years - 1)});
  } else {
    const Var by_age = exp(log_Rinit + ad::stacked({0.0, initial_deviations}));
    cohort_sizes = stacked(std::vector<Var>(data.sexes, by_age));
  }
  BaranovHistory& history = assembly.fishing;
  history = {cohort_sizes / data.sexes * data.unfished(first_M),
             data.even_shares() * ad::beside({R, exp(log_Rbar)}),
             M,
             {}};
  for (const Fishery& one : fisheries)
    history.fleets.push_back(
        {"log_F", one.rows, one.steps, pick(log_F, one.rows), one.selectivity, biology.weight});
  N = cohorts(history.first, history.recruits, S);

  const Eigen::ArrayXXd fecundity = biology.weight.colwise() * biology.maturity;
  const double timing = control.spawn_time;
  B = column_dots(timing == 0 ? N : N * exp(-timing * ad::beside({Z, columns(M, M.cols() - 1)})),
                  fecundity);

  // B0 uses M averaged over the model's years, and weights over those and the year after.
  const Var average_M = mean_M({data.first_year, data.last_year});
  const Var per_recruit = column_dots(data.unfished(average_M) * exp(-timing * average_M),
                                      fecundity.rowwise().mean() / data.sexes);
  stock_recruit = {control.curve, R0, h, R0 * per_recruit};
}

Blueprint Population::blueprint() const {
  const Data& data = inputs_.data;
  const double tonnes = inputs_.tonnes_per_unit;
  const double thousands = tonnes / inputs_.kg_per_unit;  // thousands of fish times kg are tonnes
  const std::vector<int> fleets = data.fishing_gears();
  std::vector<Var> fleet_selectivity;
  fleet_selectivity.reserve(fleets.size());
  for (const int gear : fleets) fleet_selectivity.push_back(last_selectivity(gear + 1));
  // F is the sum over gears, for the sex that is fished harder.
  std::array<Var, 3> F_by_sex{0.0, 0.0, 0.0};
  for (const Fishery& one : fisheries) F_by_sex.at(one.sex) = F_by_sex.at(one.sex) + one.F;

  Blueprint plan(data, data.sexes, fleets, tonnes);
  Assessment& a = plan.frame;
  a.youngest_age = data.youngest_age;
  a.plus_age = data.plus_age;
  a.conventions.recruitment = inputs_.control.curve;
  a.conventions.draw_first_recruits = true;  // iSCAM fills that place with mean recruitment
  for (const double level : inputs_.projection.catches)
    a.management.catches.push_back(tidy(level * tonnes));
  plan.set(&Assessment::N, thousands * columns(N, data.years()));
  plan.set(&Assessment::M, mean_M(inputs_.projection.M_years));
  plan.set(&Assessment::selectivity, beside(fleet_selectivity));
  plan.set(&Assessment::R0, thousands * R0);
  plan.set(&Assessment::h, h);
  plan.set(&Assessment::B0, tonnes * stock_recruit.B0);
  plan.set(&Assessment::sigma_R, tau);
  plan.set(&Assessment::weight, inputs_.kg_per_unit * biology_.mean_weight());
  plan.set(&Assessment::maturity, biology_.maturity);
  plan.set(&Assessment::catch_share, data.allocation(fleets) / data.allocation.sum());
  plan.set(&Assessment::recruit_share, data.even_shares());
  plan.set(&Assessment::spawn_time, inputs_.control.spawn_time);
  plan.set(&History::B, data.first_year, tonnes * B);
  plan.set(&History::R, data.first_year, thousands * R);
  plan.set(&History::dynamic_B0, data.first_year,
           tonnes * unfished_replay(data, {N, M, biology_.weight.colwise() * biology_.maturity,
                                           inputs_.control.spawn_time, R, B, stock_recruit,
                                           data.even_shares()}));
  plan.set(&History::F, data.first_year,
           F_by_sex[0] + F_by_sex[1] + positive_part(F_by_sex[2] - F_by_sex[1]));
  return plan;
}

}  // namespace leeway::iscam
