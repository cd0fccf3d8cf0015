#include "programs/import.hpp"

#include "assessment/approximation.hpp"
#include "assessment/validate.hpp"
#include "programs/program.hpp"
#include "storage/leeway_file.hpp"
#include "storage/settings.hpp"
#include "text/text.hpp"

namespace leeway {
namespace {

void refuse_changes_to_stored(const File& manifest, const std::string& origin,
                              const ImportOptions& options) {
  refuse_units(options.tonnes_per_unit, options.kg_per_unit, manifest.path);
  if (options.burn_in.value_or(0) != 0) {
    throw InputError(origin, "its burn-in was dropped when it was imported",
                     "Import the original files to change it");
  }
}

[[noreturn]] void refuse_unrecognised(const Files& files, const std::string& origin) {
  if (const File* draws = find_file(files, "draws.csv")) {
    throw InputError(path_beside(*draws, "stock.json"), "the file is missing",
                     "Give it together with draws.csv");
  }
  std::vector<std::string> outputs;
  for (const Program& program : programs()) {
    if (program.inputs.read != nullptr && program.inputs.recognises(files)) {
      throw FitNeeded({origin, "it holds a model's inputs, and no posterior", "Fit the model"},
                      program.needs_mass_unit);
    }
    if (program.output.read != nullptr) outputs.push_back(program.with(program.output.files));
  }
  throw InputError(origin, "this is not an assessment that Leeway can read",
                   "Give a .leeway file, the inputs of a model to fit, or the results of a run: " +
                       join(outputs, "; "));
}

Imported read(const Files& files, const std::string& origin, const ImportOptions& options) {
  for (const Program& program : programs()) {
    if (program.output.read == nullptr || !program.output.recognises(files)) continue;
    Imported imported;
    imported.runs.push_back(program.output.read(files, options, imported.log));
    return imported;
  }
  const File* manifest = find_file(files, kManifestName);
  if (manifest == nullptr) refuse_unrecognised(files, origin);
  refuse_changes_to_stored(*manifest, origin, options);
  return read_stored(*manifest, files);
}

void choose_uncertainty(const ImportOptions& options, const std::string& origin, Assessment& run) {
  if (options.cv && run.draws > 1)
    throw InputError(say("approximation.hasDraws", {{"place", origin}}));
  if (options.point_estimate && run.draws > 1)
    throw InputError(say("approximation.noEstimate", {{"place", origin}}));
  if (!options.cv) return;
  draw_with_cv(run, *options.cv);
  validate(run, origin);
  run.provenance.method += say("approximation.statedCv", {{"cv", *options.cv}});
}

}  // namespace

Imported import_assessment(const Files& files, const std::string& origin,
                           const ImportOptions& options) {
  Imported imported = read(files, origin, options);
  for (Assessment& run : imported.runs) choose_uncertainty(options, origin, run);
  for (const File& file : files) {
    const auto is_its = [&](const ImportLog::Use& use) { return use.path == file.path; };
    if (std::any_of(imported.log.uses.begin(), imported.log.uses.end(), is_its))
      warn_of_encoding(file, imported.log.warnings);
  }
  if (options.settings) warn_of_encoding(*options.settings, imported.log.warnings);
  if (options.settings) apply_settings(*options.settings, imported.runs);
  if (!imported.log.forecast && forecast_choices(options))
    imported.log.warnings.push_back(say("sam.forecastUnused"));
  conclude_opening(imported, origin, options.link_data);
  return imported;
}

}  // namespace leeway
