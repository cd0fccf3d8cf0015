#include "models/model.hpp"

#include "assessment/fields.hpp"
#include "assessment/validate.hpp"

namespace leeway {

Blueprint::Blueprint(const Observations& data, int sexes, const std::vector<int>& fleets,
                     double tonnes) {
  frame.year = data.last_year + 1;
  frame.sexes =
      sexes == 2 ? std::vector<std::string>{"female", "male"} : std::vector<std::string>{"all"};
  frame.chain = true;
  const Eigen::ArrayXXd catches =
      tonnes * data.catch_by_gear(static_cast<int>(data.gear_names.size()));
  set(&History::catches, data.first_year, catches.colwise().sum());
  for (const int gear : fleets) {
    frame.fleets.push_back(data.gear_names[gear]);
    for (int t = 0; t < data.years(); ++t) {
      frame.history.catch_by_fleet[data.first_year + t].push_back(catches(gear, t));
    }
  }
}

void Blueprint::set(Series History::*series, int first_year, const Var& values) {
  (frame.history.*series).years = ad::sequence(first_year, values.size());
  history_.emplace_back(series, values);
}

Var Blueprint::get(Series History::*series) const {
  for (const auto& [member, values] : history_) {
    if (member == series) return values;
  }
  return {};
}

void Blueprint::report_to(Assembly& assembly) const {
  for (const auto& [array, value] : arrays_) {
    if (array == &Assessment::B0) assembly.derive("B0", value);
  }
  for (const auto& [series, values] : history_) {
    if (series != &History::B && series != &History::R) continue;
    assembly.derive(series == &History::B ? "B" : "R", values,
                    numbered((frame.history.*series).years.front(), values.size()));
  }
}

Assessment Blueprint::realise(const Assembly& assembly, const Eigen::MatrixXd& draws,
                              const std::string& file) const {
  Assessment assessment = frame;
  assessment.draws = static_cast<int>(draws.cols());
  validate_dimensions(assessment, file);
  std::vector<DrawArray*> targets;
  std::vector<Var> outputs;
  for (const auto& [array, value] : arrays_) {
    targets.push_back(&(assessment.*array));
    outputs.push_back(value);
  }
  for (const auto& [series, values] : history_) {
    targets.push_back(&(assessment.history.*series).values);
    outputs.push_back(values);
  }
  for (const Var& output : outputs) validate_size(output.size(), assessment.draws, file);
  std::vector<Eigen::ArrayXXd> values = assembly.program(outputs).evaluate_each(draws);
  for (std::size_t i = 0; i < targets.size(); ++i) {
    *targets[i] = DrawArray(std::move(values[i]));
    targets[i]->share_if_constant();
  }
  return assessment;
}

}  // namespace leeway
