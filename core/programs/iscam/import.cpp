#include "programs/iscam/import.hpp"

#include "assessment/validate.hpp"
#include "programs/admb/psv.hpp"
#include "programs/iscam/checks.hpp"
#include "programs/iscam/delay_difference.hpp"
#include "programs/iscam/printed_draws.hpp"
#include "support/strings.hpp"

namespace leeway::iscam {
namespace {

/// A run archived with an mcmc/ subfolder has its chain there. Whatever is above is the mode's.
const File* find_in_chain(const Files& files, std::string_view name) {
  for (const File* file : find_files(files, name)) {
    const std::string folder = path_beside(*file, "");
    if (lower_case(File{folder.substr(0, folder.size() - 1), ""}.name()) == "mcmc")
      return find_file(files, name, file);
  }
  return find_file(files, name);
}

void drop_first_years(Series& series, int count) {
  series.years.erase(series.years.begin(), series.years.begin() + count);
  series.values = DrawArray(series.values.values().bottomRows(std::ssize(series.years)));
}

}  // namespace

bool recognises(const Files& files) {
  return std::any_of(files.begin(), files.end(), [](const File& file) {
    const std::string name = lower_case(file.name());
    return name == "iscam.dat" || name == "iscam.psv" || name == "iscam_mcmc.csv" ||
           name.ends_with(".pfc");
  });
}

Assessment import(const Files& files, const ImportOptions& options, ImportLog& log) {
  const File* binary = find_in_chain(files, "iscam.psv");
  if (binary == nullptr) binary = find_file_ending(files, ".psv");
  const File* printed = find_in_chain(files, "iscam_mcmc.csv");
  const File* chain = binary != nullptr ? binary : printed;
  RunInputs run(files, chain);
  log.uses = run.uses;
  if (run.is_delay_difference) {
    if (printed != nullptr) return import_delay_difference(run, *printed, files, options, log);
    throw InputError(path_beside({run.data_path, ""}, "iscam_mcmc.csv"),
                     "the file is missing, and a delay-difference model is read from it",
                     "Give it, with the run's sbt, rt and ft files");
  }
  if (chain == nullptr) {
    throw FitNeeded(
        {path_beside({run.data_path, ""}, "*.psv"),
         "the run's posterior draws (iscam.psv, or iscam_mcmc.csv and its fellows) are missing",
         "Give the whole run, or fit the model from its inputs"},
        true);
  }
  Assembly assembly({});
  const Biology biology(run.inputs);
  const Population population(run.inputs, biology, assembly);
  Draws draws;
  int inferred_years = 0;
  if (binary != nullptr) {
    draws.x = read_stored_draws(*binary, assembly.slots(), assembly.slots_of_free(), options, log);
  } else {
    PrintedDraws recovered(*printed, files, run.inputs, population, assembly, options, log);
    draws.x = std::move(recovered.x);
    draws.are_rounded = true;
    inferred_years = recovered.inferred_years;
  }
  draws.burn_in = log.dropped;
  run.set_units(options.tonnes_per_unit, options.kg_per_unit, log.warnings);

  Assessment assessment = population.blueprint().realise(assembly, draws.x, chain->path);
  assessment.name = run.name;
  assessment.provenance.source = run.program();
  assessment.provenance.method = rebuilt_from(assessment.draws, log.dropped);
  if (draws.are_rounded) assessment.provenance.method += say("iscam.fromCsv");
  drop_first_years(assessment.history.R, inferred_years);
  if (inferred_years > 0) assessment.history.dynamic_B0 = {};  // it needs every year's recruits
  validate(assessment, run.data_path, [&](std::string_view array, int /*element*/, int draw) {
    if (array == "weight" || array == "maturity" || array == "catch") return run.data_path;
    return chain->path + ", draw " + std::to_string(draws.burn_in + draw + 1) + " (with " +
           std::string(File{run.control_path, ""}.name()) + ")";
  });
  assessment.provenance.checks = check_against_source(
      run.inputs, draws, assessment, {files, printed != nullptr ? printed : chain}, log);
  return assessment;
}

}  // namespace leeway::iscam
