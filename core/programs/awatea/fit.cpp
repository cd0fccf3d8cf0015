#include "programs/awatea/fit.hpp"

#include <algorithm>

#include "programs/awatea/input_file.hpp"
#include "storage/import_options.hpp"

namespace leeway::awatea {

bool has_inputs(const Files& files) { return std::any_of(files.begin(), files.end(), recognises); }

ModelSource read_model(const Files& files, const RunSettings& settings, Warnings& /*warnings*/) {
  const File& input = *find_input_file(files);
  refuse_units(settings.tonnes_per_unit, settings.kg_per_unit, input.path);
  return {std::make_shared<Model>(read_inputs(input)),
          input.path,
          input.stem(),
          "Awatea",
          {},
          {{input.path, Role::data}}};
}

}  // namespace leeway::awatea
