#include "models/iscam/parameters.hpp"

#include <cmath>

namespace leeway::iscam {
namespace {

/// Walks along a row of the .psv file. With no row it yields zeros, which serves for counting.
class Cursor {
 public:
  explicit Cursor(std::span<const double> row) : row_(row) {}

  int used() const { return static_cast<int>(used_); }
  double next() { return used_++ < row_.size() ? row_[used_ - 1] : 0; }
  double next(const LeadingParameter& given) { return given.estimated ? next() : given.initial; }
  void skip(int count) { used_ += count; }

  Eigen::ArrayXd next_array(int count) {
    Eigen::ArrayXd values(count);
    for (double& value : values) value = next();
    return values;
  }

 private:
  std::span<const double> row_;
  std::size_t used_ = 0;
};

void read_natural_mortality(const Inputs& inputs, Cursor& cursor, Parameters& p) {
  const auto& log_M = inputs.control.log_M;
  for (int sex = 0; sex < inputs.data.sexes; ++sex) {
    if (log_M.size() == 1) {
      p.M.at(sex) = std::exp(cursor.next(log_M[0]));
    } else {
      p.M.at(sex) = std::exp(cursor.next(log_M[sex]));
      cursor.next(log_M[sex]);  // each sex's parameter has a second slot, which is unused
    }
  }
}

void read_selectivity(const Inputs& inputs, Cursor& cursor, Parameters& p) {
  const auto& gears = inputs.control.selectivity;
  for (const GearSelectivity& gear : gears) {
    p.selectivity.emplace_back(gear.block_starts.size(), gear.initial);
  }
  const bool by_sex = inputs.data.layout != Layout::v2019;
  for (int sex = 0; sex < (by_sex ? 2 : 1); ++sex) {
    for (std::size_t k = 0; k < gears.size(); ++k) {
      if (gears[k].phase <= 0) continue;
      for (auto& block : p.selectivity[k]) {
        block.at(sex).midpoint = std::exp(cursor.next());
        block.at(sex).scale = std::exp(cursor.next());
        if (!by_sex) block[1] = block[0];
      }
    }
  }
}

Parameters read(const Inputs& inputs, Cursor& cursor) {
  const Data& data = inputs.data;
  const Control& control = inputs.control;
  Parameters p;
  p.R0 = std::exp(cursor.next(control.log_R0));
  p.h = cursor.next(control.h);
  read_natural_mortality(inputs, cursor, p);
  p.Rbar = std::exp(cursor.next(control.log_Rbar));
  p.Rinit = std::exp(cursor.next(control.log_Rinit));
  const double rho = cursor.next(control.rho);
  p.tau = std::sqrt((1 - rho) / cursor.next(control.vartheta));
  if (control.estimates_log_phi) cursor.skip(data.age_series);
  read_selectivity(inputs, cursor, p);
  p.log_F = cursor.next_array(static_cast<int>(data.catches.size()));
  if (!control.starts_unfished) p.initial_deviations = cursor.next_array(data.ages() - 1);
  p.deviations = cursor.next_array(data.years());
  p.M_nodes = cursor.next_array(control.M_nodes);
  cursor.skip(control.composition_parameters);
  return p;
}

}  // namespace

int count_estimated(const Inputs& inputs) {
  Cursor cursor({});
  read(inputs, cursor);
  return cursor.used();
}

Parameters unpack(const Inputs& inputs, std::span<const double> estimated) {
  Cursor cursor(estimated);
  return read(inputs, cursor);
}

}  // namespace leeway::iscam
