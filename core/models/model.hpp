#pragma once

#include "assessment/assessment.hpp"
#include "models/assembly.hpp"

namespace leeway {

/// An Assessment whose arrays are still expressions in a model's parameters.
class Blueprint {
 public:
  /// Labels, conventions and whatever else does not depend on the draw.
  Assessment frame;

  /// Sets the year, the sexes, the fleets and their catches. `fleets` are gears, counted from 0.
  Blueprint(const Observations& data, int sexes, const std::vector<int>& fleets, double tonnes);

  void set(DrawArray Assessment::*array, const Var& value) { arrays_.emplace_back(array, value); }
  void set(Series History::*series, int first_year, const Var& values);

  /// Empty if it was not set.
  Var get(Series History::*series) const;

  /// Reports B0, and B and R by year, among the model's derived quantities.
  void report_to(Assembly& assembly) const;

  /// `draws` has the assembly's x as a column for each draw. `file` is named if there are too many.
  Assessment realise(const Assembly& assembly, const Eigen::MatrixXd& draws,
                     const std::string& file) const;

 private:
  std::vector<std::pair<DrawArray Assessment::*, Var>> arrays_;
  std::vector<std::pair<Series History::*, Var>> history_;
};

/// One program's statistical catch-at-age model, with the data and settings of one stock.
class Model {
 public:
  virtual ~Model() = default;

  /// Recipes and reweighting change these between assemblies.
  virtual Observations& observations() = 0;

  /// Settings of its parameters that its own files give by name. A recipe's come after them.
  virtual std::vector<ParameterChange> own_changes() const { return {}; }

  virtual Blueprint assemble(Assembly& assembly) const = 0;
};

}  // namespace leeway
