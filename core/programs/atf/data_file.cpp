#include "programs/atf/data_file.hpp"

#include "assessment/validate.hpp"
#include "models/parts/compositions.hpp"
#include "support/strings.hpp"
#include "text/token_stream.hpp"

namespace leeway::atf {
namespace {

class DataReader {
 public:
  DataReader(const File& file, Warnings& warnings) : in_(file), warnings_(warnings) {}

  Inputs read() {
    read_dimensions();
    read_selectivity();
    read_lengths_and_biomass();
    read_biology();
    read_ages_and_weights();
    in_.expect(42);
    for (const auto which :
         {Inputs::kFisheryLengths, Inputs::kSurveyLengths, Inputs::kSurveyAges}) {
      AgeSeries& series = m_.age_series[which];
      std::erase_if(series.rows,
                    [&](const AgeRow& row) { return row.sample_size * series.weight == 0; });
    }
    return std::move(m_);
  }

 private:
  int phase(const std::string& of) { return in_.integer("the phase of " + of, -1000, 1000); }
  void never(const std::string& of) {
    if (phase(of) > 0) in_.refuse("estimating " + of);
  }

  void read_dimensions() {
    m_.sexes = 2;
    m_.youngest_age = 1;
    m_.gear_names = {"Fishery", "Survey"};
    m_.indices = {{"Survey", 2, IndexSeries::Unit::biomass, {}}};
    m_.age_series = {{"Fishery", 1, 1, {}}, {"Survey", 2, 1, {}}, {"Survey", 2, 1, {}}};
    m_.first_year = in_.integer("the first year", kFirstYear, kLastYear - kMaxYears - 1);
    m_.last_year = in_.integer("the last year", m_.first_year + 5, m_.first_year + kMaxYears);
    in_.skip(2, "a year of the projection");
    in_.require(2, "the assessment (2 is the Gulf of Alaska's)");
    in_.require(1, "the number of surveys");
    m_.last_recruits = in_.positive("the last year's recruits");
    in_.require(1, "the first age");
    m_.plus_age = in_.integer("the last age", 4, kMaxAges);
    in_.skip(2, "an unused length");
    in_.require(m_.plus_age, "the number of ages that are read");
    in_.require(1, "the number of surveys with ages");
  }

  void read_selectivity() {
    m_.has_spr_penalty = phase("F40") > 0;
    const int survey_phase = phase("the survey's selectivity");
    in_.skip(1, "the phase of the males' survey selectivity");
    never("a logistic selectivity for the fishery");
    never("a logistic selectivity for the fishery");
    never("the effect of temperature");
    never("catchability");
    m_.selectivity_phase = phase("the fishery's selectivity");
    m_.fishery_flat_from = in_.integer("the last age of the fishery's selectivity", 2, m_.plus_age);
    m_.survey_flat_from = in_.integer("the last age of the survey's selectivity", 1, m_.plus_age);
    in_.skip(12, "a setting of the unused logistic selectivity");
    in_.require(2, "the number of parameters in the survey's selectivity");
    constexpr std::array kNames{"srv_slope_f", "srv_a50_f", "srv_slope_m", "srv_a50_m"};
    for (int i = 0; i < 4; ++i)
      m_.survey_curve[i] = {
          kNames[i], in_.positive("a start of the survey's selectivity"), {}, survey_phase};
    for (Parameter& one : m_.survey_curve)
      one.bounds.lower = in_.within("a lower bound of the survey's selectivity", 0, one.initial);
    for (Parameter& one : m_.survey_curve)
      one.bounds.upper = in_.within("an upper bound of the survey's selectivity", one.initial, 1e6);
    in_.skip(12, "a setting of the unused descending limb");
  }

  std::vector<int> read_years(const std::string& of) {
    std::vector<int> years(in_.integer("the number of years of " + of, 0, m_.years()));
    int earliest = m_.first_year;
    for (int& year : years)
      earliest = (year = in_.integer("a year of " + of, earliest, m_.last_year)) + 1;
    return years;
  }

  void start_series(Inputs::Series which, const std::string& of) {
    std::vector<AgeRow>& rows = m_.age_series[which].rows;
    for (const int year : read_years(of)) rows.push_back({year, 0, 0, {}});
    for (const int sex : {0, 1}) {
      for (AgeRow& row : rows)
        row.sample_size +=
            (m_.sample_sizes[which][row.year][sex] = in_.non_negative("a sample size of " + of)) /
            2;
    }
  }

  /// All the females' rows come before the males'. A year adds up to 1 over both.
  void read_counts(Inputs::Series which, int bins) {
    std::vector<AgeRow>& rows = m_.age_series[which].rows;
    for (AgeRow& row : rows) row.proportions.resize(Eigen::Index{2} * bins);
    for (const Eigen::Index sex : {0, 1}) {
      for (AgeRow& row : rows) {
        for (double& count : row.proportions.segment(sex * bins, bins))
          count = in_.non_negative("a number of fish");
      }
    }
    for (AgeRow& row : rows) {
      if (row.sample_size > 0 && !(row.proportions.sum() > 0))
        in_.fail("a composition of " + std::to_string(row.year) + " is all 0", "Remove that year");
      row.proportions /= row.proportions.sum();
    }
  }

