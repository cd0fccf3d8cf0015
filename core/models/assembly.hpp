#pragma once

#include <map>
#include <optional>
#include <set>

#include "inference/operations.hpp"
#include "inference/prior.hpp"
#include "models/kernels/catch_coordinates.hpp"
#include "models/observations.hpp"

namespace leeway {

/// One parameter, or a vector of them that share bounds and a prior.
struct Parameter {
  std::string name;
  double initial = 0;
  Bounds bounds{};
  int phase = 1;  ///< in which it is freed; 0 or less holds it at its initial value
  Prior prior{};
};

/// What a recipe changes about the parameters whose names match. A * stands for any text.
struct ParameterChange {
  std::string pattern;
  std::optional<double> initial, lower, upper;
  std::optional<bool> estimated;
  std::optional<Prior> prior;
};

/// Values by parameter name.
using Values = std::map<std::string, Eigen::ArrayXd>;

/// One part of the objective, with the residuals that go with it, each with an SD of about 1.
struct Likelihood {
  Var penalty;
  Var residuals;
};

/// Proportions at age, a column per sample.
struct Compositions {
  std::vector<int> years;
  std::vector<int> sexes;  ///< 0 where the sexes share the column
  Eigen::ArrayXd ages;     ///< of each row; or its length
  Eigen::ArrayXXd observed;
  Eigen::ArrayXXd counted;      ///< 0 for an age that is pooled into another, otherwise 1
  Eigen::ArrayXXd sample_size;  ///< a row, with the series' weight applied
  Var predicted;
};

/// The term that is above 0 only when the stock could not supply a year's catch.
constexpr const char* kCapTerm = "cap on the harvest rate";

/// Collects a model as it is written: its parameters, the terms of its objective, and what it
/// reports. A model is assembled anew for each phase, with the later parameters as constants.
class Assembly {
 public:
  static constexpr int kLastPhase = 10'000;

  struct Stage {
    int phase = kLastPhase;
    Values values;  ///< in place of the initial ones
    std::vector<ParameterChange> changes;
    std::set<std::string> held;  ///< parameters to keep constant whatever their phase
  };

  struct Quantity {
    Parameter declared;
    std::vector<std::string> labels;  ///< of a vector's elements
    Var value;
    int slot = 0;  ///< where its first element stands in a row of ADMB's .psv file
  };

  struct Term {
    std::string name;
    Var value;
  };

  struct IndexFit {
    IndexSeries series;
    Var predicted, sd, residuals;  ///< rows; the SD is of the log
  };

  struct AgeFit {
    AgeSeries series;
    Compositions compositions;
    Var residuals;
    bool uses_sample_sizes;
  };

  explicit Assembly(Stage stage) : stage_(std::move(stage)) {}

  int phase() const { return stage_.phase; }
  bool in_last_phase() const { return stage_.phase == kLastPhase; }

  /// From now on each prior adds its whole negative log density, constants included.
  void normalise_priors() { normalises_priors_ = true; }

  /// Declares a parameter, and adds its prior to the term "priors" once it is free.
  Var parameter(const Parameter& parameter);

  /// Likewise a column of them, which start at `initial` if that is given.
  Var parameters(Parameter parameter, std::vector<std::string> labels, Eigen::ArrayXd initial = {});

  /// Passes over values that the source program stores and that have no effect.
  void skip_slots(int count) { slots_ += count; }

  /// A quantity to report, whose prior, if it or the recipe gives one, is added to `term`.
  void derive(const std::string& name, const Var& value, Prior prior = {},
              const std::string& term = "priors");

  /// A vector of quantities to report.
  void derive(const std::string& name, const Var& values, std::vector<std::string> labels);

  /// Adds to the objective. Terms of one name are summed.
  void add(const std::string& term, const Var& penalty);

  void add(const IndexSeries& series, const Var& predicted, const Var& sd, const Likelihood& fit);
  void add(const AgeSeries& series, Compositions compositions, const Likelihood& fit,
           bool uses_sample_sizes = true);

  /// Says which curve a gear, counted from 1, selects by, so that its parameters can be told apart.
  void note_selectivity(int gear, const Var& curve) { selectivities_.emplace_back(gear, curve); }

  const std::vector<std::pair<int, Var>>& selectivities() const { return selectivities_; }
  /// Where every catch has an F of its own, this lets the sampler follow the ridges that they pin.
  BaranovHistory fishing;

  const std::vector<Quantity>& declared() const { return declared_; }
  const Parameter& last_declared() const { return declared_.back().declared; }
  const std::vector<Quantity>& derived() const { return derived_; }
  const std::vector<Term>& terms() const { return terms_; }
  const std::vector<IndexFit>& index_fits() const { return index_fits_; }
  const std::vector<AgeFit>& age_fits() const { return age_fits_; }
  int slots() const { return slots_; }

  /// The parameters that vary in this phase. Laid end to end, they are the vector x.
  std::vector<Quantity> free() const;

  /// Where a parameter, or a vector's first element, stands in x, if it is free.
  std::optional<int> position_of(const std::string& name) const;

  /// x at its initial values, as a column for each draw. `file` is named if there are too many.
  Eigen::MatrixXd initial_draws(int draws, const std::string& file) const;

  /// Evaluates these outputs from x.
  ad::Program program(std::vector<Var> outputs) const;

  /// The place in a row of the .psv file of each element of x.
  std::vector<int> slots_of_free() const;

  Var objective() const;

 private:
  void change(Parameter& parameter, Eigen::ArrayXd& initial) const;
  void add_prior(const Parameter& parameter, const Var& value, const std::string& term);

  Stage stage_;
  bool normalises_priors_ = false;
  int slots_ = 0;
  std::vector<Quantity> declared_, derived_;
  std::vector<Term> terms_;
  std::vector<IndexFit> index_fits_;
  std::vector<AgeFit> age_fits_;
  std::vector<std::pair<int, Var>> selectivities_;
};

/// "1996", "1997", ...
std::vector<std::string> numbered(int first, int count);

}  // namespace leeway
