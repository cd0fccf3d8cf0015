#include "programs/import.hpp"

#include "programs/awatea/import.hpp"
#include "programs/fm/fm.hpp"
#include "programs/iscam/import.hpp"
#include "programs/model_files.hpp"
#include "programs/spm/spm_files.hpp"
#include "programs/ss3/import.hpp"
#include "storage/leeway_file.hpp"
#include "storage/open/import.hpp"
#include "storage/runs.hpp"
#include "storage/settings.hpp"

namespace leeway {
namespace {

std::vector<Assessment> read(const Files& files, const std::string& origin,
                             const ImportOptions& options, ImportLog& log) {
  const auto refuse_units = [&](const File& file) {
    leeway::refuse_units(options.tonnes_per_unit, options.kg_per_unit, file.path);
  };
  const auto only = [](Assessment assessment) {
    std::vector<Assessment> runs;
    runs.push_back(std::move(assessment));
    return runs;
  };
  const auto checked = [](std::vector<Assessment> runs, const File& file) {
    join_runs(runs, file.path);
    return runs;
  };

  if (const File* stock = find_file(files, "stock.json")) {
    refuse_units(*stock);
    return checked(only(open_format::import(*stock, files, options, log)), *stock);
  }
  if (iscam::recognises(files)) return only(iscam::import(files, options, log));
  if (find_file(files, "fm.psv") == nullptr) {
    if (const File* setup = find_file(files, "spm.dat"))
      return only(spm::import(*setup, files, options, log));
  }
  if (flatfish::recognises(files)) return only(flatfish::import(files, options, log));
  if (ss3::recognises(files)) return only(ss3::import(files, options, log));
  if (awatea::has_output(files)) return only(awatea::import(files, options, log));
  if (const File* manifest = find_file(files, kManifestName)) {
    refuse_units(*manifest);
    if (options.burn_in.value_or(0) != 0) {
      throw InputError(origin, "its burn-in was dropped when it was imported",
                       "Import the original files to change it");
    }
    return checked(read_leeway_members(*manifest, files), *manifest);
  }
  if (const File* draws = find_file(files, "draws.csv")) {
    throw InputError(path_beside(*draws, "stock.json"), "the file is missing",
                     "Give it together with draws.csv");
  }
  if (holds_model_inputs(files)) {
    throw FitNeeded({origin, "it holds a model's inputs, and no posterior", "Fit the model"},
                    false);
  }
  throw InputError(
      origin, "this is not an assessment that Leeway can read",
      "Give a .leeway file; the output of Stock Synthesis (Report.sso), iSCAM, Awatea, fm or spm; "
      "stock.json with draws.csv; or the inputs of a model to fit");
}

}  // namespace

Imported import_assessment(const Files& files, const std::string& origin,
                           const ImportOptions& options) {
  Imported imported;
  imported.runs = read(files, origin, options, imported.log);
  if (options.settings) apply_settings(*options.settings, imported.runs);
  for (const Assessment& run : imported.runs) {
    for (const Check& check : run.provenance.checks) {
      if (check.verdict != Verdict::disagrees) continue;
      imported.log.warnings.push_back("A check against the source failed: " + check.title + ". " +
                                      check.explanation);
    }
  }
  return imported;
}

}  // namespace leeway
