#include "programs/awatea/input_file.hpp"

#include "assessment/validate.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"
#include "text/token_stream.hpp"

// The file is one stream of numbers, read here in its own order.
#include "text/rivals.hpp"

namespace leeway::awatea {
namespace {

using std::to_string;

class Reader {
 public:
  explicit Reader(const File& file) : in_(file) {}

  void read_dimensions() {
    in_.skip(3, "a debugging flag");
    m_.normalises_deviations = in_.integer("the switch that normalises deviations", 0, 1) == 1;
    uses_weight_table_ = in_.integer("the switch for weight-at-age data", 0, 1) == 1;
    m_.max_u = in_.within("the largest exploitation rate", 0.01, 0.9999);
    m_.max_u_penalty = in_.non_negative("the penalty on exploitation");
    in_.integer("the initial gear", 0, kMaxFleets);  // it matters only to a fished start
    projects_last_mix_ = in_.integer("the gear used in projections", 0, 1) == 1;
    cpue_ = in_.integer("the number of CPUE series", 0, kMaxSeries);
    surveys_ = in_.integer("the number of surveys", 0, kMaxSeries);
    m_.first_year = in_.integer("the first year", kFirstYear, kLastYear - kMaxYears - 1);
    m_.last_year = in_.integer("the last year", m_.first_year + 2, m_.first_year + kMaxYears);
  }

  Inputs read() {
    read_dimensions();
    if (uses_weight_table_) in_.refuse("a table of weights at age");
    if (!projects_last_mix_) in_.refuse("projections with gear shares that are read in");
    read_structure();
    read_projection();
    read_parameters();
    read_switches();
    read_biology();
    read_catches_and_indices();
    read_ages(0, m_.fisheries);
    read_ages(m_.fisheries, surveys_);
    skip_lengths();
    read_growth();
    read_forms_and_timing();
    in_.expect_end();
    return std::move(m_);
  }

 private:
  void require(int count, double supported, const std::string& what) {
    for (int i = 0; i < count; ++i) in_.require(supported, what);
  }

  Parameter prior_row(const std::string& name) {
    Parameter row{name};
    row.phase = in_.integer("the phase of " + name, -1000, 1000);
    row.bounds.lower = in_.number("the lower bound of " + name);
    row.bounds.upper = in_.number("the upper bound of " + name);
    const int type = in_.integer("the prior type of " + name, 0, 100);
    if (type == 1 || type == 5) {
      row.prior.family = type == 1 ? Prior::Family::normal : Prior::Family::beta;
    } else if (type != 0 && row.phase > 0) {
      in_.refuse("prior type " + to_string(type) + " (on " + name + "), only types 0, 1 and 5");
    }
    row.prior.a = in_.number("the prior mean of " + name);
    row.prior.b = in_.number("the prior SD of " + name);
    row.initial = in_.number("the initial value of " + name);
    return row;
  }

  /// Rows that must not be estimated, nor differ from `neutral` if that is given.
  Eigen::ArrayXd fixed_rows(int count, const std::string& what,
                            std::optional<double> neutral = {}) {
    Eigen::ArrayXd values(count);
    for (double& value : values) {
      const Parameter row = prior_row(what);
      if (row.phase > 0) in_.refuse("estimating " + what);
      value = row.initial;
      if (value != neutral.value_or(value)) in_.refuse(show(value) + " as " + what);
    }
    return values;
  }

  void read_structure() {
    m_.youngest_age = 1;
    m_.plus_age = in_.integer("the oldest age", 2, kMaxAges);
    require(1, m_.plus_age, "the age at which age data are pooled");
    require(1, 1, "the first age in the age data");
    in_.skip(2, "the first length and the length step");
    lengths_ = in_.integer("the number of length classes", 0, 1000);
    in_.skip(1, "the length at which length data are pooled");
    m_.fisheries = in_.integer("the number of gears", 1, kMaxFleets);
    m_.sexes = in_.integer("the number of sexes", 1, 2);
    for (int g = 1; g <= m_.fisheries; ++g) m_.gear_names.push_back("Fishery " + to_string(g));
    for (int v = 1; v <= surveys_; ++v) {
      m_.gear_names.push_back("Survey " + to_string(v));
      m_.indices.push_back(
          {m_.gear_names.back(), m_.fisheries + v, IndexSeries::Unit::biomass, {}});
    }
    for (int k = 1; k <= cpue_; ++k) {
      m_.indices.push_back({"CPUE " + to_string(k), 0, IndexSeries::Unit::biomass, {}});
    }
    for (const std::string& name : m_.gear_names) {
      m_.age_series.push_back({name, static_cast<int>(m_.age_series.size()) + 1, 1, {}});
    }
  }

