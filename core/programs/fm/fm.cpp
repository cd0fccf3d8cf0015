#include "programs/fm/fm.hpp"

#include "assessment/validate.hpp"
#include "fitting/data_changes.hpp"
#include "programs/admb/admb_par.hpp"
#include "programs/admb/psv.hpp"
#include "programs/fm/fm_files.hpp"
#include "programs/fm/replay/tier1.hpp"
#include "programs/spm/council.hpp"

namespace leeway::flatfish {
namespace {

class FittedModel final : public Model {
 public:
  FittedModel(Inputs given, bool reports_numbers)
      : inputs(std::move(given)), reports_numbers_(reports_numbers) {}

  Observations& observations() override { return inputs; }

  Blueprint assemble(Assembly& assembly) const override {
    const Population p(inputs, assembly);
    add_objective(inputs, p, assembly);
    const Var N = columns(p.N, 0, inputs.years());
    assembly.derive("total_biomass",
                    inputs.tonnes_per_unit * column_dots(N, inputs.weight.leftCols(inputs.years())),
                    numbered(inputs.first_year, inputs.years()));
    if (reports_numbers_)
      assembly.derive("N", inputs.tonnes_per_unit / inputs.kg_per_unit * N, cell_labels());
    return blueprint_of(inputs, p);
  }

  Inputs inputs;

 private:
  std::vector<std::string> cell_labels() const {
    std::vector<std::string> labels;
    for (const std::string& year : numbered(inputs.first_year, inputs.years())) {
      for (const char* sex : {"_female_", "_male_"}) {
        for (const std::string& age : numbered(1, inputs.ages()))
          labels.push_back(std::string(year).append(sex).append(age));
      }
    }
    return labels;
  }

