#pragma once

#include "assessment/fit_record.hpp"
#include "fitting/run_settings.hpp"
#include "inference/optimiser.hpp"
#include "models/model.hpp"

namespace leeway {

/// The gradient at which a descent stops, short of the Newton steps that end the search.
constexpr double kRoughGradient = 1e-3;

/// A model assembled for one stage, with its objective ready to differentiate.
struct AssembledModel {
  AssembledModel(const Model& model, const Assembly::Stage& stage);

  /// The objective over the free numbers u that stand for the bounded parameters x.
  Target target(bool with_jacobian) const;

  /// The same, with the indices' terms multiplied by `weight`, and no Jacobian.
  Target with_index_weight(double weight) const;

  Assembly assembly;
  Blueprint blueprint;
  Var objective;
  ad::Program program;
  BoundedSpace space;
};

/// The best fit of a model: its maximum posterior density, with no Jacobian.
class Mode {
 public:
  /// Frees the parameters phase by phase, tries the other starts, then reweights and refits as the
  /// settings say. That changes the model's observations. `file` is named in any InputError.
  Mode(Model& model, const RunSettings& settings, std::string file);

  /// Throws what the constructor would before its first step, and otherwise gives the assessment
  /// at the initial values, and the number of parameters.
  static std::pair<Assessment, Eigen::Index> rehearse(Model& model, const RunSettings& settings,
                                                      const std::string& file);

  /// In its last phase.
  const AssembledModel& model() const { return *model_; }
  const Assembly::Stage& stage() const { return stage_; }

  /// Of the first fit, and of the last if there was reweighting. Empty with a single start.
  const std::vector<Search>& searches() const { return searches_; }

  /// Over u.
  const Minimum& minimum() const { return minimum_; }
  Eigen::VectorXd x() const { return model_->space.bounded(minimum_.x); }

  /// The standard error of each element of `value`, by the delta method. It is an expression of
  /// the model's assembly, or of another one at the same stage.
  Eigen::ArrayXd standard_errors(const Var& value, const Assembly* other = nullptr) const;

  /// Whether this element of x is held by a bound, and would go further without it.
  bool is_on_bound(int element) const;

 private:
  explicit Mode(std::string file) : file_(std::move(file)) {}

  void prepare(Model& model, const RunSettings& settings);

  /// The latest values as u, but the initial ones for the parameters that start `afresh`.
  Eigen::VectorXd start(const std::function<bool(const Assembly::Quantity&)>& afresh) const;

  /// Makes u the latest values, and gives the objective there.
  double settle_at(const Eigen::VectorXd& u);

  /// Assembles the model for a phase, and gives the latest values as u.
  Eigen::VectorXd enter(const Model& model, int phase);

  double descend_in(const Model& model, int phase);
  void restart_each_kind(double best);
  void polish();

  // starts.cpp
  void try_other_starts(int starts);
  Eigen::VectorXd other_start(int number) const;

  std::string file_;
  Assembly::Stage stage_;
  std::vector<int> phases_;
  Values first_values_;
  std::optional<AssembledModel> model_;
  Minimum minimum_;
  std::vector<Search> searches_;
};

}  // namespace leeway
