#include "models/parts/selectivity.hpp"
#include "programs/iscam/model/population.hpp"

namespace leeway::iscam {
namespace {

using std::to_string;

/// iSCAM's constants have -ln(upper - lower) for a uniform prior, and take a beta prior's density
/// on (0, 1) before it is stretched over the bounds. Neither changes the posterior.
Var leading(const Parameter& given, Assembly& assembly) {
  Var value = assembly.parameter(given);
  const Parameter& used = assembly.last_declared();
  const Prior::Family family = used.prior.family;
  if (used.phase > 0 && (family == Prior::Family::uniform || family == Prior::Family::beta)) {
    assembly.add("priors", -std::log(used.bounds.upper - used.bounds.lower));
  }
  return value;
}

Var natural_mortality(const Inputs& inputs, Assembly& assembly) {
  const std::vector<Parameter>& log_M = inputs.control.log_M;
  std::vector<Var> by_sex;
  for (int sex = 0; sex < inputs.data.sexes; ++sex) {
    Parameter given = log_M[log_M.size() == 1 ? 0 : sex];
    if (inputs.data.sexes == 2) given.name = sex == 0 ? "log_m_female" : "log_m_male";
    by_sex.push_back(exp(leading(given, assembly)));
    if (log_M.size() == 2 && given.phase > 0) assembly.skip_slots(1);  // stored twice, used once
  }
  return inputs.data.by_cell(by_sex);
}

/// The midpoint and the scale of one gear's curve for one sex, each a row by block.
std::pair<Var, Var> logistic_parameters(const GearSelectivity& gear, int sex,
                                        const std::string& suffix, Assembly& assembly) {
  std::vector<Var> midpoints, scales;
  for (std::size_t block = 1; block <= gear.block_starts.size(); ++block) {
    const std::string name =
        suffix + (gear.block_starts.size() > 1 ? "_block" + to_string(block) : "");
    const Logistic& start = gear.initial.at(sex);
    midpoints.push_back(
        assembly.parameter({"log_a50" + name, std::log(start.midpoint), {-25, 25}, gear.phase}));
    scales.push_back(
        assembly.parameter({"log_g" + name, std::log(start.scale), {-25, 25}, gear.phase}));
  }
  return {exp(beside(midpoints)), exp(beside(scales))};
}

/// By year. The first block reaches back to the model's first year.
ad::Positions blocks_of(const GearSelectivity& gear, const Data& data) {
  const std::vector<int>& starts = gear.block_starts;
  ad::Positions blocks;
  for (int year = data.first_year; year <= data.last_year; ++year) {
    const auto after = std::upper_bound(starts.begin() + 1, starts.end(), year);
    blocks.push_back(static_cast<int>(after - starts.begin()) - 1);
  }
  return blocks;
}

std::vector<Parameters::Curve> selectivity_curves(const Inputs& inputs, const Biology& biology,
                                                  Assembly& assembly) {
  using Type = GearSelectivity::Type;
  const Data& data = inputs.data;
  const int sets = data.layout == Layout::v2019 ? 1 : 2;  // of parameters: female, then male
  std::vector<std::vector<std::pair<Var, Var>>> by_gear(data.gears);
  for (int sex = 0; sex < sets; ++sex) {
    for (int k = 0; k < data.gears; ++k) {
      const GearSelectivity& gear = inputs.control.selectivity[k];
      const bool by_sex = sets == 2 && data.sexes == 2 && gear.type != Type::length_logistic;
      if (sex == 0 || by_sex) {
        const std::string whose = !by_sex ? "" : sex == 0 ? "_female" : "_male";
        by_gear[k].push_back(
            logistic_parameters(gear, sex, whose + "_gear" + to_string(k + 1), assembly));
      } else if (gear.phase > 0) {
        assembly.skip_slots(2 * static_cast<int>(gear.block_starts.size()));
      }
    }
  }
  std::vector<Parameters::Curve> curves;
  for (int k = 0; k < data.gears; ++k) {
    const GearSelectivity& gear = inputs.control.selectivity[k];
    const Eigen::ArrayXXd x =
        gear.type == Type::length_logistic ? biology.length : Eigen::ArrayXXd(data.age_by_cell());
    const bool is_yearly = x.cols() > 1;
    const ad::Positions blocks = blocks_of(gear, data);
    std::vector<Var> by_sex;
    for (int sex = 0; sex < data.sexes; ++sex) {
      auto [midpoint, scale] = sex == 0 ? by_gear[k].front() : by_gear[k].back();
      if (is_yearly) {
        midpoint = columns(midpoint, blocks);
        scale = columns(scale, blocks);
      }
      by_sex.push_back(logistic_curve(x.middleRows(Eigen::Index{sex} * data.ages(), data.ages()),
                                      midpoint, 1.0 / scale));
    }
    curves.push_back({stacked(by_sex) + (gear.type == Type::logistic ? 1e-10 : 0),
                      is_yearly ? ad::sequence(0, data.years()) : blocks});
  }
  return curves;
}

}  // namespace

Parameters::Parameters(const Inputs& inputs, const Biology& biology, Assembly& assembly) {
  const Data& data = inputs.data;
  const Control& control = inputs.control;
  assembly.normalise_priors();
  R0 = exp(leading(control.log_R0, assembly));
  h = leading(control.h, assembly);
  first_M = natural_mortality(inputs, assembly);
  log_Rbar = leading(control.log_Rbar, assembly);
  log_Rinit = leading(control.log_Rinit, assembly);
  // vartheta is the total precision, and rho the share of the variance that is observation error.
  const Var rho = leading(control.rho, assembly), vartheta = leading(control.vartheta, assembly);
  sigma = sqrt(rho / vartheta);
  tau = sqrt((1.0 - rho) / vartheta);
  for (std::size_t s = 1; s <= data.age_series.size(); ++s) {
    log_phi.push_back(
        assembly.parameter({"log_phi" + to_string(s), 5, {0, 10}, control.log_phi_phase}));
  }
  curves = selectivity_curves(inputs, biology, assembly);
  for (int gear = 1; gear <= data.gears; ++gear)
    assembly.note_selectivity(gear, curves[control.lender_to(gear) - 1].selectivity);

  std::vector<std::string> rows;
  for (const CatchRow& row : data.catches) {
    rows.push_back("gear" + to_string(row.gear) + "_" + to_string(row.year) +
                   (row.sex == 0 ? "" : "_sex" + to_string(row.sex)));
  }
  log_F = assembly.parameters({"log_F", std::log(0.1), {-30, 3}, 1}, rows);
  initial_deviations =
      assembly.parameters({"init_dev", 0, {-15, 15}, control.starts_unfished ? -1 : 2},
                          numbered(data.youngest_age + 1, data.ages() - 1));
  deviations =
      assembly.parameters({"rec_dev", 0, {-15, 15}, 2}, numbered(data.first_year, data.years()));
  if (control.M_nodes > 0) {
    M_nodes =
        assembly.parameters({"m_node", 0, {-5, 5}, control.M_phase}, numbered(1, control.M_nodes));
  }
  assembly.skip_slots(control.composition_parameters);
}

}  // namespace leeway::iscam