  /// Only a ladder of catches carries over, as the rows of the default table.
  void read_projection() {
    const bool by_catch = in_.integer("the strategy type", 1, 2) == 1;
    m_.last_projected_year = in_.integer("the last year of the projections", -99, kLastYear);
    const double first = in_.non_negative("the first strategy"),
                 last = in_.number("the last strategy");
    const double step = in_.number("the step between strategies");
    const double steps = step > 0 ? std::floor((last - first) / step + 1e-9) : -1;
    for (int i = 0; by_catch && steps < 200 && i <= steps; ++i) {
      m_.projected_catches.push_back(tidy(first + i * step));
    }
    in_.skip(m_.fisheries, "a gear's share of the projected catch");
    require(2, 0, "the error of future assessments");
  }

  void read_selectivity(int first, int count, const std::string& kind) {
    for (const auto& [name, member] : {std::pair{"mu", &Selectivity::mu},
                                       {"delta", &Selectivity::delta},
                                       {"log_vL", &Selectivity::log_vL},
                                       {"log_vR", &Selectivity::log_vR}}) {
      for (int i = 0; i < count; ++i) {
        m_.selectivity[first + i].*member = prior_row(name + ("_" + kind) + to_string(i + 1));
      }
    }
  }

  void read_parameters() {
    m_.R0 = prior_row("R0");
    m_.h = prior_row("h");
    for (int sex = 0; sex < m_.sexes; ++sex) {
      m_.M.push_back(prior_row(m_.sexes == 1 ? "M" : sex == 0 ? "M_female" : "M_male"));
    }
    fixed_rows(1, "the deviations of the initial ages", 0);
    m_.deviations = prior_row("rec_dev");
    fixed_rows(1, "the ratio of initial to unfished recruitment", 1);
    fixed_rows(m_.sexes, "the initial exploitation rate", 0);
    fixed_rows(m_.sexes, "the scale of the initial plus group", 1);
    m_.selectivity.resize(m_.gear_names.size());
    read_selectivity(0, m_.fisheries, "fishery");
    fixed_rows(3 * m_.fisheries, "the yearly errors of selectivity", 0);
    m_.log_q.resize(m_.indices.size());
    for (int k = 1; k <= cpue_; ++k)
      m_.log_q[surveys_ + k - 1] = prior_row("log_q_cpue" + to_string(k));
    fixed_rows(cpue_, "the yearly errors of CPUE catchability", 0);
    for (int v = 1; v <= surveys_; ++v) m_.log_q[v - 1] = prior_row("log_q_survey" + to_string(v));
    read_selectivity(m_.fisheries, surveys_, "survey");
    prior_row("the dummy parameter");
  }

  std::vector<bool> switches(int count, int on, const std::string& data) {
    std::vector<bool> used;
    for (int i = 0; i < count; ++i) {
      const int type = in_.integer("the likelihood type of " + data, 0, 100);
      if (type != 0 && type != on)
        in_.refuse("likelihood type " + to_string(type) + " for " + data);
      used.push_back(type != 0);
    }
    return used;
  }

  void read_switches() {
    const std::vector<bool> cpue = switches(cpue_, 3, "CPUE");
    uses_ages_ = switches(m_.fisheries, 12, "a fishery's ages");
    switches(m_.fisheries, 0, "a fishery's lengths");
    uses_index_ = switches(surveys_, 3, "a survey index");
    uses_index_.insert(uses_index_.end(), cpue.begin(), cpue.end());
    for (int v = 0; v < surveys_; ++v) {
      if (in_.integer("the unit of a survey", 1, 2) == 2)
        m_.indices[v].unit = IndexSeries::Unit::numbers;
    }
    require(surveys_, 1, "the basis of a survey's selectivity (1 is age)");
    switches(2 * surveys_, 0, "a survey's lengths");
    for (const bool used : switches(surveys_, 12, "a survey's ages")) uses_ages_.push_back(used);
  }

