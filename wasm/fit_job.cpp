#include "fit_job.hpp"

#include <nlohmann/json.hpp>

#include "fitting/recipe.hpp"
#include "programs/model_files.hpp"
#include "session.hpp"
#include "storage/settings.hpp"
#include "text/text.hpp"

namespace leeway {
namespace {

/// The command's or the page's own settings, under a name that its user will know.
JsonNode options_of(const JsonNode& request) {
  return JsonNode(File{"the options", dump(request.at("options").value())});
}

}  // namespace

std::string plan_runs(const File* recipe, const std::string& request) {
  Json runs = Json::array();
  for (const RunSettings& run : read_recipe(recipe, options_of(parse_request(request)))) {
    runs.push_back({{"name", run.name},
                    {"weight", run.weight},
                    {"chains", run.mode_only ? 0 : kChains},
                    {"iterations", run.warmup + run.draws_per_chain() * run.thin}});
  }
  return dump(runs);
}

void check_run(const Files& files, const File* recipe, const File* settings,
               const std::string& request_text) {
  const JsonNode request = parse_request(request_text);
  const RunSettings run = read_recipe(recipe, options_of(request)).at(request.at("run").integer());
  try {
    Warnings unheeded;
    std::vector runs{
        Fit::rehearse(read_model(files, request.at("origin").text(), run, unheeded), run)};
    if (settings != nullptr) apply_settings(*settings, runs, false);
  } catch (const InputError&) {
    // Initial values can be at fault where the fitted ones are not, so the real thing decides.
    FitJob(files, recipe, settings, request_text).finish({});
  }
}

FitJob::FitJob(const Files& files, const File* recipe, const File* settings,
               const std::string& request_text) {
  const JsonNode request = parse_request(request_text);
  const int number = request.at("run").integer();
  const RunSettings run = read_recipe(recipe, options_of(request)).at(number);
  if (settings != nullptr) settings_ = *settings;
  is_base_ = number == 0;
  for (const File* file : {recipe, settings}) {
    if (file != nullptr && is_base_) warn_of_encoding(*file, warnings_);
  }
  fit_.emplace(read_model(files, request.at("origin").text(), run, warnings_), run);
  if (settings_ && !run.mode_only) finish({});  // a fault in the settings shows before sampling
}

std::vector<double> FitJob::sample(int number, const std::vector<double>& so_far,
                                   const std::function<void(double)>& report) {
  if (so_far.empty()) return packed(fit_->sample(number, report));
  return packed(
      fit_->lengthen(number, unpacked_chain(so_far, fit_->mode().minimum().x.size()), report));
}

Imported FitJob::finish(const std::vector<std::vector<double>>& numbers) const {
  std::vector<Chain> chains;
  chains.reserve(numbers.size());
  for (const std::vector<double>& one : numbers)
    chains.push_back(unpacked_chain(one, fit_->mode().minimum().x.size()));
  Imported fitted{{}, {warnings_}};
  fitted.runs.push_back(fit_->finish(chains, fitted.log.warnings));
  if (settings_) apply_settings(*settings_, fitted.runs, is_base_);
  return fitted;
}

double FitJob::repeat_gradient(int times) const {
  const Target density = fit_->space().density();
  Eigen::VectorXd u = fit_->space().start(), gradient;
  double sum = 0;
  for (int i = 0; i < times; ++i) {
    u[i % u.size()] += 1e-7;
    sum += density(u, gradient);
  }
  return sum;
}

}  // namespace leeway
