#pragma once

#include "fitting/record.hpp"
#include "storage/import_log.hpp"

namespace leeway {

/// A finished fit, for a reader to check against its source.
struct FitOutcome {
  const Mode& mode;
  const Posterior& posterior;
  const RunSettings& settings;
  Assessment& assessment;
  Warnings& warnings;
};

/// A model as read from a user's files.
struct ModelSource {
  std::shared_ptr<Model> model;
  std::string file;  ///< the main one, for messages
  std::string name;  ///< of the stock, until settings give a better
  Message program;   ///< whose model it is
  /// Adds what only this program's files and methods give, such as checks. It may be empty.
  std::function<void(const FitOutcome&)> complete;
  std::vector<ImportLog::Use> uses;  ///< the files that were read
};

/// One run: its mode, then any number of chains, then an Assessment. The chains are independent,
/// so each may come from another Fit of the same files and settings.
class Fit {
 public:
  /// Finds the mode. Throws InputError if the settings do not suit the model.
  Fit(ModelSource source, RunSettings settings);

  /// Throws for any fault that shows without fitting, and otherwise gives the assessment at the
  /// initial values.
  static Assessment rehearse(const ModelSource& source, const RunSettings& settings);

  const Mode& mode() const { return mode_; }
  const SamplingSpace& space() const { return space_; }
  const RunSettings& settings() const { return settings_; }

  /// `report` is told the share that is done.
  Chain sample(int chain, const std::function<void(double)>& report = {});

  /// Whether to lengthen the chains that gave this record: they have not converged, and still
  /// could within the run's bound.
  bool wants_longer_chains(const FitRecord& record) const;

  /// Goes on with a chain until it is twice as long, or at the bound.
  Chain lengthen(int chain, Chain so_far, const std::function<void(double)>& report = {}) const;

  /// `chains` are all kChains of them in order, or none for the mode alone.
  Assessment finish(const std::vector<Chain>& chains, Warnings& warnings) const;

 private:
  ChainSettings chain_settings(int chain, int iterations) const;

  ModelSource source_;
  RunSettings settings_;
  Mode mode_;
  SamplingSpace space_;
  int most_iterations_ = 0;        ///< of a chain
  std::optional<Minimum> centre_;  ///< of the density that is sampled, Jacobian included
  std::vector<QuantileMap> maps_;  ///< likewise
};

}  // namespace leeway
