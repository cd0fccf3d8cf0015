#include "programs/spm/spm_files.hpp"

#include "assessment/validate.hpp"
#include "programs/spm/council.hpp"
#include "programs/spm/setup.hpp"
#include "support/strings.hpp"
#include "text/token_stream.hpp"

namespace leeway::spm {
namespace {

/// Says whether the file has two sexes.
bool read_species(const Setup& setup, Stock& stock) {
  TokenStream in(*setup.species);
  in.word("the name of the stock");
  stock.protects_sea_lions = in.integer("the flag for sea lions' prey", 0, 1) == 1;
  stock.has_buffer = in.integer("the flag for the buffer", 0, 1) == 1;
  const int gears = in.integer("the number of gears", 1, kMaxFleets);
  const bool has_two_sexes = in.integer("the number of sexes", 1, 2) == 2;
  stock.lists_females = has_two_sexes && setup.has_tier;
  stock.settings.average_F = in.within("the average F", 0, 50);
  stock.settings.author_fraction = in.within("the author's fraction of F", 0, 10);
  stock.settings.spr_abc = in.within("the SPR of the ABC", 0.01, 0.99);
  stock.settings.spr_ofl = in.within("the SPR of the OFL", 0.01, 0.99);
  stock.spawn_time = (in.within("the month of spawning", 1, 13) - 1) / 12;
  const int ages = stock.ages = in.integer("the number of ages", 2, kMaxAges);
  const auto table = [&](int rows, int columns, const char* what, double lowest, double highest) {
    Eigen::ArrayXXd values(rows, columns);
    for (double& value : values.reshaped()) value = in.within(what, lowest, highest);
    return values;
  };
  const auto by_cell = [&](int columns, const char* what, double lowest, double highest) {
    Eigen::ArrayXXd values = table(ages, columns, what, lowest, highest).replicate(2, 1);
    if (has_two_sexes) values.bottomRows(ages) = table(ages, columns, what, lowest, highest);
    return values;
  };
  stock.gear_ratio = table(gears, 1, "a gear's ratio of F", 0, 100);
  stock.M = by_cell(1, "M at age", 1e-4, 10);
  const Eigen::ArrayXd maturity = table(ages, 1, "maturity at age", 0, 1);
  if (has_two_sexes && setup.has_optimum_yield) table(ages, 1, "maturity at age", 0, 1);
  const Eigen::ArrayXd weight = table(ages, 1, "a spawning weight", 0, 1e9);
  stock.fecundity.setZero(stock.M.size());
  stock.fecundity.head(ages) = maturity * weight;
  stock.catch_weight = by_cell(gears, "a weight in the fishery", 0, 1e9);
  stock.selectivity = by_cell(gears, "selectivity at age", 0, 100);
  stock.N = by_cell(1, "numbers at age", 0, 1e15) / (has_two_sexes ? 1 : 2);
  stock.recruits.resize(in.integer("the number of recruitments", 1, kMaxYears));
  for (double& recruits : stock.recruits) recruits = in.positive("a recruitment");
  in.skip(static_cast<int>(stock.recruits.size()), "a past spawning biomass");
  return has_two_sexes;
}

Assessment assessment_of(const Stock& stock, double tonnes, double kg) {
  const auto single = [](double value) {
    return DrawArray(Eigen::ArrayXXd::Constant(1, 1, value));
  };
  const FirstYear first = first_year(stock);
  Assessment a;
  a.year = stock.year + 1;
  a.plus_age = stock.ages;
  a.sexes = {"female", "male"};
  for (int gear = 1; gear <= stock.gear_ratio.size(); ++gear)
    a.fleets.push_back("Gear " + std::to_string(gear));
  a.biomass_label = "Female spawning biomass";
  a.conventions.recruitment = RecruitmentCurve::mean;
  a.conventions.draw_first_recruits = true;
  a.draws = 1;
  a.N = DrawArray(tonnes / kg * first.survivors);
  a.M = DrawArray(stock.M);
  a.fecundity = DrawArray(kg * stock.fecundity);
  a.recruit_share = DrawArray(Eigen::ArrayXXd::Constant(2, 1, 0.5));
  a.selectivity = DrawArray(stock.selectivity.reshaped());
  a.catch_weight = DrawArray(kg * stock.catch_weight.reshaped());
  a.catch_share = DrawArray(first.catch_share);
  a.R0 = single(tonnes / kg * stock.mean_recruits());
  // A lognormal's mean over its harmonic mean is exp(sigma^2).
  a.sigma_R = single(
      std::sqrt(std::max(std::log(stock.recruits.mean() * stock.recruits.inverse().mean()), 0.0)));
  a.spawn_time = single(stock.spawn_time);
  a.history.B = {{stock.year}, single(tonnes * first.B)};
  a.history.F = {{stock.year}, single(first.F * stock.gear_ratio.sum())};
  a.history.catches = {{stock.year}, single(tonnes * first.catch_by_gear.sum())};
  a.provenance.source = say("afsc.program", {{"name", "spm"}});
  a.provenance.method = say("spm.method");
  return a;
}

}  // namespace

bool recognises(const Files& files) { return find_file(files, "spm.dat") != nullptr; }

Assessment import(const Files& files, const ImportOptions& options, ImportLog& log) {
  Stock stock;
  const Setup setup = read_setup(files, stock, log);
  const bool has_two_sexes = read_species(setup, stock);
  stock.settings.author_fraction *= setup.abc_multiplier;
  draws_after_burn_in(1, options, setup.species->path);
  const auto [tonnes, kg] =
      stated_units(options.tonnes_per_unit, options.kg_per_unit, stock.catch_weight.maxCoeff(),
                   setup.species->path, log.warnings);
  Assessment assessment;
  try {
    assessment = assessment_of(stock, tonnes, kg);
    set_council_advice(assessment, advise(stock, tonnes), stock.protects_sea_lions);
  } catch (const InputError& error) {
    throw InputError(setup.species->path, error);
  }
  assessment.name = setup.name;
  if (setup.is_older) {
    Message note = say("spm.older");
    if (has_two_sexes)
      note += setup.has_tier ? say("spm.older.females") : say("spm.older.bothSexes");
    assessment.provenance.method += note;
    log.warnings.push_back(note);
  }
  validate(assessment, setup.species->path);
  assessment.provenance.checks.push_back(check_scenarios(assessment));
  return assessment;
}

}  // namespace leeway::spm
