#include "formats/iscam/run.hpp"

#include "formats/import_options.hpp"
#include "formats/iscam/input_files.hpp"
#include "formats/token_stream.hpp"
#include "support/strings.hpp"

namespace leeway::iscam {

RunInputs::RunInputs(const Files& files) {
  const File* index = find_file(files, "iscam.dat");
  std::optional<TokenStream> names;
  if (index != nullptr) names.emplace(*index);
  const auto input = [&](const std::string& ending, const std::string& role) -> const File& {
    if (!names) {
      if (const File* file = find_file_ending(files, ending)) return *file;
      throw InputError(path_beside(files.front(), "*" + ending),
                       "the run's " + role + " is missing",
                       "Give the whole run, with its .dat, .ctl and .pfc files");
    }
    const File named{names->word("the name of the " + role), ""};
    if (const File* file = find_file(files, named.name())) return *file;
    names->fail("the " + role + " " + quote(named.path) + " is missing",
                "Give it together with the rest of the run");
  };
  const File& data = input(".dat", "data file");
  const File& control = input(".ctl", "control file");
  const File& projection = input(".pfc", "projection file");
  data_path = data.path;
  control_path = control.path;
  name = trim(data.stem()).empty() ? "iSCAM run" : data.stem();
  inputs.data = read_data(data);
  inputs.control = read_control(control, inputs.data);
  inputs.projection = read_projection_control(projection, inputs.data);
}

void RunInputs::set_units(std::optional<double> tonnes_per_unit, std::optional<double> kg_per_unit,
                          Warnings& warnings) {
  std::tie(inputs.tonnes_per_unit, inputs.kg_per_unit) = stated_units(
      tonnes_per_unit, kg_per_unit, Biology(inputs).mean_weight().maxCoeff(), data_path, warnings);
  if (inputs.control.resamples_deviations) {
    warnings.push_back(control_path +
                       ": control 22 resamples past recruitment deviations, but Leeway's "
                       "projections draw lognormal ones.");
  }
}

std::string RunInputs::program() const {
  constexpr std::array kNames{"2019", "October 2022", "November 2022"};
  return std::string("iSCAM (") + kNames.at(static_cast<int>(inputs.data.layout)) + " file layout)";
}

}  // namespace leeway::iscam
