#include "programs/iscam/run.hpp"

#include "programs/iscam/input_files.hpp"
#include "storage/import_options.hpp"
#include "support/strings.hpp"
#include "text/text.hpp"
#include "text/token_stream.hpp"

namespace leeway::iscam {

namespace {

/// The file of this ending that a report names on a line of its own, near its top.
const File* named_in_report(const Files& files, std::string_view report, std::string_view ending,
                            const File* chain) {
  const std::string top = lower_case(report.substr(0, 2000));
  const std::size_t end = top.find(std::string(ending) + "\n");
  if (end == std::string::npos) return nullptr;
  const std::size_t start = top.find_last_of("\n/\\", end) + 1;
  return find_file(files, trim(top.substr(start, end + ending.size() - start)), chain);
}

/// RUN.dat did the work of iscam.dat in older runs. A data file may have that name too.
const File* older_index(const Files& files, const File* chain) {
  const File* file = find_file(files, "run.dat", chain);
  const bool has_names = file != nullptr && !parse_number(TokenStream(*file).word("a value"));
  return has_names ? file : nullptr;
}

}  // namespace

RunInputs::RunInputs(const Files& files, const File* chain) {
  const File* report_file = find_file(files, "iscam.rep", chain);
  const std::string report = report_file != nullptr ? decode_text(*report_file) : "";

  std::optional<TokenStream> names;
  const File* index = find_file(files, "iscam.dat", chain);
  if (index == nullptr) index = older_index(files, chain);
  if (index != nullptr) {
    names.emplace(*index);
    uses.push_back({index->path, Role::names});
  }
  const auto find_input = [&](const std::string& ending, const std::string& role) -> const File& {
    if (names) {
      const File named{names->word("the name of the " + role), ""};
      if (const File* file = find_file(files, named.name(), chain)) return *file;
      names->fail("the " + role + " " + quote(named.path) + " is missing",
                  "Give it together with the rest of the run");
    }
    if (const File* file = named_in_report(files, report, ending, chain)) return *file;
    if (const File* file = find_file_ending(files, ending, chain)) return *file;
    throw InputError(path_beside(files.front(), "*" + ending), "the run's " + role + " is missing",
                     "Give the whole run, with its .dat, .ctl and .pfc files");
  };
  const File& data = find_input(".dat", "data file");
  inputs.data = read_data(data);
  const File& control = find_input(".ctl", "control file");
  const File& projection = find_input(".pfc", "projection file");
  uses.insert(uses.end(), {{data.path, Role::data},
                           {control.path, Role::control},
                           {projection.path, Role::projection}});
  data_path = data.path;
  control_path = control.path;
  name = trim(data.stem()).empty() ? "iSCAM run" : data.stem();
  // That model is chosen on iSCAM's command line, so without a report only its inputs show it.
  const auto has_ages = [](const AgeSeries& series) { return !series.rows.empty(); };
  const std::vector<AgeSeries>& ages = inputs.data.age_series;
  is_delay_difference = report.empty() ? inputs.data.delay_difference &&
                                             std::none_of(ages.begin(), ages.end(), has_ages)
                                       : report.find("\nnlvec_dd") != std::string::npos;
  inputs.control = read_control(control, inputs.data, is_delay_difference);
  inputs.projection = read_projection_control(projection, inputs.data);
}

void RunInputs::set_units(std::optional<double> tonnes_per_unit, std::optional<double> kg_per_unit,
                          Warnings& warnings) {
  const double heavy = is_delay_difference ? inputs.data.delay_difference->wk
                                           : Biology(inputs).mean_weight().maxCoeff();
  std::tie(inputs.tonnes_per_unit, inputs.kg_per_unit) =
      stated_units(tonnes_per_unit, kg_per_unit, heavy, data_path, warnings);
  if (is_delay_difference) return;
  for (int gear = 2; gear <= inputs.data.gears; ++gear) {
    if (!inputs.control.selectivity[gear - 1].has_lost_phase) continue;
    warnings.push_back(say(
        "iscam.lostPhase",
        {{"file", control_path}, {"gear", inputs.data.gear_names[gear - 1]}, {"number", gear}}));
  }
  if (inputs.control.resamples_deviations) {
    warnings.push_back(control_path +
                       ": control 22 resamples past recruitment deviations, but Leeway's "
                       "projections draw lognormal ones.");
  }
}

Message RunInputs::program() const {
  if (inputs.data.layout == Layout::v2019) return say("iscam.layout2019");
  return inputs.data.layout == Layout::v2022 ? say("iscam.layoutOctober2022")
                                             : say("iscam.layoutNovember2022");
}

}  // namespace leeway::iscam
