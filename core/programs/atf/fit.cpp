#include "programs/atf/fit.hpp"

#include <algorithm>

#include "programs/admb/admb_par.hpp"
#include "programs/atf/data_file.hpp"
#include "programs/spm/council.hpp"
#include "programs/spm/replay/spm.hpp"
#include "storage/import_options.hpp"
#include "text/rivals.hpp"

namespace leeway::atf {
namespace {

class FittedModel final : public Model {
 public:
  explicit FittedModel(Inputs given) : inputs(std::move(given)) {}
  Observations& observations() override { return inputs; }
  Blueprint assemble(Assembly& assembly) const override {
    return Population(inputs, assembly).blueprint(inputs);
  }

  Inputs inputs;
};

/// The stock at the mode, just as it was fitted. The program's own hand-over to spm, proj.dat,
/// rescales each sex's selectivity and moves spawning to February, and so is another stock.
void add_advice(const Inputs& in, const Mode& mode, Assessment& a) {
  Assembly assembly(mode.stage());
  const Population p(in, assembly);
  spm::Stock stock;
  stock.ages = in.ages();
  stock.year = in.last_year;
  stock.N = p.N.value().col(in.years() - 1);
  stock.M = p.M.flat();
  stock.fecundity = in.weight * in.maturity;
  stock.selectivity = p.selectivity.flat();
  stock.catch_weight = in.weight;
  stock.gear_ratio.setOnes(1);
  stock.recruits = p.R.flat().segment(1, in.years() - 2);
  stock.settings.fixed_catches = {in.catch_by_gear(1)(in.years() - 1)};
  stock.settings.average_F = p.F.flat().tail(5).mean();
  CouncilAdvice advice = spm::advise(stock, in.tonnes_per_unit);
  advice.is_computed = true;
  set_council_advice(a, std::move(advice));
  a.management.recruit_years = recruit_years(in);
  a.provenance.method += say("atf.advice");
  a.provenance.checks.push_back(check_scenarios(a));
}

}  // namespace

bool recognises(const Files& files) {
  return std::any_of(files.begin(), files.end(), is_data_file);
}

ModelSource read_model(const Files& files, const RunSettings& settings, Warnings& warnings) {
  std::vector<const File*> found;
  for (const File& file : files) {
    if (is_data_file(file) && (found.empty() || file.bytes != found.front()->bytes))
      found.push_back(&file);
  }
  if (found.size() > 1) {
    throw RivalFiles(*found[0], *found[1], found, "each is the data file of a run",
                     "Give one of them, or name it in a recipe's inputs");
  }
  const File& file = *found.front();
  const auto model = std::make_shared<FittedModel>(read_data_file(file, warnings));
  Inputs& in = model->inputs;
  std::tie(in.tonnes_per_unit, in.kg_per_unit) =
      stated_units(settings.tonnes_per_unit, settings.kg_per_unit, 1000 * in.weight.maxCoeff(),
                   file.path, warnings);

  // The program draws F30 to its target by a penalty that never moves from 200 times 0.3^2.
  SourceObjective source(files, file.stem() + ".par", file.stem(), warnings);
  if (in.has_spr_penalty) source.leave_out(18, say("atf.constant"));
  return {model,
          file.path,
          file.stem(),
          say("afsc.program", {{"name", "goa_atf"}}),
          [model, source](const FitOutcome& fit) {
            if (fit.settings.is_as_read()) source.check(fit.assessment, fit.warnings);
            add_advice(model->inputs, fit.mode, fit.assessment);
          },
          source.after({{file.path, Role::data}})};
}

}  // namespace leeway::atf
