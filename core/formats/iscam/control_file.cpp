#include "formats/iscam/input_files.hpp"
#include "formats/token_stream.hpp"
#include "support/strings.hpp"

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
    LeadingParameter parameter;
    parameter.initial = in.number("the initial value of " + name);
    in.skip(2, "the bounds of " + name);
    parameter.estimated = read_phase(in, name) > 0;
    in.skip(3, "the prior of " + name);
    return parameter;
  };
  control.log_R0 = read("log_ro");
  control.h = read("steepness");
  control.log_M = {read("log_m")};
  if (male_M) control.log_M.push_back(read("the male log_m"));
  control.log_Rbar = read("log_rbar");
  control.log_Rinit = read("log_rinit");
  control.rho = read("rho");
  control.vartheta = read("vartheta");
}

void read_composition_controls(TokenStream& in, const Data& data, Control& control) {
  in.skip(4 * data.age_series, "the controls of an age series");
  if (data.layout != Layout::v2019) {
    for (int s = 0; s < data.age_series; ++s) {
      const bool estimated = read_phase(in, "log_phi") > 0;
      if (s == 0) control.estimates_log_phi = estimated;  // the first phase serves for all
    }
  }
  for (int i = 0; i < 4 * data.age_series; ++i) {
    if (read_phase(in, "a composition parameter") > 0) ++control.composition_parameters;
  }
  if (data.layout == Layout::v2019) in.expect(-12345);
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

void read_miscellaneous(TokenStream& in, const Data& data, Control& control) {
  const auto require = [&](double expected, const std::string& what) {
    const double value = in.number(what);
    if (value == expected) return;
    in.fail(what + " is " + show(value) + ", which Leeway does not support",
            "Import a run in which it is " + show(expected));
  };
  in.skip(1, "control 1");
  control.curve = in.integer("control 2 (the recruitment curve)", 1, 2) == 1
                      ? RecruitmentCurve::beverton_holt
                      : RecruitmentCurve::ricker;
  in.skip(2, "controls 3 and 4");
  control.starts_unfished = in.integer("control 5 (an unfished start)", 0, 1) == 1;
  require(1, "control 6 (the exponent on fecundity)");
  in.skip(3, "controls 7 to 9");
  const bool M_varies = read_phase(in, "changes in M (control 10)") > 0;
  in.skip(1, "control 11");
  const int nodes = in.integer("control 12 (the nodes for M)", M_varies ? 2 : 0, 1000);
  control.M_nodes = M_varies ? nodes : 0;
  control.spawn_time = in.non_negative("control 13 (the mortality before spawning)");
  if (control.spawn_time > 1) in.fail("control 13 is above 1", "Give a fraction from 0 to 1");
  require(0, "control 14 (the years dropped at the start)");
  in.skip(data.layout == Layout::v2019 ? 6 : 7, "the last controls");
  if (data.layout == Layout::vNov) control.resamples_deviations = in.number("control 22") != 0;
}

YearRange read_years(TokenStream& in, const Data& data, const std::string& what) {
  const int first = in.integer("the first year for " + what, data.first_year, data.last_year);
  return {first, in.integer("the last year for " + what, first, data.last_year)};
}

}  // namespace

Control read_control(const File& file, const Data& data) {
  TokenStream in(file);
  Control control;
  read_leading_parameters(in, data, control);
  read_composition_controls(in, data, control);
  read_selectivity(in, data, control);
  in.skip(3 * in.integer("the number of index series", data.index_series, data.index_series),
          "a prior on q");
  in.skip(1, "the mean-weight switch");
  in.skip(in.integer("the number of mean-weight series", 0, 1000), "the SD of a mean weight");
  read_miscellaneous(in, data, control);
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