  void read_biology() {
    for (int sex = 0; sex < m_.sexes; ++sex)
      scalar_.push_back(in_.positive("the length-weight scalar"));
    for (int sex = 0; sex < m_.sexes; ++sex)
      power_.push_back(in_.positive("the length-weight power"));
    in_.skip(3 * m_.sexes, "a growth parameter");  // the rows near the end replace these
    require(m_.sexes, 1, "the rule for the spread of length (1 is by age)");
    in_.skip(4 * m_.sexes, "a length or its SD");
    m_.maturity.setZero(m_.cells());
    for (int a = 0; a < m_.ages(); ++a) m_.maturity[a] = in_.within("maturity at age", 0, 1);
    m_.recruit_share.resize(m_.sexes);
    for (double& share : m_.recruit_share)
      share = in_.within("a sex's share of recruits", 0.001, 1);
    if (m_.sexes == 1) m_.recruit_share = 1;
    if (std::abs(m_.recruit_share.sum() - 1) > 1e-6) {
      in_.fail("the sexes' shares of recruits do not add up to 1", "Correct them");
    }
    in_.skip(m_.cells(), "the initial vulnerability");
    m_.ageing_error.resize(m_.ages(), m_.ages());
    for (auto row : m_.ageing_error.rowwise()) {
      for (double& chance : row) chance = in_.non_negative("a cell of the ageing matrix");
    }
    in_.skip(count_of("weight") * (2 + m_.ages()), "a weight row");
  }

  int count_of(const std::string& rows) {
    return in_.integer("the number of " + rows + " rows", 0, kMaxRows);
  }

  int year_of(const std::string& row, bool used) {
    return in_.integer("the year of " + row, used ? m_.first_year : -kLastYear,
                       used ? m_.last_year : kLastYear);
  }

  void read_index_row(int s) {
    const int year = year_of("an index row", uses_index_[s]);
    if (!uses_index_[s]) return in_.skip(2, "an index and its CV");
    const double value = in_.positive("an index");
    m_.indices[s].rows.push_back({year, value, in_.positive("the CV of an index"), 0.5});
  }

  void read_catches_and_indices() {
    for (int gear = 1; gear <= m_.fisheries; ++gear) {
      for (int year = m_.first_year; year <= m_.last_year; ++year) {
        m_.catches.push_back({year, gear, 0, in_.non_negative("a catch")});
      }
    }
    for (int rows = count_of("CPUE"); rows > 0; --rows) {
      const int s = surveys_ + in_.integer("the series of a CPUE row", 1, cpue_) - 1;
      const int gear = in_.integer("the gear of a CPUE row", 1, m_.fisheries);
      if (!m_.indices[s].rows.empty() && m_.indices[s].gear != gear) {
        in_.refuse("a CPUE series with more than one gear");
      }
      m_.indices[s].gear = gear;
      read_index_row(s);
    }
    for (int rows = count_of("survey"); rows > 0; --rows) {
      read_index_row(in_.integer("the series of a survey row", 1, surveys_) - 1);
    }
  }

  void read_ages(int first_gear, int gears) {
    for (int rows = count_of("age"); rows > 0; --rows) {
      const int gear = first_gear + in_.integer("the series of an age row", 1, gears) - 1;
      AgeRow row{year_of("an age row", uses_ages_[gear]), 0, 0, Eigen::ArrayXd(m_.cells())};
      if (!uses_ages_[gear]) {
        in_.skip(3 + m_.cells(), "an age row");
        continue;
      }
      row.sample_size = in_.positive("the sample size of an age row");
      row.first_age = in_.integer("the first age of an age row", 1, m_.plus_age - 1);
      row.last_age = in_.integer("the last age of an age row", row.first_age + 1, m_.plus_age);
      for (double& share : row.proportions) share = in_.within("a proportion at age", 0, 1);
      if (std::abs(row.proportions.sum() - 1) > 0.02) {
        in_.fail("the proportions of " + to_string(row.year) + " add up to " +
                     show(row.proportions.sum(), 4),
                 "Make them add up to 1 over the sexes together");
      }
      m_.age_series[gear].rows.push_back(std::move(row));
    }
  }

