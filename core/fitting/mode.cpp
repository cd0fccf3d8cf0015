#include "fitting/mode.hpp"

#include "fitting/data_changes.hpp"
#include "fitting/f_limit.hpp"
#include "inference/linear_algebra.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

/// The dense Hessian takes memory as the square of this, and time as its cube.
constexpr int kMaxParameters = 3000;

std::vector<Bounds> bounds_of(const Assembly& assembly) {
  std::vector<Bounds> bounds;
  for (const Assembly::Quantity& free : assembly.free()) {
    bounds.insert(bounds.end(), free.value.size(), free.declared.bounds);
  }
  return bounds;
}

void check_changes(const Assembly& assembly, const std::vector<ParameterChange>& changes) {
  std::vector<std::string> parameters, all;
  for (const auto& quantity : assembly.declared()) parameters.push_back(quantity.declared.name);
  all = parameters;
  for (const auto& quantity : assembly.derived()) {
    if (quantity.labels.empty()) all.push_back(quantity.declared.name);
  }
  for (const ParameterChange& change : changes) {
    const bool only_prior = !change.initial && !change.lower && !change.upper && !change.estimated;
    const std::vector<std::string>& names = only_prior ? all : parameters;
    const auto is_meant = [&](const std::string& name) { return matches(change.pattern, name); };
    if (std::any_of(names.begin(), names.end(), is_meant)) continue;
    throw InputError(
        say("fit.noSuchParameter", {{"name", quote(change.pattern)}, {"names", join(names)}}));
  }
}

/// Beside a bound the objective is flat in u, so a value that an earlier phase drove there could
/// never leave. It is moved back a hundredth of the way to where it started.
double off_the_bound(double x, double start, const Bounds& bounds) {
  for (const double bound : {bounds.lower, bounds.upper}) {
    if (std::abs(x - bound) < 1e-5 * std::abs(start - bound)) return bound + 0.01 * (start - bound);
  }
  return x;
}

/// A peel may end before its year.
bool wants_f_limit(const RunSettings& settings, const AssembledModel& model) {
  return settings.f_limit &&
         (settings.peel == 0 || settings.f_limit->year < model.blueprint.frame.year);
}

}  // namespace

AssembledModel::AssembledModel(const Model& model, const Assembly::Stage& stage)
    : assembly(stage),
      blueprint(model.assemble(assembly)),
      objective(assembly.objective()),
      program(assembly.program({objective})),
      space(bounds_of(assembly)) {}

Target AssembledModel::target(bool with_jacobian) const {
  return space.over_free(
      [this](const Eigen::VectorXd& x, Eigen::VectorXd& gradient) {
        program.evaluate(x);
        program.differentiate(objective, 0, gradient);
        return objective.scalar();
      },
      with_jacobian);
}

Target AssembledModel::with_index_weight(double weight) const {
  std::vector<Var> parts;
  for (const Assembly::Term& term : assembly.terms())
    parts.push_back((term.name.starts_with("index: ") ? weight : 1) * term.value);
  const Var total = sum(stacked(parts));
  return space.over_free(
      [total, own = std::make_shared<ad::Program>(assembly.program({total}))](
          const Eigen::VectorXd& x, Eigen::VectorXd& gradient) {
        own->evaluate(x);
        own->differentiate(total, 0, gradient);
        return total.scalar();
      },
      false);
}

/// Checks the parameters, holds those that have no effect, and puts the phases in order.
void Mode::prepare(Model& model, const RunSettings& settings) {
  stage_.changes = model.own_changes();
  stage_.changes.insert(stage_.changes.end(), settings.parameters.begin(),
                        settings.parameters.end());
  if (settings.francis == 0) add_process_cv(settings.process_cv, model.observations());
  const AssembledModel whole(model, stage_);
  check_changes(whole.assembly, stage_.changes);
  if (wants_f_limit(settings, whole)) static_cast<void>(FLimit(whole, settings));
  for (const auto& list : {whole.assembly.free(), whole.assembly.derived()}) {
    for (const Assembly::Quantity& quantity : list) {
      const std::string fault = fault_of(quantity.declared.prior, quantity.declared.bounds);
      if (!fault.empty())
        throw InputError(file_ + ", " + quantity.declared.name, fault, "Correct it");
    }
  }
  for (const Assembly::AgeFit& fit : whole.assembly.age_fits()) {
    if (fit.uses_sample_sizes || settings.francis == 0) continue;
    throw InputError(file_,
                     "the likelihood of the ages of " + quote(fit.series.name) +
                         " estimates its own weight, so Francis reweighting does not apply",
                     "Fit it without reweighting");
  }
  std::set<int> phases;
  int count = 0;
  for (const Assembly::Quantity& free : whole.assembly.free()) {
    if (!whole.program.uses(free.value)) {
      stage_.held.insert(free.declared.name);
      continue;
    }
    const BoundedSpace own(std::vector(free.value.size(), free.declared.bounds));
    first_values_[free.declared.name] = own.bounded(own.freed(free.value.flat()));
    phases.insert(free.declared.phase);
    count += free.value.size();
  }
  if (count == 0 || count > kMaxParameters) {
    throw InputError(file_, "the model estimates " + std::to_string(count) + " parameters",
                     "Estimate from 1 to " + std::to_string(kMaxParameters));
  }
  phases_.assign(phases.begin(), phases.end());
  phases_.back() = Assembly::kLastPhase;
}

