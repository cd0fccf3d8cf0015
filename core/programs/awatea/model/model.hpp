#pragma once

#include "models/model.hpp"
#include "models/parts/cells.hpp"

// Awatea, Allan Hicks's version of Coleraine (docs/models.md). Mass is in tonnes, fish in
// thousands and weights in kg.

namespace leeway::awatea {

struct Selectivity {
  Parameter mu, delta, log_vL, log_vR;
};

/// Gears are the fisheries and then the surveys. Index series are the surveys and then the CPUE
/// series. There is an age series for each gear.
struct Inputs : Observations, Cells {
  int fisheries = 0;
  bool normalises_deviations = true;
  double max_u = 0.8;
  double max_u_penalty = 0;

  Eigen::ArrayXd weight;         ///< by cell
  Eigen::ArrayXd maturity;       ///< by cell; 0 for males
  Eigen::ArrayXd recruit_share;  ///< by sex
  Eigen::ArrayXXd ageing_error;  ///< read age by true age

  Parameter R0, h, deviations;
  std::vector<Parameter> M;              ///< by sex
  std::vector<Selectivity> selectivity;  ///< by gear
  std::vector<Parameter> log_q;          ///< by index series
  std::vector<Parameter> log_beta;       ///< by CPUE series

  std::vector<double> projected_catches;
  int last_projected_year = 0;

  int surveys() const { return static_cast<int>(selectivity.size()) - fisheries; }
};

class Model final : public leeway::Model {
 public:
  explicit Model(Inputs inputs) : in_(std::move(inputs)) {}

  Observations& observations() override { return in_; }
  Blueprint assemble(Assembly& assembly) const override;

 private:
  Inputs in_;
};

}  // namespace leeway::awatea
