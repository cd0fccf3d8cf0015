#include "programs/sam/fit.hpp"

#include "assessment/validate.hpp"
#include "programs/sam/part.hpp"

namespace leeway::sam {
namespace {

using Eigen::ArrayXd;

/// The row of the one catch fleet in the keys, which are fleet by age.
int find_catch_fleet(const Part& types, const std::string& path) {
  types.require(types.size() <= 1000);
  std::vector<int> fleets;
  for (std::size_t k = 0; k < types.size(); ++k) {
    // 1 is a catch with effort, and 7 a sum of catches.
    const double type = types.number(k);
    if (type == 0 || type == 1 || type == 7) fleets.push_back(static_cast<int>(k));
  }
  types.require(!fleets.empty());
  if (fleets.size() > 1)
    throw InputError(say("sam.unchecked", {{"file", path}, {"what", say("sam.fleets")}}));
  return fleets.front();
}

void refuse_unchecked(const Part& conf, int fleet, const std::string& path) {
  const auto refuse_if = [&](bool is_so, const Message& what) {
    if (is_so) throw InputError(say("sam.unchecked", {{"file", path}, {"what", what}}));
  };
  const Part plus_group = conf["maxAgePlusGroup"];
  refuse_if(plus_group.number(plus_group.size() > 1 ? fleet : 0) != 1, say("sam.noPlusGroup"));
  refuse_if(conf["corFlag"].number() >= 3, say("sam.corFlag"));
  refuse_if(conf["seasonTimes"].size() > 2, say("sam.seasons"));
  for (const char* name : {"logNMeanAssumption", "keyScaleMModel"})
    refuse_if(conf[name].is_on(), say("sam.setting", {{"name", name}}));
}

void read_years(const Part& data, int fleet, Fit& fit) {
  const Part years = data["years"];
  years.require(years.size() >= 2 && years.size() <= kMaxYears);
  fit.years.first = years.integer(0, kFirstYear, kLastYear - kMaxYears);
  fit.years.last = fit.years.first + static_cast<int>(years.size()) - 1;
  years.integer(years.size() - 1, fit.years.last, fit.years.last);

  // A row of aux gives an observation's year and its fleet, counted from 1.
  const Part aux = data["aux"], logobs = data["logobs"];
  const int rows = aux.extent(0, 1, 10'000'000);
  fit.last_catch_year = fit.years.first - 1;
  for (int i = 0; i < rows; ++i) {
    if (aux.number(rows + i) != fleet + 1 || std::isnan(logobs.number(i))) continue;
    fit.last_catch_year =
        std::max(fit.last_catch_year, aux.integer(i, fit.years.first, fit.years.last));
  }
}

void read_states(const Part& object, int fleet, Fit& fit) {
  const Part conf = object["conf"], estimates = object["pl"], log_F = estimates["logF"];
  const int ages = fit.ages(), years = fit.years.last - fit.years.first + 1;
  const int F_states = log_F.extent(0, 1, ages), size = ages + F_states;
  fit.states.resize(size, years);
  fit.states.topRows(ages) = estimates["logN"].matrix(ages, years);
  fit.states.bottomRows(F_states) = log_F.matrix(F_states, years);
  estimates.require((fit.states.abs() < 200).all());

  const Part keys = conf["keyLogFsta"], log_sd = estimates["logSdLogN"];
  const int fleets = keys.extent(0, fleet + 1, 1000);
  fit.survival_sd = ArrayXd::Zero(ages);
  for (int a = 0; a < ages; ++a) {
    fit.F_state.push_back(keys.integer(a * fleets + fleet, -1, F_states - 1));
    const int key = conf["keyVarLogN"].integer(a, -1, ages);
    if (a > 0 && key >= 0) fit.survival_sd[a] = std::exp(log_sd.number(key));
  }
  conf["fbarRange"].require(fit.mean_over_Fbar_ages(fit.F_at_age(fit.states.col(0))) > 0);

  for (const auto& [name, year] :
       {std::pair{"covY", fit.years.last}, {"covYm1", fit.years.last - 1}}) {
    const Part part = object["sdrep"][name];
    if (part.size() == 0) continue;
    const Eigen::MatrixXd covariance = part.matrix(size, size);
    if (covariance.allFinite() && covariance.diagonal().minCoeff() >= 0)
      fit.covariances[year] = covariance;
  }
}

/// Rows are found by their names, since a table may stop before the last year or run past it.
AtAge read_table(const Part& data, const std::string& name, const Fit& fit) {
  const Part table = data[name], names = table.attribute("dimnames").item(0);
  const Eigen::ArrayXXd values = table.matrix(table.extent(0, 1, kMaxYears), fit.ages());
  AtAge at_age{name, {}};
  for (int row = 0; row < values.rows(); ++row) {
    const int year =
        names.size() > 0 ? names.integer(row, kFirstYear, kLastYear) : fit.years.first + row;
    // Some inputs mark a missing value with -1.
    at_age.rows[year] = values.row(row).transpose().unaryExpr(
        [](double value) { return value >= 0 && value < 1e15 ? value : std::nan(""); });
  }
  return at_age;
}

/// Where SAM modelled a table, the data hold raw observations, and the estimates replace them.
void take_modelled(const Part& estimates, double (*inverse_link)(double), const Fit& fit,
                   AtAge& table) {
  const Eigen::ArrayXXd values = estimates.matrix(estimates.extent(0, 1, kMaxYears), fit.ages());
  table.is_modelled = true;
  table.rows.clear();
  for (int row = 0; row < values.rows(); ++row)
    table.rows[fit.years.first + row] = values.row(row).transpose().unaryExpr(inverse_link);
}

void read_biology(const Part& object, Fit& fit) {
  const auto table = [&](const char* name) { return read_table(object["data"], name, fit); };
  fit.stock_weight = table("stockMeanWeight");
  fit.maturity = table("propMat");
  fit.M = table("natMor");
  fit.M_before_spawning = table("propM");
  fit.F_before_spawning = table("propF");
  fit.catch_weight = table("catchMeanWeight");
  fit.landed_share = table("landFrac");
  fit.landed_weight = table("landMeanWeight");

  const auto from_log = [](double x) { return std::exp(x); };
  const auto from_logit = [](double x) { return 1 / (1 + std::exp(-x)); };
  const Part conf = object["conf"], pl = object["pl"];
  if (conf["stockWeightModel"].is_on()) take_modelled(pl["logSW"], from_log, fit, fit.stock_weight);
  if (conf["catchWeightModel"].is_on()) take_modelled(pl["logCW"], from_log, fit, fit.catch_weight);
  if (conf["matureModel"].is_on()) take_modelled(pl["logitMO"], from_logit, fit, fit.maturity);
  if (conf["mortalityModel"].is_on()) take_modelled(pl["logNM"], from_log, fit, fit.M);
}

/// The elements of that name, up to the first that is not a number. A missing error counts as 0.
Reported read_reported(const Part& sdrep, std::string_view name, int fewest) {
  const Part values = sdrep["value"], names = values.attribute("names"), sd = sdrep["sd"];
  values.require(names.size() == values.size() && names.size() <= 10'000'000);
  std::vector<std::size_t> places;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (names.text(i) != name) continue;
    if (!(values.number(i) < 200)) break;
    places.push_back(i);
  }
  sdrep["value"][std::string(name)].require(std::ssize(places) >= fewest);
  Reported reported{ArrayXd(places.size()), ArrayXd(places.size())};
  for (int t = 0; t < std::ssize(places); ++t) {
    const double error = sd.number(places[t]);
    reported.log_value[t] = values.number(places[t]);
    reported.sd[t] = error > 0 && std::isfinite(error) ? error : 0;
  }
  return reported;
}

}  // namespace

