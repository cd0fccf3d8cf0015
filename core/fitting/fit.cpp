#include "fitting/fit.hpp"

#include "assessment/fields.hpp"
#include "assessment/validate.hpp"
#include "fitting/data_changes.hpp"
#include "plausibility/fitted_data.hpp"
#include "plausibility/stock.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

Model& changed(Model& model, const RunSettings& settings) {
  change_observations(settings, model.observations());
  return model;
}

/// The most that a chain may have, given `one` draw: within the run's bound and the memory. Throws
/// InputError if the chains would be too large from the start.
int most_iterations(const Assessment& one, Eigen::Index parameters, const RunSettings& settings,
                    const std::string& file) {
  if (settings.mode_only) return 0;
  validate_size(one.cells() * (4 + 2 * one.fleet_count()), settings.draws, file);
  const double room = std::floor(
      kMaxArrayValues / static_cast<double>(parameters + 2 * std::ssize(one.history.B.years)));
  if (room < 1.0 * settings.draws * settings.thin) {
    throw InputError(file, "that is more iterations than Leeway can hold",
                     "Keep draws times thin below " + show(room));
  }
  return settings.draws_per_chain() *
         std::min(settings.highest_thin(), static_cast<int>(room / settings.draws));
}

/// Keeps 13 binary digits, or about 4 decimal ones, of what varies by draw. The zeros that follow
/// make the file a third of the size.
void round_draws(DrawArray& array) {
  if (array.empty() || array.shared()) return;
  array = DrawArray(array.values().unaryExpr([](double x) {
    int exponent = 0;
    const double digits = std::round(std::ldexp(std::frexp(x, &exponent), 13));
    return std::ldexp(digits, exponent - 13);
  }));
}

void make_compact(Assessment& assessment) {
  for (const Field& field : fields()) round_draws(assessment.*field.member);
  for (const SeriesField& field : series_fields()) {
    round_draws((assessment.history.*field.member).values);
  }
  // The objective is far from zero, so its digits are kept.
  const Eigen::ArrayXXd exact = assessment.fit->traces.values();
  round_draws(assessment.fit->traces);
  Eigen::ArrayXXd traces = assessment.fit->traces.values();
  traces.row(0) = exact.row(0);
  assessment.fit->traces = DrawArray(traces);
}

Message method_of(const Convergence& c, const RunSettings& settings) {
  Message method = c.chains == 0 ? say("fit.mode")
                                 : say("fit.sampled", {{"draws", settings.draws},
                                                       {"chains", c.chains},
                                                       {"iterations", c.iterations},
                                                       {"seed", c.seed}});
  if (settings.francis > 0) method += say("fit.francis", {{"rounds", settings.francis}});
  if (settings.compact && c.chains > 0) method += say("fit.rounded");
  return method;
}

void warn_about(const Mode& mode, const FitRecord& record, Warnings& warnings) {
  if (const std::set<std::string>& held = mode.stage().held; !held.empty()) {
    warnings.push_back(say("fit.held", {{"names", join({held.begin(), held.end()})}}));
  }
  std::vector<std::string> on_bounds;
  for (const FittedQuantity& quantity : record.quantities) {
    if (quantity.on_bound) on_bounds.push_back(quantity.name);
  }
  if (!on_bounds.empty()) warnings.push_back(say("fit.onBound", {{"names", join(on_bounds)}}));
  if (record.convergence.converged && record.convergence.divergences > 0) {
    warnings.push_back(say("fit.fewDiverged", {{"count", record.convergence.divergences}}));
  }
}

}  // namespace

Fit::Fit(ModelSource source, RunSettings settings)
    : source_(std::move(source)),
      settings_(std::move(settings)),
      mode_(changed(*source_.model, settings_), settings_, source_.file),
      space_(mode_) {
  // Whatever would stop the finish is found now, not after the sampling.
  const Assessment one =
      mode_.model().blueprint.realise(mode_.model().assembly, mode_.x(), source_.file);
  validate(one, source_.file + ", at the mode");
  most_iterations_ = most_iterations(one, mode_.minimum().x.size(), settings_, source_.file);
}

Assessment Fit::rehearse(const ModelSource& source, const RunSettings& settings) {
  auto [first, parameters] =
      Mode::rehearse(changed(*source.model, settings), settings, source.file);
  first.name = source.name;
  validate(first, source.file);
  most_iterations(first, parameters, settings, source.file);
  return first;
}

ChainSettings Fit::chain_settings(int chain, int iterations) const {
  return {settings_.warmup, iterations, settings_.acceptance, settings_.seed, chain};
}

Chain Fit::sample(int chain, const std::function<void(double)>& report) {
  const Target density = space_.density();
  if (!centre_) {
    centre_ = minimise(density, space_.start());
    for (const int i : worth_mapping(*centre_, space_.scalars()))
      maps_.push_back(quantile_map_by_profile(density, *centre_, i));
  }
  return run_chain(density, centre_->x, centre_->covariance,
                   chain_settings(chain, settings_.draws_per_chain() * settings_.thin), maps_,
                   report);
}

bool Fit::wants_longer_chains(const FitRecord& record) const {
  return !record.convergence.converged && record.convergence.iterations < most_iterations_ &&
         could_converge(record, most_iterations_);
}

Chain Fit::lengthen(int chain, Chain so_far, const std::function<void(double)>& report) const {
  const int iterations = std::min(2 * static_cast<int>(so_far.draws.cols()), most_iterations_);
  return continue_chain(space_.density(), std::move(so_far), chain_settings(chain, iterations),
                        report);
}

Assessment Fit::finish(const std::vector<Chain>& chains, Warnings& warnings) const {
  const Posterior posterior(mode_, space_, chains, settings_);
  const AssembledModel& model = mode_.model();
  Assessment assessment = model.blueprint.realise(model.assembly, posterior.kept, source_.file);
  assessment.name = source_.name;
  assessment.run = settings_.name;
  assessment.run_weight = settings_.weight;
  assessment.fit = record_of(mode_, posterior, settings_);
  assessment.provenance.source = source_.program;
  assessment.provenance.method = method_of(assessment.fit->convergence, settings_);
  assessment.provenance.variation = settings_.description;
  assessment.provenance.bridge_step = settings_.bridge_step;
  if (settings_.compact) make_compact(assessment);
  validate(assessment, source_.file);
  warn_about(mode_, *assessment.fit, warnings);
  assessment.provenance.warnings =
      plausibility::doubts_about_fit(source_.model->observations(), model.assembly, assessment);
  plausibility::review_stated_unit(assessment, settings_.tonnes_per_unit);
  if (source_.complete) source_.complete({mode_, posterior, settings_, assessment, warnings});
  return assessment;
}

}  // namespace leeway
