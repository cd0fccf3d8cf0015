#include "programs/iscam/fit.hpp"

#include "programs/admb/admb_par.hpp"
#include "programs/iscam/checks.hpp"
#include "programs/iscam/model/objective.hpp"
#include "support/strings.hpp"

namespace leeway::iscam {
namespace {

class FittedRun final : public Model {
 public:
  explicit FittedRun(Inputs given) : inputs(std::move(given)) {}

  Observations& observations() override { return inputs.data; }

  Blueprint assemble(Assembly& assembly) const override {
    if (inputs.data.catches.empty() || inputs.data.years() <= inputs.data.youngest_age) {
      throw InputError("the peel", "it leaves no catch, or no recruit's parents",
                       "Peel fewer years");
    }
    const Biology biology(inputs);
    const Population population(inputs, biology, assembly);
    add_objective(inputs, biology, population, assembly);
    return population.blueprint();
  }

  Inputs inputs;
};

void set_blocks(const RunSettings& settings, Inputs& inputs) {
  const std::vector<std::string>& names = inputs.data.gear_names;
  for (const auto& [name, starts] : settings.selectivity_blocks) {
    const auto gear = std::find(names.begin(), names.end(), name);
    if (gear == names.end()) {
      throw InputError("the recipe's selectivity_blocks", "there is no gear " + quote(name),
                       "Choose from: " + join(names));
    }
    inputs.control.selectivity[gear - names.begin()].block_starts = starts;
  }
}

void warn_about_sexes(const RunInputs& run, Warnings& warnings) {
  for (const AgeSeries& series : run.inputs.data.age_series) {
    const auto is_unsexed = [](const AgeRow& row) { return row.sex == 0; };
    if (run.inputs.data.sexes == 1 ||
        std::none_of(series.rows.begin(), series.rows.end(), is_unsexed))
      continue;
    warnings.push_back(run.data_path + ": the ages of " + quote(series.name) +
                       " have rows of sex 0. As in iSCAM, these are compared with males alone.");
  }
}

}  // namespace

ModelSource read_model(const Files& files, const RunSettings& settings, Warnings& warnings) {
  RunInputs run(files);
  if (run.is_delay_difference) {
    throw InputError(run.data_path,
                     "this is a run of iSCAM's delay-difference model, which Leeway cannot fit",
                     "Run its MCMC in iSCAM, and import the results");
  }
  for (const auto& unfit : {run.inputs.data.unfit, run.inputs.control.unfit}) {
    if (unfit) throw InputError(*unfit);
  }
  if (!settings.process_cv.empty()) {
    throw InputError(run.data_path, "iSCAM's indices have relative weights, and no CV to add to",
                     "Change rho and vartheta in place of process_cv");
  }
  if (!settings.age_weights.empty()) {
    throw InputError(run.data_path, "iSCAM's age likelihoods estimate their own weights",
                     "Remove age_weights");
  }
  run.set_units(settings.tonnes_per_unit, settings.kg_per_unit, warnings);
  set_blocks(settings, run.inputs);
  warn_about_sexes(run, warnings);

  const auto model = std::make_shared<FittedRun>(run.inputs);
  const SourceObjective source(files, "iscam.par", "iSCAM", warnings);
  return {model,
          run.data_path,
          run.name,
          run.program(),
          [model, source](const FitOutcome& fit) {
            if (!fit.settings.is_as_read()) return;
            source.check(fit.assessment, fit.warnings);
            const Draws draws{fit.mode.stage(), fit.posterior.kept, 0};
            for (const Check& check : check_source_table(model->inputs, draws, fit.assessment)) {
              fit.assessment.provenance.checks.push_back(check);
            }
          },
          source.after(run.uses)};
}

}  // namespace leeway::iscam