ArrayXd Fit::F_at_age(const ArrayXd& state) const {
  ArrayXd F(ages());
  for (int a = 0; a < ages(); ++a) F[a] = F_state[a] < 0 ? 0 : std::exp(state[ages() + F_state[a]]);
  return F;
}

Fit read_fit(const RObject& saved, const std::string& path) {
  const Part object(&saved, path), conf = object["conf"], sdrep = object["sdrep"];
  const int fleet = find_catch_fleet(object["data"]["fleetTypes"], path);
  refuse_unchecked(conf, fleet, path);

  Fit fit;
  fit.path = path;
  const std::string_view version = object.attribute("Version").text(0).substr(0, 20);
  fit.version = version.substr(0, version.find_first_not_of("0123456789.-"));
  fit.has_converged = !object["opt"]["convergence"].is_on() &&
                      (sdrep["pdHess"].size() == 0 || sdrep["pdHess"].is_on());
  fit.youngest_age = conf["minAge"].integer(0, 0, kMaxAges - 1);
  fit.plus_age = conf["maxAge"].integer(0, fit.youngest_age + 1, kMaxAges);
  fit.first_Fbar_age = conf["fbarRange"].integer(0, fit.youngest_age, fit.plus_age);
  fit.last_Fbar_age = conf["fbarRange"].integer(1, fit.first_Fbar_age, fit.plus_age);
  read_years(object["data"], fleet, fit);
  read_states(object, fleet, fit);
  read_biology(object, fit);

  const int years = fit.years.last - fit.years.first + 1;
  fit.B = read_reported(sdrep, "logssb", years);
  fit.R = read_reported(sdrep, "logR", years);
  fit.Fbar = read_reported(sdrep, "logfbar", years);
  fit.catches = read_reported(sdrep, "logCatch", 0);
  return fit;
}

}  // namespace leeway::sam
