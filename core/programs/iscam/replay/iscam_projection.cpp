#include "programs/iscam/replay/iscam_projection.hpp"

#include "biology/mortality.hpp"
#include "programs/admb/admb_random.hpp"
#include "support/linear_system.hpp"

namespace leeway::iscam {

ProjectionReplay::ProjectionReplay(const Inputs& inputs, const Biology& biology,
                                   const Population& population, const Assembly& assembly)
    : inputs_(inputs),
      population_(population),
      M_(population.mean_M(inputs.data.layout == Layout::v2019 ? inputs.projection.weight_years
                                                               : inputs.projection.M_years)),
      weight_(biology.mean_weight()),
      fecundity_(weight_ * biology.maturity),
      program_({}, {}) {
  std::vector<Var> curves;
  for (int gear = 0; gear < inputs.data.gears; ++gear) {
    if (!(inputs.data.allocation[gear] > 0)) continue;
    fleets_.push_back(gear);
    curves.push_back(population.last_selectivity(gear + 1));
  }
  selectivity_ = beside(curves);
  program_ = assembly.program({M_, selectivity_, population.N, population.Z, population.B,
                               population.tau, population.stock_recruit.B0});
}

void ProjectionReplay::take_draw(const Eigen::VectorXd& x, int row) {
  program_.evaluate(x);
  const StockRecruit<Var>& curve = population_.stock_recruit;
  curve_ = {curve.curve, curve.R0.scalar(), curve.h.scalar(), curve.B0.scalar()};
  const double tau = population_.tau.scalar();
  for (int i = 0; i < 3; ++i) {
    factors_.at(i) =
        std::exp(tau * AdmbRandom(row + inputs_.data.last_year - 1 + i).normal() - tau * tau / 2);
  }
}

Eigen::ArrayXd ProjectionReplay::of_sex(const Eigen::ArrayXd& by_cell, int sex) const {
  const Eigen::Index ages = inputs_.data.ages();
  return by_cell.segment(sex * ages, ages);
}

/// Z by age for one sex that alone supplies `tac`. Newton's method stops as soon as any F passes
/// 5, and the other fleets are then left where they were.
Eigen::ArrayXd ProjectionReplay::total_mortality(const Eigen::ArrayXd& N, int sex, int weight_sex,
                                                 double tac) const {
  constexpr double kCap = 5;
  const Eigen::Index ages = N.size();
  const Eigen::ArrayXd M = of_sex(M_.flat(), sex);
  const Eigen::ArrayXd biomass = N * of_sex(weight_, weight_sex);
  const Eigen::MatrixXd v = selectivity_.value().middleRows(sex * ages, ages);
  const Eigen::ArrayXd allocation = inputs_.data.allocation(fleets_);
  const Eigen::ArrayXd quota = tac * allocation / allocation.sum();

  Eigen::ArrayXd F = quota / (biomass * (-M / 2).exp()).sum();
  for (int step = 0; step < 50; ++step) {
    const Eigen::ArrayXd Z = M + v.lazyProduct(F.matrix()).array();
    const Eigen::ArrayXd survival = (-Z).exp();
    const Eigen::ArrayXd caught = (1 - survival) / Z;
    const Eigen::ArrayXd per_F = v.transpose().lazyProduct((biomass * caught).matrix());
    const Eigen::VectorXd residual = quota - F * per_F;
    const Eigen::MatrixXd change = (biomass * (survival - caught) / Z).matrix().asDiagonal() * v;
    Eigen::MatrixXd slope = F.matrix().asDiagonal() * v.transpose().lazyProduct(change);
    slope.diagonal() += per_F.matrix();
    F += solve_linear(slope, residual).array();
    if (residual.norm() < 1e-9 || (F > kCap).any()) break;
  }
  return M + v.lazyProduct(F.min(kCap).matrix()).array();
}

ReplayedBiomass ProjectionReplay::sex_by_sex(double tac) const {
  const Data& data = inputs_.data;
  const bool v2019 = data.layout == Layout::v2019;
  const int last = data.years() - 1;
  Eigen::ArrayXd total = Eigen::ArrayXd::Zero(last + 3);  // spawning biomass so far, by year
  total.head(last + 1) = population_.B.flat().head(last + 1);

  for (int sex = 0; sex < data.sexes; ++sex) {
    const Eigen::ArrayXd fecundity = of_sex(fecundity_, sex);
    StockRecruit<double> curve = curve_;
    curve.B0 =
        curve.R0 * (survivorship((-of_sex(M_.flat(), sex)).exp(), data.ages()) * fecundity).sum();
    const int start = v2019 ? last - 1 : last;
    Eigen::ArrayXd N = of_sex(population_.N.value().col(start), sex);
    for (int t = start; t <= last + 2; ++t) {
      const Eigen::ArrayXd Z =
          t <= last ? of_sex(population_.Z.value().col(t), sex) : total_mortality(N, sex, 0, tac);
      const double B = (N * fecundity * (-inputs_.control.spawn_time * Z).exp()).sum();
      if (t >= last) total[t] = v2019 ? B : total[t] + B;
      if (t == last + 2) break;
      N = survivors(N, (-Z).exp(), data.ages());
      N[0] = curve.recruits(total[t + 1 - data.youngest_age]) * factors_.at(t + 1 - last);
    }
  }
  return {total[last + 1], total[last + 2]};
}

ReplayedBiomass ProjectionReplay::repaired(double tac) const {
  const Data& data = inputs_.data;
  const Eigen::Index ages = data.ages();
  const int last = data.years() - 1;
  Eigen::ArrayXd B(last + 3);
  B.head(last + 1) = population_.B.flat().head(last + 1);
  Eigen::ArrayXd N = population_.N.value().col(last + 1);
  Eigen::ArrayXd Z(N.size());
  for (int t = last + 1; t <= last + 2; ++t) {
    const double recruits = curve_.recruits(B[t - data.youngest_age]) * factors_.at(t - last);
    for (int sex = 0; sex < data.sexes; ++sex) {
      const double female = data.sexes == 1 ? 1 : data.proportion_female;
      N[sex * ages] = recruits / data.sexes;
      Z.segment(sex * ages, ages) =
          total_mortality(of_sex(N, sex), sex, sex, tac * (sex == 0 ? female : 1 - female));
    }
    B[t] = (N * fecundity_ * (-inputs_.control.spawn_time * Z).exp()).sum();
    N = survivors(N, (-Z).exp(), data.ages());
  }
  return {B[last + 1], B[last + 2]};
}

}  // namespace leeway::iscam
