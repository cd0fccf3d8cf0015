#include "models/assembly.hpp"

#include <algorithm>

#include "assessment/validate.hpp"
#include "support/strings.hpp"

namespace leeway {

std::vector<std::string> numbered(int first, int count) {
  std::vector<std::string> labels(count);
  for (std::string& label : labels) label = std::to_string(first++);
  return labels;
}

void Assembly::change(Parameter& parameter, Eigen::ArrayXd& initial) const {
  constexpr int kAfterTheRest = kLastPhase - 1;
  for (const ParameterChange& change : stage_.changes) {
    if (!matches(change.pattern, parameter.name)) continue;
    if (change.initial) initial = parameter.initial = *change.initial;
    parameter.bounds = {change.lower.value_or(parameter.bounds.lower),
                        change.upper.value_or(parameter.bounds.upper)};
    parameter.prior = change.prior.value_or(parameter.prior);
    if (change.estimated && *change.estimated != (parameter.phase > 0)) {
      parameter.phase = *change.estimated ? kAfterTheRest : -1;
    }
  }
}

void Assembly::add_prior(const Parameter& parameter, const Var& value, const std::string& term) {
  if (parameter.prior.family == Prior::Family::uniform) return;
  add(term, sum(prior_penalty(parameter.prior, parameter.bounds, value)));
  if (normalises_priors_)
    add(term, value.size() * log_normaliser(parameter.prior, parameter.bounds));
}

Var Assembly::parameter(const Parameter& parameter) { return parameters(parameter, {}); }

Var Assembly::parameters(Parameter parameter, std::vector<std::string> labels,
                         Eigen::ArrayXd initial) {
  const int size = std::max(1, static_cast<int>(labels.size()));
  if (initial.size() == 0) initial.setConstant(size, parameter.initial);
  change(parameter, initial);
  if (const auto known = stage_.values.find(parameter.name); known != stage_.values.end()) {
    initial = known->second;
  }
  const bool is_free = parameter.phase > 0 && parameter.phase <= stage_.phase &&
                       !stage_.held.contains(parameter.name);
  Var value = is_free ? Var::input(initial) : Var(initial);
  declared_.push_back({parameter, std::move(labels), value, slots_});
  if (parameter.phase > 0) slots_ += size;
  if (parameter.phase > 0 && parameter.phase <= stage_.phase) add_prior(parameter, value, "priors");
  return value;
}

void Assembly::derive(const std::string& name, const Var& value, Prior prior,
                      const std::string& term) {
  Parameter quantity{.name = name, .prior = prior};
  for (const ParameterChange& change : stage_.changes) {
    if (change.prior && matches(change.pattern, name)) quantity.prior = *change.prior;
  }
  if (quantity.prior.family != Prior::Family::uniform &&
      quantity.prior.family != Prior::Family::normal) {
    quantity.bounds.lower = 0;
  }
  derived_.push_back({quantity, {}, value});
  add_prior(quantity, value, term);
}

void Assembly::derive(const std::string& name, const Var& values, std::vector<std::string> labels) {
  derived_.push_back({{name}, std::move(labels), values});
}

void Assembly::add(const std::string& term, const Var& penalty) {
  for (Term& known : terms_) {
    if (known.name != term) continue;
    known.value = known.value + penalty;
    return;
  }
  terms_.push_back({term, penalty});
}

void Assembly::add(const IndexSeries& series, const Var& predicted, const Var& sd,
                   const Likelihood& fit) {
  add("index: " + series.name, fit.penalty);
  index_fits_.push_back({series, predicted, sd, fit.residuals});
}

void Assembly::add(const AgeSeries& series, Compositions compositions, const Likelihood& fit,
                   bool uses_sample_sizes) {
  add(series.term(), fit.penalty);
  age_fits_.push_back({series, std::move(compositions), fit.residuals, uses_sample_sizes});
}

std::vector<Assembly::Quantity> Assembly::free() const {
  std::vector<Quantity> free = declared_;
  std::erase_if(free, [](const Quantity& quantity) { return !quantity.value.varies(); });
  return free;
}

std::optional<int> Assembly::position_of(const std::string& name) const {
  int position = 0;
  for (const Quantity& quantity : declared_) {
    if (!quantity.value.varies()) continue;
    if (quantity.declared.name == name) return position;
    position += quantity.value.size();
  }
  return std::nullopt;
}

Eigen::MatrixXd Assembly::initial_draws(int draws, const std::string& file) const {
  std::vector<double> x;
  for (const Quantity& quantity : free()) {
    x.insert(x.end(), quantity.value.data(), quantity.value.data() + quantity.value.size());
  }
  validate_size(static_cast<int>(x.size()), draws, file);
  return Eigen::VectorXd::Map(x.data(), std::ssize(x)).replicate(1, draws);
}

ad::Program Assembly::program(std::vector<Var> outputs) const {
  std::vector<Var> inputs;
  for (const Quantity& quantity : free()) inputs.push_back(quantity.value);
  return {std::move(inputs), std::move(outputs)};
}

std::vector<int> Assembly::slots_of_free() const {
  std::vector<int> slots;
  for (const Quantity& quantity : free()) {
    for (int i = 0; i < quantity.value.size(); ++i) slots.push_back(quantity.slot + i);
  }
  return slots;
}

Var Assembly::objective() const {
  std::vector<Var> parts{0.0};
  for (const Term& term : terms_) parts.push_back(term.value);
  return sum(stacked(parts));
}

}  // namespace leeway