  bool reports_numbers_;
};

/// The official ABC takes the ratio and the biomass to be lognormal about the mode. This is the
/// same rule on the draws themselves, leaving out any in which fm's search for MSY fails.
Check check_tier1_on_draws(const Inputs& in, const Assembly& assembly, const Tier1& tier1,
                           const Eigen::MatrixXd& draws, const CouncilYear& official) {
  const std::vector<Eigen::ArrayXXd> values =
      assembly
          .program({ad::stacked(
              {tier1.ratio, tier1.fishable.view(0, 1), tier1.B.view(0, 1), tier1.Bmsy})})
          .evaluate_each(draws);
  Eigen::Array<double, 5, 1> sums = Eigen::Array<double, 5, 1>::Zero();
  double count = 0;
  for (const auto& draw : values[0].colwise()) {
    if (!draw.allFinite() || !(draw > 0).all()) continue;
    sums += Eigen::Array<double, 5, 1>(1 / draw[0], draw[0], std::log(draw[1]), draw[2], draw[3]);
    ++count;
  }
  const Eigen::Array<double, 5, 1> means = sums / std::max(count, 1.0);
  const double share = count > 0 ? tier1_share(means[3], means[4]) : 0;
  const double fishable = in.tonnes_per_unit * std::exp(means[2]);
  const double F_ABC = count > 0 ? share / means[0] : 0, F_OFL = share * means[1];
  const std::string year = std::to_string(official.year);
  return {"tier1-posterior",
          say("fm.posterior.title"),
          say("fm.posterior.why"),
          Verdict::explained,
          {say("afsc.official"), say("fm.posterior.column")},
          {{"F_ABC", {official.F_ABC, F_ABC}},
           {"F_OFL", {official.F_OFL, F_OFL}},
           {"ABC " + year, {official.ABC, F_ABC * fishable}},
           {"OFL " + year, {official.OFL, F_OFL * fishable}}}};
}

/// Adds Tier 1 advice and the Tier 3 scenarios, both from the mode, and their checks. `as_stored`
/// says that the draws are fm's own.
void add_advice(const Inputs& in, const Mode& mode, const Eigen::MatrixXd& draws, bool as_stored,
                Assessment& a, Warnings& warnings) {
  Assembly assembly(mode.stage());
  const Population population(in, assembly);
  const spm::Stock snapshot = snapshot_of(in, population);
  set_council_advice(a, spm::advise(snapshot, in.tonnes_per_unit));
  a.management.recruit_years = {
      in.first_curve_year, in.first_curve_year + static_cast<int>(snapshot.recruits.size()) - 1};

  const Tier1 tier1(in, population);
  const std::vector<CouncilYear> years =
      tier1.advise(in, [&](const Var& x) { return mode.standard_errors(x, &assembly); });
  const double removed = in.tonnes_per_unit * tier1.removed.scalar();
  const bool is_usable = mode.minimum().positive_definite && in.phases.curve > 0 &&
                         std::all_of(years.begin(), years.end(), [](const CouncilYear& year) {
                           return year.ABC >= 0 && std::isfinite(year.OFL + year.B) && year.B > 0;
                         });
  if (!is_usable) {
    warnings.push_back(say("fm.noTier1"));
    a.provenance.checks.push_back(check_scenarios(a));
    return;
  }
  a.council->years = years;
  a.council->B0 = in.tonnes_per_unit * tier1.B0.scalar();
  a.council->Bmsy = in.tonnes_per_unit * tier1.Bmsy.scalar();
  set_council_advice(a, *a.council);
  a.provenance.checks.push_back(
      check_tier1_projection(a, in.tonnes_per_unit * in.future_catches[0], removed));
  if (draws.cols() > 1) {
    Assembly of_draws(mode.stage());
    const Tier1 by_draw(in, Population(in, of_draws, as_stored));
    a.provenance.checks.push_back(check_tier1_on_draws(in, of_draws, by_draw, draws, years[0]));
  }
  a.provenance.checks.push_back(check_scenarios(a));
}

std::shared_ptr<FittedModel> model_of(InputFiles run, const RunSettings& settings,
                                      Warnings& warnings) {
  Inputs& in = run.inputs;
  std::tie(in.tonnes_per_unit, in.kg_per_unit) =
      stated_units(settings.tonnes_per_unit, settings.kg_per_unit, in.weight.maxCoeff(),
                   run.data_path, warnings);
  RunSettings own;
  own.peel = run.peel;
  change_observations(own, in);
  return std::make_shared<FittedModel>(std::move(in), settings.mode_only);
}

Message program_name() { return say("afsc.program", {{"name", "fm"}}); }

}  // namespace

bool has_chain(const Files& files) { return find_file(files, "fm.psv") != nullptr; }

bool recognises(const Files& files) {
  return find_file(files, "fm.dat") != nullptr || has_chain(files);
}

ModelSource read_model(const Files& files, const RunSettings& settings, Warnings& warnings) {
  const InputFiles run(files);
  const auto model = model_of(run, settings, warnings);
  const SourceObjective source(files, "fm.par", "fm", warnings);
  return {model,
          run.data_path,
          File{run.data_path, ""}.stem(),
          program_name(),
          [model, source](const FitOutcome& fit) {
            if (fit.settings.is_as_read()) source.check(fit.assessment, fit.warnings);
            add_advice(model->inputs, fit.mode, fit.posterior.kept, false, fit.assessment,
                       fit.warnings);
          },
          source.after(run.uses)};
}

Assessment import(const Files& files, const ImportOptions& options, ImportLog& log) {
  const InputFiles run(files);
  const File* chain = find_file(files, "fm.psv");
  if (chain == nullptr) {
    throw FitNeeded(
        {path_beside({run.data_path, ""}, "fm.psv"), "the run's file of posterior draws is missing",
         "Give the whole run, or fit the model from its inputs"},
        true);
  }
  log.uses = run.uses;
  RunSettings settings;
  settings.starts = 1;  // the official figures rest on the mode that fm's own start leads to
  settings.tonnes_per_unit = options.tonnes_per_unit;
  settings.kg_per_unit = options.kg_per_unit;
  const auto model = model_of(run, settings, log.warnings);
  const Mode mode(*model, settings, run.data_path);
  const Assembly& assembly = mode.model().assembly;
  const Eigen::MatrixXd draws =
      read_stored_draws(*chain, assembly.slots(), assembly.slots_of_free(), options, log);

  Assessment assessment = mode.model().blueprint.realise(assembly, draws, chain->path);
  assessment.name = File{run.data_path, ""}.stem();
  assessment.provenance.source = program_name();
  assessment.provenance.method = rebuilt_from(assessment.draws, log.dropped);
  validate(assessment, chain->path);
  add_advice(model->inputs, mode, draws, true, assessment, log.warnings);
  return assessment;
}

}  // namespace leeway::flatfish
