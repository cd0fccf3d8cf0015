#include "programs/awatea/import.hpp"

#include "advice/comparison.hpp"
#include "assessment/validate.hpp"
#include "programs/awatea/input_file.hpp"
#include "text/draw_table.hpp"

namespace leeway::awatea {
namespace {

/// The files print six digits, and each year's rounding is carried into the later ones.
constexpr double kRebuiltTolerance = 1e-3;

bool is_output(const File& file) { return lower_case(file.name()).ends_with(".pst"); }

DrawTable read_output(const Files& files, std::string_view name, const DrawTable::Wanted& wanted,
                      std::string_view example, ImportLog& log) {
  const File* file = find_file(files, name, find_file(files, "params.pst"));
  if (file == nullptr) {
    throw InputError(path_beside(*std::find_if(files.begin(), files.end(), is_output), name),
                     "the file is missing",
                     "Give params.pst, recruits.pst and spawbiom.pst with the run's input file");
  }
  log.used(file->path, Role::draws);
  return {*file,
          wanted,
          example,
          log.warnings,
          {.blanks = true,
           .spare_heading = name == "recruits.pst"}};  // it names the year after its last
}

/// The headings in params.pst of the parameters that the population depends on.
std::map<std::string, std::vector<std::string>> headings_of(const Inputs& inputs) {
  std::map<std::string, std::vector<std::string>> headings{{inputs.R0.name, {"R0"}},
                                                           {inputs.h.name, {"h"}}};
  for (int sex = 1; sex <= inputs.sexes; ++sex) {
    headings[inputs.M[sex - 1].name] = {"M1_" + std::to_string(sex), "M_" + std::to_string(sex)};
  }
  for (int gear = 1; gear <= inputs.fisheries; ++gear) {
    const Selectivity& curve = inputs.selectivity[gear - 1];
    const std::string number = std::to_string(gear);
    headings[curve.mu.name] = {"Sfullest_" + number};
    headings[curve.delta.name] = {"Sfulldelta_" + number};
    headings[curve.log_vL.name] = {"log_varLest_" + number};
    headings[curve.log_vR.name] = {"log_varRest_" + number};
  }
  return headings;
}

}  // namespace

bool has_output(const Files& files) { return std::any_of(files.begin(), files.end(), is_output); }

Assessment import(const Files& files, const ImportOptions& options, ImportLog& log) {
  DrawTable parameters = read_output(
      files, "params.pst",
      [](std::string_view heading) {
        return heading == "r0" || heading == "h" ||
               starting_with({"m1_", "m_", "sfull", "log_var"})(heading);
      },
      "R0", log);
  DrawTable recruits =
      read_output(files, "recruits.pst", starting_with({"reclut_"}), "Reclut_1990", log);
  DrawTable biomass =
      read_output(files, "spawbiom.pst", starting_with({"spbiom_"}), "SpBiom_1990", log);
  recruits.require_rows_of(parameters);
  biomass.require_rows_of(parameters);
  const File* input = find_input_file(files);
  if (input == nullptr) {
    throw InputError(
        parameters.path(),
        "the run's Awatea input file, which has the catches and biology, is missing or damaged",
        "Give it with the .pst files. Coleraine's input files are not supported");
  }
  log.used(input->path, Role::data);
  refuse_units(options.tonnes_per_unit, options.kg_per_unit, input->path);
  const int kept = drop_burn_in(parameters.rows(), options, parameters.path(), log);
  for (DrawTable* table : {&parameters, &recruits, &biomass}) table->keep_last(kept);

  const Inputs inputs = read_inputs(*input);
  Assembly assembly({});
  const Blueprint blueprint = Model(inputs).assemble(assembly);
  Eigen::MatrixXd x = assembly.initial_draws(kept, parameters.path());
  for (const auto& [name, headings] : headings_of(inputs)) {
    if (const auto position = assembly.position_of(name))
      x.row(*position) = parameters.at(headings);
  }

  // A year's deviation is its recruits over the curve's at the year before's B, or at first over
  // R0.
  const auto B_in = [&](int year) -> const Eigen::ArrayXd& {
    return biomass.at({"SpBiom_" + std::to_string(year)});
  };
  if (const auto first = assembly.position_of(inputs.deviations.name)) {
    const Assessment curves = blueprint.realise(assembly, x, parameters.path());
    for (int t = 0, year = inputs.first_year; t < inputs.years(); ++t, ++year) {
      const Eigen::ArrayXd log_R = recruits.log_of({"Reclut_" + std::to_string(year)});
      const Eigen::ArrayXd parents = t == 0 ? curves.B0.across(kept) : B_in(year - 1);
      for (int draw = 0; draw < kept; ++draw) {
        const StockRecruit<double> curve{RecruitmentCurve::beverton_holt, curves.R0.at(draw),
                                         curves.h.at(draw), curves.B0.at(draw)};
        x(*first + t, draw) = log_R[draw] - std::log(curve.recruits(parents[draw]));
      }
    }
  }

  Assessment assessment = blueprint.realise(assembly, x, parameters.path());
  assessment.name = trim(input->stem()).empty() ? "Awatea run" : input->stem();
  assessment.provenance.source = "Awatea";
  assessment.provenance.method = rebuilt_from(kept, log.dropped);
  validate(assessment, input->path, [&](std::string_view array, int /*element*/, int draw) {
    return array == "weight" || array == "maturity" || array == "catch"
               ? input->path
               : "the draw at " + parameters.place(draw);
  });
  Comparison comparison("rebuilt-biomass", say("check.rebuilt", {{"program", "Awatea"}}), "Awatea",
                        kRebuiltTolerance);
  const Series& B = assessment.history.B;
  for (int t = 0; t < std::ssize(B.years); ++t) {
    comparison.add("B" + std::to_string(B.years[t]), B_in(B.years[t]), B.values.across(kept, t));
  }
  assessment.provenance.checks.push_back(comparison.finish(say("awatea.rebuilt.why")));
  return assessment;
}

}  // namespace leeway::awatea