  void read_lengths_and_biomass() {
    bins_ = in_.integer("the number of length bins", 2, 200);
    start_series(Inputs::kFisheryLengths, "the fishery's lengths");
    std::vector<IndexRow>& survey = m_.indices[0].rows;
    for (const int year : read_years("the survey")) survey.push_back({year, 0, 0, 0});
    start_series(Inputs::kSurveyLengths, "the survey's lengths");
    for (const auto which : {Inputs::kFisheryLengths, Inputs::kSurveyLengths}) {
      read_counts(which, bins_);
      m_.age_series[which].lengths = bin_middles();
    }
    if (bins_ != std::ssize(kEdges))
      warnings_.emplace_back(
          in_.path() +
          ": it does not give the lengths of its bins, so they are shown by their numbers.");
    for (int year = m_.first_year; year <= m_.last_year; ++year)
      m_.catches.push_back({year, 1, 0, in_.non_negative("a catch")});
    // The program reads these as whole numbers.
    for (IndexRow& row : survey) row.value = std::floor(in_.within("a survey biomass", 1, 1e15));
    for (IndexRow& row : survey)
      row.cv = std::floor(in_.within("the standard error of a survey", 1, 1e15)) / row.value;
  }

  Eigen::ArrayXd bin_middles() const {
    if (bins_ == std::ssize(kEdges)) return middles_of(Eigen::ArrayXd::Map(kEdges.data(), bins_));
    return Eigen::ArrayXd::LinSpaced(bins_, 1, bins_);
  }

  void read_biology() {
    m_.weight.resize(m_.cells());
    for (double& weight : m_.weight) weight = in_.within("a weight at age", 1e-9, 1e9) / 1000;
    m_.maturity.setZero(m_.cells());
    for (double& mature : m_.maturity.head(m_.ages())) mature = in_.within("maturity at age", 0, 1);
    m_.size_at_age.setZero(Eigen::Index{2} * bins_, m_.cells());
    for (Eigen::Index c = 0; c < m_.cells(); ++c) {
      for (double& chance : m_.size_at_age.col(c).segment(c / m_.ages() * bins_, bins_))
        chance = in_.within("a chance of a length at an age", 0, 1);
    }
    in_.skip(33, "an unused temperature");
    const int penalises_falls =
        in_.integer("the switch for the penalty on falling selectivity", 0, 1);
    std::array<double, 8> weights{};
    for (double& weight : weights) weight = in_.non_negative("a weight on selectivity");
    m_.curvature_weight = {weights[0], weights[2]};
    m_.fall_weight = {penalises_falls * weights[4], penalises_falls * weights[5]};
  }

  void read_ages_and_weights() {
    start_series(Inputs::kSurveyAges, "the survey's ages");
    read_counts(Inputs::kSurveyAges, m_.ages());
    for (double& M : m_.M) M = in_.within("natural mortality", 0.01, 2);
    m_.constant = in_.within("the constant that is added to proportions", 1e-30, 0.1);
    in_.skip(2, "a bound of catchability");
    m_.q = in_.positive("catchability");
    in_.skip(1, "an unused number of parameters");
    m_.first_log_recruits = in_.within("the start of mean log recruits", -50, 50);
    m_.first_log_F = in_.within("the start of mean log F", -20, 2);
    const auto weight_on = [&](const std::string& what) {
      return in_.non_negative("the weight on " + what);
    };
    m_.age_series[Inputs::kFisheryLengths].weight = weight_on("the fishery's lengths");
    m_.survey_weighting = weight_on("the survey");
    in_.skip(2, "the weight on a further survey");
    m_.catch_weighting = in_.positive("the weight on catch");
    m_.age_series[Inputs::kSurveyLengths].weight = weight_on("the survey's lengths");
    m_.age_series[Inputs::kSurveyAges].weight = weight_on("the survey's ages");
    in_.skip(2, "a weight of the unused penalty on F");
    m_.catch_weighting *= 0.5 / std::pow(in_.within("the SD of catch", 1e-6, 100), 2);
    m_.F_deviations.lower = in_.within("the lower bound of F's deviations", -100, -1e-3);
    m_.F_deviations.upper = in_.within("the upper bound of F's deviations", 1e-3, 100);

    // The program applies the ageing error to the observations, and not to the predictions.
    Eigen::ArrayXXd error(m_.ages(), m_.ages());  // read age by true age
    for (double& chance : error.reshaped())
      chance = in_.within("a chance of an age's reading", 0, 1);
    for (AgeRow& row : m_.age_series[Inputs::kSurveyAges].rows) {
      const Eigen::ArrayXd counted =
          std::exchange(row.proportions, Eigen::ArrayXd::Zero(m_.cells()));
      for (Eigen::Index c = 0; c < m_.cells(); ++c)
        row.proportions.segment(c / m_.ages() * m_.ages(), m_.ages()) +=
            counted[c] * error.col(c % m_.ages());
    }
  }

  /// The lower edges of the assessment's 26 bins, in cm. Its file has them only in a comment.
  static constexpr std::array<double, 26> kEdges{10, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38,
                                                 40, 43, 46, 49, 52, 55, 58, 61, 64, 67, 70, 75};

  TokenStream in_;
  Warnings& warnings_;
  Inputs m_;
  int bins_ = 0;
};

}  // namespace

bool is_data_file(const File& file) {
  if (!lower_case(file.name()).ends_with(".dat")) return false;
  try {
    TokenStream in(file);
    const int first = in.integer("", kFirstYear, kLastYear),
              last = in.integer("", first + 1, first + kMaxYears);
    in.integer("", in.integer("", last, last + 1), last + 100);
    in.integer("", 1, 3);
    in.integer("", 1, 3);
    return true;
  } catch (const InputError&) {
    return false;
  }
}

Inputs read_data_file(const File& file, Warnings& warnings) {
  return DataReader(file, warnings).read();
}

}  // namespace leeway::atf