  void skip_lengths() {
    for (const int sexes : {m_.sexes, m_.sexes, 1}) {
      in_.skip(count_of("length") * (5 + sexes * lengths_), "a length row");
    }
  }

  /// L = L1 + (Ln - L1) (1 - exp(-k (a - 1))) / (1 - exp(-k (A - 1))), with a CV that is linear in
  /// age. Mean weight is scalar L^power exp(CV^2 power (power - 1) / 2).
  void read_growth() {
    const Eigen::ArrayXd L1 = fixed_rows(m_.sexes, "the length at the first age");
    const Eigen::ArrayXd Ln = fixed_rows(m_.sexes, "the length at the last age");
    const Eigen::ArrayXd k = fixed_rows(m_.sexes, "the growth rate");
    switches(m_.sexes, 0, "length at age");
    const Eigen::ArrayXd CV1 = fixed_rows(m_.sexes, "the CV of length at the first age");
    const Eigen::ArrayXd CVn = fixed_rows(m_.sexes, "the CV of length at the last age");
    const Eigen::ArrayXd years = m_.each_age() - 1;
    const double span = m_.plus_age - 1;
    m_.weight.resize(m_.cells());
    for (int s = 0, first = 0; s < m_.sexes; ++s, first += m_.ages()) {
      const Eigen::ArrayXd L =
          L1[s] + (Ln[s] - L1[s]) * (1 - (-k[s] * years).exp()) / (1 - std::exp(-k[s] * span));
      const Eigen::ArrayXd CV = CV1[s] + (CVn[s] - CV1[s]) * years / span;
      m_.weight.segment(first, m_.ages()) =
          scalar_[s] * L.pow(power_[s]) * (CV.square() * power_[s] * (power_[s] - 1) / 2).exp();
    }
    if (!(m_.weight > 0 && m_.weight < 1e15).all()) {
      in_.fail("the growth rows up to here do not give a weight at every age", "Correct them");
    }
    for (int c = 1; c <= cpue_; ++c)
      m_.log_beta.push_back(prior_row("log_beta_cpue" + to_string(c)));
  }

  void read_forms_and_timing() {
    require(m_.fisheries + 1, 1, "the form of selectivity (1 is double normal)");
    require(1 + surveys_, 0, "the link between maturity and selectivity");
    require(2 * (cpue_ + m_.fisheries + surveys_), 0.5,
            "the share of mortality before an observation");
    in_.skip(2, "a seed");
    for (int sex = 0; sex < m_.sexes; ++sex) {
      if (in_.number("the age at which a second M starts") <= m_.plus_age)
        in_.refuse("a second M at older ages");
    }
    for (int sex = 0; sex < m_.sexes; ++sex) prior_row("the second M");
  }

  TokenStream in_;
  Inputs m_;
  int cpue_ = 0, surveys_ = 0, lengths_ = 0;
  bool uses_weight_table_ = false, projects_last_mix_ = true;
  std::vector<bool> uses_index_, uses_ages_;
  std::vector<double> scalar_, power_;
};

}  // namespace

bool recognises(const File& file) {
  constexpr std::size_t kLargest = 20'000'000;
  if (file.bytes.size() > kLargest) return false;
  if (lower_case(file.bytes.substr(0, 40)).find("#awatea") != std::string::npos) return true;
  try {
    Reader(file).read_dimensions();
    return true;
  } catch (const InputError&) {
    return false;
  }
}

const File* find_input_file(const Files& files) {
  std::vector<const File*> found;
  for (const File& file : files) {
    if (recognises(file)) found.push_back(&file);
  }
  if (found.size() > 1) {
    // PBSawatea copies the input file into the folder of each step of a run.
    const File* chain = find_file(files, "params.pst");
    const auto is_elsewhere = [&](const File* file) {
      return path_beside(*file, "") != path_beside(*chain, "");
    };
    if (chain != nullptr && !std::all_of(found.begin(), found.end(), is_elsewhere))
      std::erase_if(found, is_elsewhere);
  }
  for (const File* other : found) {
    if (other->bytes == found.front()->bytes) continue;
    throw RivalFiles(*found.front(), *other, found, "either could be the Awatea input file",
                     "Give one, or a recipe that names each run's inputs");
  }
  return found.empty() ? nullptr : found.front();
}

Inputs read_inputs(const File& file) { return Reader(file).read(); }

}  // namespace leeway::awatea
