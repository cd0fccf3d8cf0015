#include "programs/sam/import.hpp"

#include "assessment/frameworks/ices.hpp"
#include "assessment/validate.hpp"
#include "programs/sam/checks.hpp"
#include "programs/sam/draws.hpp"
#include "programs/sam/search.hpp"
#include "text/r_file.hpp"

namespace leeway::sam {
namespace {

/// SAM's own defaults are the last five years for biology, and the last ten for recruits.
ForecastOffer offer_of(const Fit& fit, int base_year) {
  const auto last = [&](int count) {
    return YearRange{std::max(fit.years.last - count + 1, fit.years.first), fit.years.last};
  };
  return {fit.years, std::max(fit.last_catch_year + 1, base_year), last(5), last(10)};
}

void check_choices(const ForecastChoices& choices, const Fit& fit) {
  const auto check = [&](const char* key, const std::optional<YearRange>& years, int first) {
    if (!years || (years->first >= first && years->last <= fit.years.last)) return;
    throw InputError(
        say("sam.outsideYears", {{"key", key}, {"first", first}, {"last", fit.years.last}}));
  };
  check("average_years", choices.average_years, fit.years.first);
  check("recruit_years", choices.recruit_years, fit.years.first);
  check("selectivity_years", choices.selectivity_years, fit.years.first);
  const int base = choices.base_year.value_or(fit.years.last);
  check("base_year", YearRange{base, base}, fit.years.last - 1);
}

double heaviest_fish(const Fit& fit) {
  double heaviest = 0;
  for (const double weight : fit.stock_weight.rows.rbegin()->second)
    heaviest = std::fmax(heaviest, weight);
  return heaviest;
}

Message method_of(const Forecast& forecast, bool has_draws) {
  const ForecastChoices& choices = forecast.choices;
  const int year = forecast.base_year, recruited = year + (choices.replace_last_recruits ? 0 : 1);
  const YearRange average = forecast.average_years, pool = forecast.recruit_years;
  Message method =
      has_draws ? say("sam.drawn", {{"year", year}}) : say("sam.point", {{"year", year}});
  method += say("sam.biology", {{"first", average.first}, {"last", average.last}});
  if (const auto& years = choices.selectivity_years)
    method += say("sam.selectivity", {{"first", years->first}, {"last", years->last}});
  method +=
      choices.geometric_mean
          ? say("sam.geometricMean",
                {{"year", recruited}, {"first", pool.first}, {"last", pool.last}})
          : say("sam.resampled", {{"year", recruited}, {"first", pool.first}, {"last", pool.last}});
  return method + (choices.survival_noise ? say("sam.noise") : say("sam.noNoise")) +
         say("sam.history");
}

void add_doubts(const Fit& fit, Warnings& doubts) {
  if (!fit.has_converged) doubts.push_back(say("sam.unconverged"));
  for (const AtAge* table : {&fit.stock_weight, &fit.catch_weight, &fit.maturity, &fit.M}) {
    if (table->is_modelled) doubts.push_back(say("sam.modelled", {{"table", table->name}}));
  }
}

/// A year whose catch is in the fit is past, and keeps its estimated F.
std::vector<Step> settled_steps(const Fit& fit, const Forecast& forecast) {
  std::vector<Step> steps;
  for (int year = forecast.base_year; year <= fit.last_catch_year; ++year) {
    const double Fbar = fit.mean_over_Fbar_ages(fit.F_at_age(fit.state_in(year)));
    steps.push_back(Step::at_F(year == forecast.base_year ? "Fsq" : show(Fbar, 4)));
  }
  const std::vector<Step>& chosen = forecast.choices.intermediate;
  steps.insert(steps.end(), chosen.begin(), chosen.end());
  return steps;
}

/// The CV of the base year's B, from the standard error of its logarithm.
double cv_of_biomass(const Fit& fit, int year) {
  return std::sqrt(std::expm1(std::pow(std::min(fit.B.sd[year - fit.years.first], 5.0), 2)));
}

/// SAM's own scripts give every stock's file the same name, and then its folder says more.
std::string name_from(const std::string& path) {
  std::string stem = File{path, ""}.stem();
  const std::size_t slash = path.rfind('/');
  const std::string folder(
      File{slash == std::string::npos ? "" : path.substr(0, slash), ""}.name());
  const bool says_nothing = stem.empty() || stem == "model" || stem == "fit";
  if (!says_nothing) return stem;
  return folder.empty() || folder.starts_with('.') ? "SAM" : folder;
}

}  // namespace

bool recognises(const Files& files) { return std::any_of(files.begin(), files.end(), is_r_file); }

Assessment import(const Files& files, const ImportOptions& options, ImportLog& log) {
  const ForecastChoices choices = forecast_choices(options).value_or(ForecastChoices());
  const Fit fit = find_fit(files, choices.object, log);
  draws_after_burn_in(1, options, fit.path);
  check_choices(choices, fit);
  const auto [tonnes, kg] = stated_units(options.tonnes_per_unit, options.kg_per_unit,
                                         heaviest_fish(fit), fit.path, log.warnings);
  const int year = choices.base_year.value_or(fit.years.last);
  const ForecastOffer& offer = log.forecast.emplace(offer_of(fit, year));
  const Forecast forecast{choices,
                          year,
                          choices.average_years.value_or(offer.average_years),
                          choices.recruit_years.value_or(offer.recruit_years),
                          tonnes,
                          kg};

  const bool wants_draws = !options.point_estimate && !options.cv;
  const bool has_draws = wants_draws && fit.covariances.contains(year);
  if (wants_draws && !has_draws)
    log.warnings.push_back(say("sam.noCovariance", {{"file", fit.path}}));
  Warnings doubts;
  add_doubts(fit, doubts);
  Assessment a =
      make_stock(fit, forecast,
                 has_draws ? draw_states(fit, year) : Eigen::ArrayXXd(fit.state_in(year)), doubts);
  validate(a, fit.path);
  add_history(fit, forecast, a);
  if (has_draws) a.uncertainty = {Uncertainty::Kind::hessian, cv_of_biomass(fit, year), true};

  a.name = name_from(fit.path);
  adopt({ices::kName, "", {}}, a.management);
  a.management.settled_catches = settled_steps(fit, forecast);
  a.provenance.source = fit.version.empty() ? "SAM" : "SAM " + fit.version;
  a.provenance.method = method_of(forecast, has_draws);
  a.provenance.warnings = doubts;
  validate(a, fit.path);
  a.provenance.checks.push_back(check_last_years(fit, forecast));
  return a;
}

}  // namespace leeway::sam
