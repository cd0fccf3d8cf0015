#include "programs/model_files.hpp"

#include "fitting/model_file/model_file.hpp"
#include "programs/awatea/input_file.hpp"
#include "programs/fm/fm.hpp"
#include "programs/iscam/fit.hpp"
#include "programs/iscam/import.hpp"
#include "storage/import_options.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

/// The files in the folder of the one that the settings name, which comes first.
Files files_named(const Files& files, const std::string& name, const std::string& origin) {
  const auto named = std::find_if(files.begin(), files.end(), [&](const File& file) {
    return lower_case("/" + file.path).ends_with(lower_case("/" + name));
  });
  if (named == files.end()) {
    throw InputError(origin, "the recipe's inputs, " + quote(name) + ", are not among the files",
                     "Give that file, or the folder that holds it");
  }
  Files chosen{*named};
  if (awatea::recognises(*named)) return chosen;
  for (const File& file : files) {
    if (&file != &*named && path_beside(file, "") == path_beside(*named, ""))
      chosen.push_back(file);
  }
  return chosen;
}

ModelSource read_any(const Files& files, const std::string& origin, const RunSettings& settings,
                     Warnings& warnings) {
  if (iscam::recognises(files)) return iscam::read_model(files, settings, warnings);
  if (!settings.selectivity_blocks.empty()) {
    throw InputError(origin, "a recipe's selectivity_blocks apply to iSCAM alone", "Remove them");
  }
  if (flatfish::recognises(files)) return flatfish::read_model(files, settings, warnings);
  if (const File* model = native::find_model_file(files)) {
    refuse_units(settings.tonnes_per_unit, settings.kg_per_unit, model->path);
    return native::read_model(*model, files, warnings);
  }
  const File* input = awatea::find_input_file(files);
  if (input == nullptr) {
    throw InputError(origin, "these are not the inputs of a model that Leeway can fit",
                     "Give iSCAM's .dat, .ctl and .pfc files, an Awatea input file, fm's files, or "
                     "model.json with its tables");
  }
  refuse_units(settings.tonnes_per_unit, settings.kg_per_unit, input->path);
  return {std::make_shared<awatea::Model>(awatea::read_inputs(*input)),
          input->path,
          input->stem(),
          "Awatea",
          {}};
}

}  // namespace

ModelSource read_model(const Files& files, const std::string& origin, const RunSettings& settings,
                       Warnings& warnings) {
  if (settings.inputs.empty()) return read_any(files, origin, settings, warnings);
  return read_any(files_named(files, settings.inputs, origin), origin, settings, warnings);
}

bool holds_model_inputs(const Files& files) {
  return native::find_model_file(files) != nullptr ||
         std::any_of(files.begin(), files.end(), awatea::recognises);
}

}  // namespace leeway
