#include "formats/iscam/import.hpp"

#include <numeric>

#include "assessment/fields.hpp"
#include "assessment/validate.hpp"
#include "formats/iscam/checks.hpp"
#include "formats/iscam/input_files.hpp"
#include "formats/psv.hpp"
#include "formats/text.hpp"
#include "formats/token_stream.hpp"
#include "support/strings.hpp"

namespace leeway::iscam {
namespace {

struct RunFiles {
  const File* data;
  const File* control;
  const File* projection;
  const File* chain;
};

/// iscam.dat names the three input files. Without it, they are told by their endings.
RunFiles find_run_files(const Files& files) {
  const File* index = find_file(files, "iscam.dat");
  std::optional<TokenStream> names;
  if (index != nullptr) names.emplace(*index);
  const auto by_ending = [&](const std::string& ending, const std::string& role) {
    if (const File* file = find_file_ending(files, ending)) return file;
    throw InputError(path_beside(index != nullptr ? *index : files.front(), "*" + ending),
                     "the run's " + role + " is missing",
                     "Give the whole run: its .dat, .ctl, .pfc and .psv files");
  };
  const auto input = [&](const std::string& ending, const std::string& role) {
    if (!names) return by_ending(ending, role);
    const File named{names->word("the name of the " + role), ""};
    if (const File* file = find_file(files, named.name())) return file;
    names->fail("the " + role + " " + quote(named.path) + " is missing",
                "Give it together with the rest of the run");
  };
  RunFiles run{};
  run.data = input(".dat", "data file");
  run.control = input(".ctl", "control file");
  run.projection = input(".pfc", "projection file");
  run.chain = find_file(files, "iscam.psv");
  if (run.chain == nullptr) run.chain = by_ending(".psv", "file of posterior draws (iscam.psv)");
  return run;
}

/// The names in the comment "## Gears: a, b, c" that many data files have, or else numbers.
std::vector<std::string> gear_names(const File& data_file, int gears) {
  const std::string text = decode_text(data_file);
  constexpr std::string_view kTag = "# Gears:";
  std::vector<std::string> names;
  if (const std::size_t tag = text.find(kTag); tag != std::string::npos) {
    const std::size_t end = std::min(text.find('\n', tag), text.size());
    for (std::size_t start = tag + kTag.size(); start < end;) {
      const std::size_t comma = std::min(text.find(',', start), end);
      names.emplace_back(trim(std::string_view(text).substr(start, comma - start)));
      start = comma + 1;
    }
  }
  if (static_cast<int>(names.size()) == gears) return names;
  names.clear();
  for (int gear = 1; gear <= gears; ++gear) names.push_back("Gear " + std::to_string(gear));
  return names;
}

std::string layout_name(Layout layout) {
  return layout == Layout::v2019   ? "2019"
         : layout == Layout::v2022 ? "October 2022"
                                   : "November 2022";
}

DrawArray fixed(const Eigen::ArrayXd& values) { return DrawArray(values); }

Series yearly(int first_year, Eigen::ArrayXXd values) {
  Series series{std::vector<int>(values.rows()), DrawArray(std::move(values))};
  std::iota(series.years.begin(), series.years.end(), first_year);
  return series;
}

void rebuild_draws(const Run& run, const std::vector<int>& fleets, double kg_per_unit,
                   Assessment& a) {
  const Data& data = run.inputs.data;
  const Biology biology(run.inputs);
  const double tonnes = run.tonnes_per_unit;
  const double thousands = tonnes / kg_per_unit;  // since thousands of fish times kg are tonnes

  const auto by_draw = [&](int elements) { return Eigen::ArrayXXd(elements, a.draws); };
  auto N = by_draw(data.cells()), M = by_draw(data.cells());
  auto selectivity = by_draw(data.cells() * a.fleet_count());
  auto R0 = by_draw(1), h = by_draw(1), B0 = by_draw(1), sigma_R = by_draw(1);
  auto B = by_draw(data.years() + 1), R = by_draw(data.years()), F = by_draw(data.years());
  for (int draw = 0; draw < a.draws; ++draw) {
    const Parameters parameters = run.parameters(draw);
    const Population population(run.inputs, biology, parameters);
    N.col(draw) = thousands * population.N.col(data.years());
    M.col(draw) = population.mean_M(data, run.inputs.projection.M_years);
    selectivity.col(draw) = population.selectivity(Eigen::all, fleets).reshaped();
    R0(draw) = thousands * parameters.R0;
    h(draw) = parameters.h;
    B0(draw) = tonnes * population.stock_recruit.B0;
    sigma_R(draw) = parameters.tau;
    B.col(draw) = tonnes * population.B;
    R.col(draw) = thousands * population.R;
    F.col(draw) = population.F;
  }
  a.N = DrawArray(std::move(N));
  a.M = DrawArray(std::move(M));
  a.selectivity = DrawArray(std::move(selectivity));
  a.R0 = DrawArray(std::move(R0));
  a.h = DrawArray(std::move(h));
  a.B0 = DrawArray(std::move(B0));
  a.sigma_R = DrawArray(std::move(sigma_R));
  a.weight = fixed(kg_per_unit * biology.mean_weight());
  a.maturity = fixed(biology.maturity);
  for (const Field& field : fields()) (a.*field.member).share_if_constant();
  a.history.B = yearly(data.first_year, std::move(B));
  a.history.R = yearly(data.first_year, std::move(R));
  a.history.F = yearly(data.first_year, std::move(F));
}

Assessment build_assessment(const Run& run, const RunFiles& files, double kg_per_unit) {
  const Data& data = run.inputs.data;
  Assessment a;
  a.name = files.data->name().substr(0, files.data->name().rfind('.'));
  if (trim(a.name).empty()) a.name = "iSCAM run";
  a.year = data.last_year + 1;
  a.youngest_age = data.youngest_age;
  a.plus_age = data.plus_age;
  a.sexes = data.sexes == 2 ? std::vector<std::string>{"female", "male"}
                            : std::vector<std::string>{"all"};
  a.conventions.recruitment = run.inputs.control.curve;
  a.conventions.draw_first_recruits = true;  // iSCAM fills that place with mean recruitment
  a.draws = run.draws();
  a.chain = true;

  Eigen::ArrayXXd catches = Eigen::ArrayXXd::Zero(data.years(), data.gears);
  for (const CatchRow& row : data.catches) {
    catches(row.year - data.first_year, row.gear - 1) += run.tonnes_per_unit * row.weight;
  }
  a.history.catches = yearly(data.first_year, catches.rowwise().sum());
  std::vector<int> fleets;  // the gears that have fished or will
  const std::vector<std::string> names = gear_names(*files.data, data.gears);
  for (int gear = 0; gear < data.gears; ++gear) {
    if (data.allocation[gear] == 0 && catches.col(gear).sum() == 0) continue;
    fleets.push_back(gear);
    a.fleets.push_back(names[gear]);
    for (int t = 0; t < data.years(); ++t) {
      a.history.catch_by_fleet[data.first_year + t].push_back(catches(t, gear));
    }
  }
  validate_dimensions(a, files.data->path);
  validate_size(std::max(data.cells() * a.fleet_count(), data.years() + 1), a.draws,
                files.chain->path);

  a.catch_share = fixed(data.allocation(fleets) / data.allocation.sum());
  a.recruit_share = fixed(Eigen::ArrayXd::Constant(data.sexes, 1.0 / data.sexes));
  a.spawn_time = fixed(Eigen::ArrayXd::Constant(1, run.inputs.control.spawn_time));
  rebuild_draws(run, fleets, kg_per_unit, a);
  for (const double level : run.inputs.projection.catches) {
    // Through text, so that 3.32 kt is 3320 t and not 3319.9999999999995.
    a.policy.catches.push_back(parse_number(show(level * run.tonnes_per_unit, 14)).value_or(0));
  }
  a.provenance.source = "iSCAM (" + layout_name(data.layout) + " file layout)";
  a.provenance.method = "Rebuilt from the run's inputs and " + std::to_string(run.chain.cols()) +
                        " posterior draws, of which the first " + std::to_string(run.burn_in) +
                        " were dropped as burn-in.";
  return a;
}

void warn_about_choices(const Run& run, const RunFiles& files, const ImportOptions& options,
                        const Assessment& assessment, Warnings& warnings) {
  if (!options.burn_in) {
    warnings.push_back(files.chain->path + ": all " + std::to_string(run.draws()) +
                       " draws are kept. iSCAM's draws include burn-in: set one to drop it.");
  }
  const double heaviest = assessment.weight.values().maxCoeff();
  if (!options.kg_per_unit && heaviest > 200) {
    warnings.push_back(files.data->path + ": the heaviest fish weighs " + show(heaviest, 4) +
                       " kg. If its weights are in grams, set the weight unit to g. Only numbers "
                       "of fish depend on this; biomass, catch and risk do not.");
  }
  if (run.inputs.control.resamples_deviations) {
    warnings.push_back(files.control->path +
                       ": control 22 resamples past recruitment deviations, but Leeway's "
                       "projections draw lognormal ones.");
  }
}

}  // namespace

bool recognises(const Files& files) {
  return std::any_of(files.begin(), files.end(), [](const File& file) {
    const std::string name = lower_case(file.name());
    return name == "iscam.dat" || name == "iscam.psv" || name.ends_with(".pfc");
  });
}

Assessment import(const Files& files, const ImportOptions& options, Warnings& warnings) {
  const RunFiles found = find_run_files(files);
  Run run;
  run.inputs.data = read_data(*found.data);
  run.inputs.control = read_control(*found.control, run.inputs.data);
  run.inputs.projection = read_projection_control(*found.projection, run.inputs.data);
  run.chain = read_psv(*found.chain, count_estimated(run.inputs));
  const int rows = static_cast<int>(run.chain.cols());
  run.burn_in = rows - draws_after_burn_in(rows, options, found.chain->path);
  if (!options.tonnes_per_unit) throw MassUnitNeeded(found.data->path);
  run.tonnes_per_unit = *options.tonnes_per_unit;

  Assessment assessment = build_assessment(run, found, options.kg_per_unit.value_or(1));
  validate(assessment, found.data->path, [&](std::string_view array, int /*element*/, int draw) {
    if (array == "weight" || array == "maturity" || array == "catch") return found.data->path;
    return found.chain->path + ", draw " + std::to_string(run.burn_in + draw + 1) + " (with " +
           std::string(found.control->name()) + ")";
  });
  warn_about_choices(run, found, options, assessment, warnings);
  assessment.provenance.checks = check_against_source(run, assessment, files, warnings);
  return assessment;
}

}  // namespace leeway::iscam
