#include "programs/fm/fm_files.hpp"

#include "assessment/validate.hpp"
#include "support/strings.hpp"
#include "text/token_stream.hpp"

namespace leeway::flatfish {
namespace {

constexpr int kEndMarker = 123456;

std::vector<int> read_years(TokenStream& in, const Inputs& m, int count, const std::string& of) {
  std::vector<int> years(count);
  for (int& year : years) year = in.integer("a year of " + of, m.first_year, m.last_year);
  return years;
}

/// `rows` values for each year.
Eigen::ArrayXXd read_yearly(TokenStream& in, const Inputs& m, int rows, const std::string& what,
                            double most = 1e9) {
  Eigen::ArrayXXd table(rows, m.years());
  for (double& value : table.reshaped()) value = in.within(what, 0, most);
  return table;
}

void start_age_series(TokenStream& in, const Inputs& m, AgeSeries& series) {
  in.require(0, "the number of years with ages of both sexes combined");
  const int count = in.integer("the number of years with ages by sex", 0, m.years());
  for (const int year : read_years(in, m, count, "age data"))
    series.rows.push_back({year, 0, 0, {}});
}

void read_proportions(TokenStream& in, const Inputs& m, AgeSeries& series) {
  for (AgeRow& row : series.rows) {
    row.proportions.resize(m.cells());
    for (double& share : row.proportions) share = in.non_negative("a proportion at age");
    if (!(row.proportions.sum() > 0))
      in.fail("the ages of " + std::to_string(row.year) + " are all 0", "Remove that year");
    row.proportions /= row.proportions.sum();
  }
}

void read_sample_sizes(TokenStream& in, AgeSeries& series) {
  for (AgeRow& row : series.rows) row.sample_size = in.positive("a sample size");
}

void read_survey(TokenStream& in, Inputs& m) {
  in.require(1, "the number of surveys");
  std::vector<IndexRow>& rows = m.indices[0].rows;
  for (const int year :
       read_years(in, m, in.integer("the number of survey years", 1, m.years()), "the survey")) {
    rows.push_back({year, 0, 0, 0});
  }
  in.skip(1, "the month of the survey");
  for (IndexRow& row : rows) row.value = in.positive("a survey biomass");
  for (IndexRow& row : rows) row.cv = in.positive("the standard error of a survey") / row.value;
  start_age_series(in, m, m.age_series[1]);
  read_sample_sizes(in, m.age_series[1]);
  read_proportions(in, m, m.age_series[1]);
}

/// As far as its last block, whose size the control file gives.
void read_data(TokenStream& in, Inputs& m) {
  m.sexes = 2;
  m.youngest_age = 1;
  m.gear_names = {"Fishery", "Survey"};
  m.indices = {{"Survey", 2, IndexSeries::Unit::biomass, {}}};
  m.age_series = {{"Fishery", 1, 1, {}}, {"Survey", 2, 1, {}}};
  m.first_year = in.integer("the first year", kFirstYear, kLastYear - kMaxYears - 1);
  m.last_year = in.integer("the last year", m.first_year + 5, m.first_year + kMaxYears);
  m.plus_age = in.integer("the number of ages", 3, kMaxAges);
  in.skip(4, "a length-weight constant");
  in.require(1, "the number of fisheries");
  for (int year = m.first_year; year <= m.last_year; ++year)
    m.catches.push_back({year, 1, 0, in.non_negative("a catch")});
  start_age_series(in, m, m.age_series[0]);
  read_proportions(in, m, m.age_series[0]);
  m.fishery_weight = read_yearly(in, m, m.cells(), "a weight in the fishery");
  read_sample_sizes(in, m.age_series[0]);
  read_survey(in, m);
  for (Eigen::ArrayXXd* table : {&m.survey_weight, &m.weight}) {
    table->resize(m.cells(), m.years());
    table->topRows(m.ages()) = read_yearly(in, m, m.ages(), "a female weight at age");
    table->bottomRows(m.ages()) = read_yearly(in, m, m.ages(), "a male weight at age");
  }
  m.maturity.setZero(m.cells(), m.years());
  m.maturity.topRows(m.ages()) = read_yearly(in, m, m.ages(), "maturity at age", 1);
  in.require(1, "the flag for the initial ages (1 is free)");
  in.require(0, "the number of covariates of q");
  m.spawn_time = (in.within("the month of spawning", 1, 13) - 1) / 12;
  m.survey_time = (in.within("the month of the survey", 1, 13) - 1) / 12;
}

void read_phases(TokenStream& in, Inputs& m) {
  const auto phase = [&](const std::string& of) {
    return in.integer("the phase of " + of, -1000, 1000);
  };
  const auto never = [&](const std::string& of) {
    if (phase(of) > 0) in.refuse("estimating " + of);
  };
  Inputs::Phases& p = m.phases;
  never("growth by age");
  p.initial_ages = phase("the initial ages");
  p.mean_recruits = phase("mean recruitment");
  p.recruits = phase("recruitment");
  p.mean_F = phase("mean F");
  never("the SPR rates");
  p.F = phase("F");
  p.projection = phase("the projection");
  p.selectivity = phase("selectivity");
  p.selectivity_changes = phase("the changes in selectivity");
  p.survey_males = phase("the males' survey selectivity");
  p.q = phase("q");
  m.first_log_q = in.number("the initial log of q");
  never("the covariates of q");
  in.skip(1, "the initial slope of q");
  never("the covariates of q");
  p.M_female = phase("female M");
  p.M_male = phase("male M");
  p.curve = phase("the Ricker curve");
  never("the environmental covariate");
  never("sigma_R");
  never("the future weights");
}

/// Gives the number of years in the data file's block of weight sample sizes.
int read_control(TokenStream& in, Inputs& m, int& peel) {
  in.require(1, "the growth option (1 is weights as given)");
  m.youngest_fishable = in.integer("the youngest age in the ABC's biomass", 1, m.plus_age);
  read_phases(in, m);
  m.msy_selectivity_sd = in.positive("the SD of the selectivity for MSY");
  m.midpoint_sd = in.positive("the SD of the changes in the age at 50% selectivity");
  m.slope_sd = in.positive("the SD of the changes in the slope of selectivity");
  m.q_median = in.positive("the median of q");
  m.q_sd = in.positive("the SD of q");
  m.M_median = in.positive("the median of M");
  m.M_sd = in.positive("the SD of M");
  m.sigma_R = in.positive("sigma_R");
  in.skip(1, "the SD of sigma_R");
  m.flat_from = in.integer("the last age of selectivity", 1, m.plus_age);
  m.recruitment_weight = in.non_negative("the weight on recruitment");
  m.survey_weighting = in.non_negative("the weight on survey biomass");
  m.catch_weighting = in.positive("the weight on catch");
  m.phases.male_level = in.integer("the phase of the males' selectivity offset", -1000, 1000);
  for (AgeSeries& series : m.age_series) {
    series.weight = in.non_negative("the weight on an age series");
    if (series.weight == 0) series.rows.clear();
  }
  in.skip(4, "an unused weight");
  m.first_curve_year =
      in.integer("the first year of the Ricker curve", m.first_year + 1, m.last_year - 1);
  m.years_after_curve = m.last_year - in.integer("the last year of the Ricker curve",
                                                 m.first_curve_year + 1, m.last_year);
  const int first = in.integer("the first year of weight samples", kFirstYear, kLastYear);
  const int weight_years =
      in.integer("the last year of weight samples", first, first + kMaxYears) - first + 1;
  in.skip(2, "an unused future catch");
  peel = in.integer("the years to peel", 0, m.years());
  in.require(0, "the flag that lowers the weight of the last survey");
  in.skip(2, "the settings of that flag");
  in.expect(kEndMarker);
  return weight_years;
}

}  // namespace

InputFiles::InputFiles(const Files& files) {
  const File* index = find_file(files, "fm.dat");
  const auto needed = [&](const std::string& name, Role role) -> const File& {
    if (const File* file = find_file(files, name)) {
      uses.push_back({file->path, role});
      return *file;
    }
    throw InputError(
        path_beside(index != nullptr ? *index : files.front(), name), "the file is missing",
        "Give fm.dat, the data file that it names, mod.ctl, fut_temp.dat and future_catch.dat");
  };
  TokenStream names(needed("fm.dat", Role::names));
  names.word("the name of the run");
  const File& data_file =
      needed(std::string(File{names.word("the name of the data file"), ""}.name()), Role::data);
  data_path = data_file.path;

  TokenStream data(data_file), control(needed("mod.ctl", Role::control));
  read_data(data, inputs);
  data.skip(read_control(control, inputs, peel) * inputs.ages(), "a sample size of weights");
  data.skip(inputs.years(), "a covariate of growth");
  data.expect(kEndMarker);

  TokenStream catches(needed("future_catch.dat", Role::projection));
  inputs.future_catches.resize(TokenStream(needed("fut_temp.dat", Role::projection))
                                   .integer("the number of years to project", 2, 100));
  for (double& level : inputs.future_catches) level = catches.non_negative("a future catch");
}

}  // namespace leeway::flatfish
