#include "programs/iscam/input_files.hpp"
#include "support/strings.hpp"
#include "text/token_stream.hpp"

namespace leeway::iscam {
namespace {

int read_phase(TokenStream& in, const std::string& of) {
  return in.integer("the phase of " + of, -1000, 1000);
}

void read_leading_parameters(TokenStream& in, const Data& data, Control& control) {
  const bool male_M = data.sexes == 2 && data.layout != Layout::v2019;
  const int count = male_M ? 8 : 7;
  in.integer("the number of leading parameters", count, count);
  const auto read = [&](const std::string& name) {
    Parameter parameter{name, in.number("the initial value of " + name)};
    parameter.bounds.lower = in.number("the lower bound of " + name);
    parameter.bounds.upper = in.number("the upper bound of " + name);
    parameter.phase = read_phase(in, name);
    const double type = in.number("the prior of " + name);
    if (type >= 0 && type <= 4 && type == std::floor(type)) {
      parameter.prior.family = static_cast<Prior::Family>(type);  // the numbers are the same
    } else if (parameter.phase > 0) {
      note_unfit(control.unfit, in, "prior type " + show(type));
    }
    parameter.prior.a = in.number("the prior of " + name);
    parameter.prior.b = in.number("the prior of " + name);
    return parameter;
  };
  control.log_R0 = read("log_ro");
  control.h = read("h");
  control.log_M = {read(male_M ? "log_m_female" : "log_m")};
  if (male_M) control.log_M.push_back(read("log_m_male"));
  control.log_Rbar = read("log_rbar");
  control.log_Rinit = read("log_rinit");
  control.rho = read("rho");
  control.vartheta = read("vartheta");
}

void read_composition_controls(TokenStream& in, const Data& data, Control& control) {
  const int count = static_cast<int>(data.age_series.size());
  control.age_series.resize(count);
  const auto unfit_if = [&](bool is_so, int s, const std::string& what) {
    if (is_so && !data.age_series[s].rows.empty()) note_unfit(control.unfit, in, what);
  };
  in.skip(count, "the gear of an age series");
  for (int s = 0; s < count; ++s) {
    const double type = in.number("the likelihood of an age series");
    const bool is_dirichlet = type == 8 && data.layout != Layout::v2019;
    unfit_if(type != 1 && !is_dirichlet, s,
             "age likelihood " + show(type) +
                 ", only the multivariate logistic (1) and, in the 2022 "
                 "layouts, the Dirichlet-multinomial (8)");
    if (is_dirichlet) control.age_series[s].type = AgeControl::Type::dirichlet_multinomial;
  }
  for (int s = 0; s < count; ++s) {
    const double smallest = control.age_series[s].smallest = in.number("minp");
    unfit_if(smallest < 0, s, "a negative minp");
  }
  for (int s = 0; s < count; ++s) {
    unfit_if(in.number("the constant added to proportions") != 0, s,
             "a constant added to the proportions at age");
  }
  for (int s = 0; data.layout != Layout::v2019 && s < count; ++s) {
    const int phase = read_phase(in, "log_phi");
    if (s == 0) control.log_phi_phase = phase;  // the first phase serves for all
    if (control.age_series[s].type != AgeControl::Type::dirichlet_multinomial) continue;
    unfit_if(control.log_phi_phase <= 0, s,
             "a log_phi that is not estimated, whose value the files do not give");
    for (const AgeRow& row : data.age_series[s].rows) {
      unfit_if(!(row.sample_size > 0), s,
               "a Dirichlet-multinomial whose sample size is not above 0");
    }
  }
  for (int i = 0; i < 4 * count; ++i) {
    if (read_phase(in, "a composition parameter") > 0) ++control.composition_parameters;
  }
  if (data.layout == Layout::v2019) in.expect(-12345);
}

void read_index_controls(TokenStream& in, const Data& data, Control& control) {
  const int count = static_cast<int>(data.indices.size());
  control.log_q.resize(in.integer("the number of index series", count, count));
  for (Prior& prior : control.log_q) {
    const double type = in.number("the type of a prior on q");
    if (type == 1) prior.family = Prior::Family::normal;
    if (type != 0 && type != 1)
      note_unfit(control.unfit, in, "q prior type " + show(type) + " (2 is a random walk)");
  }
  for (Prior& prior : control.log_q) prior.a = in.number("the mean of a prior on q");
  for (Prior& prior : control.log_q) prior.b = in.number("the SD of a prior on q");
  if (in.number("the mean-weight switch") != 0)
    note_unfit(control.unfit, in, "annual mean weights");
  in.skip(in.integer("the number of mean-weight series", 0, 1000), "the SD of a mean weight");
}

void read_selectivity(TokenStream& in, const Data& data, Control& control) {
  auto& gears = control.selectivity;
  gears.resize(data.gears);
  for (GearSelectivity& gear : gears) {
    const int type = in.integer("a selectivity type", 1, 20);
    if (type != 1 && type != 6 && type != 11) {
      in.fail("Leeway does not support selectivity type " + std::to_string(type),
              "Import a run with logistic selectivity (types 1, 6 and 11)");
    }
    gear.type = static_cast<GearSelectivity::Type>(type);
  }
  for (int sex = 0; sex < 2; ++sex) {
    if (sex == 1 && data.layout == Layout::v2019) {
      for (GearSelectivity& gear : gears) gear.initial[1] = gear.initial[0];
      break;
    }
    for (auto& gear : gears)
      gear.initial.at(sex).midpoint = in.non_negative("an age at 50% selectivity");
    for (auto& gear : gears)
      gear.initial.at(sex).scale = in.non_negative("a spread of selectivity");
  }
  in.skip(2 * data.gears, "a number of selectivity nodes");
  for (GearSelectivity& gear : gears) {
    gear.phase = in.integer("the phase of a selectivity", -data.gears, 1000);
    gear.has_lost_phase = gear.type == GearSelectivity::Type::fixed_logistic && gear.phase > 0;
    if (gear.has_lost_phase) gear.phase = -1;
  }
  in.skip(3 * data.gears, "a selectivity penalty");
  for (GearSelectivity& gear : gears) {
    gear.block_starts.resize(in.integer("a number of selectivity blocks", 1, data.years()));
  }
  for (GearSelectivity& gear : gears) {
    int earliest = 0;
    for (int& year : gear.block_starts) {
      year = in.integer("the first year of a selectivity block", earliest, 9999);
      earliest = year + 1;
    }
  }
}

void read_miscellaneous(TokenStream& in, const Data& data, bool is_delay_difference,
                        Control& control) {
  const auto scale = [&](const std::string& what, bool used = true) {
    const double value = in.number(what);
    if (used && !(value > 0)) note_unfit(control.unfit, in, show(value) + " as " + what);
    return value;
  };
  in.skip(1, "control 1");
  control.curve = in.integer("control 2 (the recruitment curve)", 1, 2) == 1
                      ? RecruitmentCurve::beverton_holt
                      : RecruitmentCurve::ricker;
  control.catch_sd = {scale("control 3 (the early SD of catch)"),
                      scale("control 4 (the SD of catch)")};
  // The delay-difference model may also start in a fished equilibrium.
  control.starts_unfished =
      in.integer("control 5 (an unfished start)", 0, is_delay_difference ? 2 : 1) == 1;
  in.require(1, "control 6 (the exponent on fecundity)");
  control.mean_F = scale("control 7 (the mean F)");
  control.mean_F_sd = {scale("control 8 (the early SD of mean F)"),
                       scale("control 9 (the SD of mean F)")};
  control.M_phase = read_phase(in, "changes in M (control 10)");
  const bool M_varies = control.M_phase > 0;
  control.M_sd = scale("control 11 (the SD of changes in M)", M_varies);
  const int nodes = in.integer("control 12 (the nodes for M)", M_varies ? 2 : 0, 1000);
  control.M_nodes = M_varies ? nodes : 0;
  control.spawn_time = in.non_negative("control 13 (the mortality before spawning)");
  if (control.spawn_time > 1) in.fail("control 13 is above 1", "Give a fraction from 0 to 1");
  in.require(0, "control 14 (the years dropped at the start)");
  for (int number = 15; number <= (data.layout == Layout::v2019 ? 20 : 21); ++number) {
    if (in.number("the last controls") != 999 || data.layout != Layout::v2019 || !in.at_end())
      continue;
    throw older_layout(in.path(),
                       "it has " + std::to_string(number - 1) + " miscellaneous controls, not 20");
  }
  if (data.layout == Layout::vNov) control.resamples_deviations = in.number("control 22") != 0;
}

YearRange read_years(TokenStream& in, const Data& data, const std::string& what) {
  const int first = in.integer("the first year for " + what, data.first_year, data.last_year);
  return {first, in.integer("the last year for " + what, first, data.last_year)};
}

}  // namespace

Control read_control(const File& file, const Data& data, bool is_delay_difference) {
  TokenStream in(file);
  Control control;
  read_leading_parameters(in, data, control);
  read_composition_controls(in, data, control);
  read_selectivity(in, data, control);
  read_index_controls(in, data, control);
  read_miscellaneous(in, data, is_delay_difference, control);
  in.expect(999);
  return control;
}

ProjectionControl read_projection_control(const File& file, const Data& data) {
  TokenStream in(file);
  ProjectionControl projection;
  if (data.layout == Layout::vNov) in.integer("the number of years to project", 0, 1000);
  projection.catches.resize(in.integer("the number of catch levels", 0, 200));
  for (double& level : projection.catches) level = in.non_negative("a catch level");
  const int options = in.integer("the number of options", 4, 100);
  projection.M_years = read_years(in, data, "mean M");
  projection.weight_years = read_years(in, data, "mean weights");
  in.skip(options - 4, "the last options");
  in.expect(-999);
  return projection;
}

}  // namespace leeway::iscam