Eigen::VectorXd Mode::start(const std::function<bool(const Assembly::Quantity&)>& afresh) const {
  std::vector<double> x;
  for (const Assembly::Quantity& one : model_->assembly.free()) {
    const Eigen::ArrayXd& first = first_values_.at(one.declared.name);
    const auto known = stage_.values.find(one.declared.name);
    const Eigen::ArrayXd& now = known == stage_.values.end() || afresh(one) ? first : known->second;
    for (int i = 0; i < now.size(); ++i)
      x.push_back(off_the_bound(now[i], first[i], one.declared.bounds));
  }
  return model_->space.freed(Eigen::VectorXd::Map(x.data(), std::ssize(x)));
}

double Mode::settle_at(const Eigen::VectorXd& u) {
  model_->program.evaluate(model_->space.bounded(u));
  for (const Assembly::Quantity& one : model_->assembly.free())
    stage_.values[one.declared.name] = one.value.flat();
  return model_->objective.scalar();
}

Eigen::VectorXd Mode::enter(const Model& model, int phase) {
  stage_.phase = phase;
  model_.emplace(model, stage_);
  const Target target = model_->target(false);
  Eigen::VectorXd u = start([](const auto&) { return false; });
  if (Eigen::VectorXd gradient; !std::isfinite(target(u, gradient)) || !gradient.allFinite()) {
    std::vector<std::string> names;
    for (const Assembly::Term& term : model_->assembly.terms()) {
      if (!std::isfinite(term.value.scalar())) names.push_back(term.name);
    }
    throw InputError(file_,
                     "the objective cannot be computed from the starting values (" +
                         (names.empty() ? "its gradient" : join(names)) + ")",
                     "Check those data, and start from a stock large enough to supply the catches");
  }
  return u;
}

double Mode::descend_in(const Model& model, int phase) {
  const Eigen::VectorXd u = enter(model, phase);
  return settle_at(descend(model_->target(false), u, kRoughGradient));
}

/// Early phases can lead the yearly deviations, or the single parameters such as selectivity, into
/// a poorer optimum. So each kind is started again, with the other as it was fitted.
void Mode::restart_each_kind(double best) {
  const Target target = model_->target(false);
  for (const bool vectors : {true, false}) {
    const Eigen::VectorXd u = descend(
        target, start([&](const Assembly::Quantity& one) { return one.labels.empty() != vectors; }),
        kRoughGradient);
    if (Eigen::VectorXd gradient; target(u, gradient) < best - 1e-3) best = settle_at(u);
  }
}

void Mode::polish() {
  minimum_ = minimise(model_->target(false), start([](const auto&) { return false; }));
  settle_at(minimum_.x);
}

std::pair<Assessment, Eigen::Index> Mode::rehearse(Model& model, const RunSettings& settings,
                                                   const std::string& file) {
  Mode mode(file);
  mode.prepare(model, settings);
  mode.enter(model, mode.phases_.front());
  const Eigen::VectorXd u = mode.enter(model, Assembly::kLastPhase);
  const AssembledModel& whole = *mode.model_;
  return {whole.blueprint.realise(whole.assembly, whole.space.bounded(u), file), u.size()};
}

Mode::Mode(Model& model, const RunSettings& settings, std::string file) : file_(std::move(file)) {
  prepare(model, settings);
  double objective = 0;
  for (const int phase : phases_) objective = descend_in(model, phase);
  restart_each_kind(objective);
  polish();
  try_other_starts(settings.starts);
  for (int round = 0; round < settings.francis; ++round) {
    if (round == 0) add_process_cv(settings.process_cv, model.observations());
    reweight_ages(model_->assembly, model.observations());
    descend_in(model, Assembly::kLastPhase);
    polish();
  }
  if (settings.francis > 0) try_other_starts(settings.starts);
  if (searches_.size() == 2) {
    searches_[0].finding = say("fit.starts.unweighted", {{"text", searches_[0].finding}});
    searches_[1].finding = say("fit.starts.reweighted", {{"text", searches_[1].finding}});
  }
  model_->blueprint.report_to(model_->assembly);
  if (!wants_f_limit(settings, *model_)) return;
  const FLimit limit(*model_, settings);
  if (!(std::abs(limit.share_taken.scalar() - 1) < 1e-6)) {
    throw InputError("the recipe's f_limit",
                     "no likely F would take " + show(settings.f_limit->tonnes) + " t",
                     "Give that year's limit in tonnes");
  }
  model_->assembly.derive("F_limit", limit.F);
}

Eigen::ArrayXd Mode::standard_errors(const Var& value, const Assembly* other) const {
  const ad::Program program = (other != nullptr ? *other : model_->assembly).program({value});
  program.evaluate(x());
  const Eigen::VectorXd slopes = model_->space.slopes(minimum_.x);
  Eigen::ArrayXd errors(value.size());
  Eigen::VectorXd gradient;
  for (int i = 0; i < errors.size(); ++i) {
    program.differentiate(value, i, gradient);
    gradient.array() *= slopes.array();
    errors[i] = std::sqrt(gradient.dot(times(minimum_.covariance, gradient)));
  }
  return errors;
}

bool Mode::is_on_bound(int element) const {
  // There the objective falls as exp(-|u|), so its slope is as large as its curvature.
  const double u = minimum_.x[element], slope = minimum_.gradient[element];
  // Far enough out, rounding hides both.
  if (std::abs(u) > 20 && model_->space.slopes(minimum_.x)[element] < 0.01) return true;
  return std::abs(u) > 6 && u * slope < 0 && std::abs(slope) > 0.3 * minimum_.curvature[element];
}

}  // namespace leeway
