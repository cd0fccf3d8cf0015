#pragma once

#include "fitting/fit.hpp"
#include "programs/import.hpp"

// A fit behind the same kind of interface as Session. wasm/types.ts declares its requests.

namespace leeway {

/// The name and size of each run that a recipe, which may be null, and a request's "options" give.
std::string plan_runs(const File* recipe, const std::string& request);

/// Throws what FitJob's constructor would, for any fault that can be known without fitting.
void check_run(const Files& files, const File* recipe, const File* settings,
               const std::string& request);

/// One of those runs, with its mode found. Every worker that shares the run makes its own.
class FitJob {
 public:
  /// `request` holds the origin, the options and the number of the run. `settings` may be null.
  FitJob(const Files& files, const File* recipe, const File* settings, const std::string& request);

  /// A chain, packed as plain numbers to pass between workers: a new one, or a longer one that goes
  /// on from `so_far`.
  std::vector<double> sample(int chain, const std::vector<double>& so_far,
                             const std::function<void(double)>& report);

  bool wants_longer_chains(const Assessment& finished) const {
    return fit_->wants_longer_chains(finished.fit.value());
  }

  Imported finish(const std::vector<std::vector<double>>& chains) const;

  /// Evaluates the sampler's gradient so many times about the mode, for the benchmark.
  double repeat_gradient(int times) const;

 private:
  std::optional<File> settings_;
  bool is_base_ = true;
  Warnings warnings_;
  std::optional<Fit> fit_;
};

}  // namespace leeway
