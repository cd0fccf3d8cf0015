#pragma once

#include "fitting/run_settings.hpp"
#include "inference/optimiser.hpp"
#include "models/model.hpp"

namespace leeway {

/// A model assembled for one stage, with its objective ready to differentiate.
struct AssembledModel {
  AssembledModel(const Model& model, const Assembly::Stage& stage);

  /// The objective over the free numbers u that stand for the bounded parameters x.
  Target target(bool with_jacobian) const;

  Assembly assembly;
  Blueprint blueprint;
  Var objective;
  ad::Program program;
  BoundedSpace space;
};

/// The best fit of a model: its maximum posterior density, with no Jacobian.
class Mode {
 public:
  /// Frees the parameters phase by phase, then reweights and refits as the settings say. That
  /// changes the model's observations. `file` is named in any InputError.
  Mode(Model& model, const RunSettings& settings, std::string file);

  /// In its last phase.
  const AssembledModel& model() const { return *model_; }
  const Assembly::Stage& stage() const { return stage_; }

  /// Over u.
  const Minimum& minimum() const { return minimum_; }
  Eigen::VectorXd x() const { return model_->space.bounded(minimum_.x); }

  /// The standard error of each element of `value`, by the delta method. It is an expression of
  /// the model's assembly, or of another one at the same stage.
  Eigen::ArrayXd standard_errors(const Var& value, const Assembly* other = nullptr) const;

  /// Whether this element of x is held by a bound, and would go further without it.
  bool is_on_bound(int element) const;

 private:
  std::vector<int> prepare(const Model& model, const RunSettings& settings);

  /// The latest values as u, but the initial ones for the parameters that start `afresh`.
  Eigen::VectorXd start(const std::function<bool(const Assembly::Quantity&)>& afresh) const;

  /// Makes u the latest values, and gives the objective there.
  double settle_at(const Eigen::VectorXd& u);

  double descend_in(const Model& model, int phase);
  void seek_better_optimum(double best);
  void polish();

  std::string file_;
  Assembly::Stage stage_;
  Values first_values_;
  std::optional<AssembledModel> model_;
  Minimum minimum_;
};

}  // namespace leeway
