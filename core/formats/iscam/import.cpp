#include "formats/iscam/import.hpp"

#include "assessment/validate.hpp"
#include "formats/iscam/checks.hpp"
#include "formats/psv.hpp"
#include "support/strings.hpp"

namespace leeway::iscam {
namespace {

const File& find_chain(const Files& files, const RunInputs& run) {
  const File* chain = find_file(files, "iscam.psv");
  if (chain == nullptr) chain = find_file_ending(files, ".psv");
  if (chain != nullptr) return *chain;
  throw FitNeeded({path_beside({run.data_path, ""}, "*.psv"),
                   "the run's file of posterior draws (iscam.psv) is missing",
                   "Give the whole run, or fit the model from its inputs"},
                  true);
}

}  // namespace

bool recognises(const Files& files) {
  return std::any_of(files.begin(), files.end(), [](const File& file) {
    const std::string name = lower_case(file.name());
    return name == "iscam.dat" || name == "iscam.psv" || name.ends_with(".pfc");
  });
}

Assessment import(const Files& files, const ImportOptions& options, Warnings& warnings) {
  RunInputs run(files);
  const File& chain = find_chain(files, run);
  Assembly assembly({});
  const Biology biology(run.inputs);
  const Population population(run.inputs, biology, assembly);
  const StoredDraws stored =
      read_stored_draws(chain, assembly.slots(), assembly.slots_of_free(), options, warnings);
  const Draws draws{{}, stored.x, stored.burn_in};
  run.set_units(options.tonnes_per_unit, options.kg_per_unit, warnings);

  Assessment assessment = population.blueprint().realise(assembly, draws.x, chain.path);
  assessment.name = run.name;
  assessment.provenance.source = run.program();
  assessment.provenance.method = stored.method();
  validate(assessment, run.data_path, [&](std::string_view array, int /*element*/, int draw) {
    if (array == "weight" || array == "maturity" || array == "catch") return run.data_path;
    return chain.path + ", draw " + std::to_string(draws.burn_in + draw + 1) + " (with " +
           std::string(File{run.control_path, ""}.name()) + ")";
  });
  assessment.provenance.checks =
      check_against_source(run.inputs, draws, assessment, files, warnings);
  return assessment;
}

}  // namespace leeway::iscam
