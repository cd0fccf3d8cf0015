// SAM's equations, for N at the start of the year and Z = F + M:
//
//   B      = sum N stockMeanWeight propMat exp(-propM M - propF F)
//   catch  = sum N catchMeanWeight F/Z (1 - exp(-Z)); for landings, landFrac landMeanWeight

#include "programs/sam/stock.hpp"

#include "assessment/fields.hpp"
#include "support/error.hpp"

namespace leeway::sam {
namespace {

using Eigen::ArrayXd;
using Eigen::ArrayXXd;

constexpr double kLowestM = 1e-4;  ///< that the engine takes

/// The mean of the cells that one age has in those years, if it has any.
std::optional<double> mean_at_age(const AtAge& table, int age, YearRange years) {
  double sum = 0, count = 0;
  for (const auto& [year, row] : table.rows) {
    if (year < years.first || year > years.last || std::isnan(row[age])) continue;
    sum += row[age];
    ++count;
  }
  return count > 0 ? std::optional(sum / count) : std::nullopt;
}

/// Lays the tables out by year from the base year, and then by age. A year takes its own row if it
/// has one, and otherwise the mean of the averaging years, as missing cells do.
class BiologyByYear {
 public:
  BiologyByYear(const Fit& fit, const Forecast& forecast, Warnings& warnings)
      : fit_(fit), forecast_(forecast), warnings_(warnings) {
    int last = forecast.base_year;
    for (const AtAge* table :
         {&fit.stock_weight, &fit.maturity, &fit.M, &fit.M_before_spawning, &fit.F_before_spawning,
          &fit.catch_weight, &fit.landed_share, &fit.landed_weight}) {
      last = std::max(last, table->rows.rbegin()->first);
    }
    years_ = std::min(last - forecast.base_year + 2, kMaxBiologyYears);
  }

  /// `matters` is 0 at ages where the table has no effect.
  ArrayXXd of(const AtAge& table, const ArrayXd& matters) const {
    const ArrayXd usual = table.is_modelled ? table.rows.rbegin()->second : mean_of(table, matters);
    ArrayXXd values = usual.replicate(1, years_);
    for (int t = 0; t < years_; ++t) {
      const auto own = table.rows.find(forecast_.base_year + t);
      if (own != table.rows.end()) values.col(t) = own->second.isNaN().select(usual, own->second);
    }
    return values;
  }

  ArrayXXd of(const AtAge& table) const { return of(table, ArrayXd::Ones(fit_.ages())); }

 private:
  ArrayXd mean_of(const AtAge& table, const ArrayXd& matters) const {
    ArrayXd means(fit_.ages());
    for (int a = 0; a < fit_.ages(); ++a) {
      const auto recent = mean_at_age(table, a, forecast_.average_years);
      const auto any = recent ? recent : mean_at_age(table, a, fit_.years);
      means[a] = any.value_or(0);
      if (recent || matters[a] == 0) continue;
      const int age = fit_.youngest_age + a;
      if (!any && &table == &fit_.M)
        throw InputError(say("sam.damaged", {{"file", fit_.path}, {"part", "data$natMor"}}));
      warnings_.push_back(any ? say("sam.cellFromAllYears", {{"table", table.name}, {"age", age}})
                              : say("sam.cellIsZero", {{"table", table.name}, {"age", age}}));
    }
    return means;
  }

  const Fit& fit_;
  const Forecast& forecast_;
  Warnings& warnings_;
  int years_;
};

/// The last year holds on, so years that repeat it are dropped.
DrawArray yearly(const ArrayXXd& values) {
  Eigen::Index years = values.cols();
  while (years > 1 && (values.col(years - 2) == values.col(years - 1)).all()) --years;
  return DrawArray(Eigen::Map<const ArrayXXd>(values.data(), values.rows() * years, 1));
}

void set_biology(const Fit& fit, const Forecast& forecast, Assessment& a, Warnings& warnings) {
  const BiologyByYear tables(fit, forecast, warnings);
  const ArrayXXd maturity = tables.of(fit.maturity).min(1);
  const ArrayXd mature = maturity.rowwise().sum(), fished = fit.F_at_age(fit.states.col(0));
  a.M = yearly(tables.of(fit.M).max(kLowestM));
  a.maturity = yearly(maturity);
  a.weight = yearly(forecast.kg_per_unit * tables.of(fit.stock_weight, mature));
  const ArrayXXd before_M = tables.of(fit.M_before_spawning, mature);
  const ArrayXXd before_F = tables.of(fit.F_before_spawning, mature);
  if ((before_M > 0).any() || (before_F > 0).any()) {
    a.spawn_M = yearly(before_M);
    a.spawn_F = yearly(before_F);
  }
  const ArrayXXd caught = tables.of(fit.catch_weight, fished);
  const ArrayXXd share = tables.of(fit.landed_share, fished);
  a.catch_weight = yearly(forecast.kg_per_unit * caught);
  if (((1 - share).colwise() * fished > 0).any()) {
    const ArrayXd landed = fished * share.rowwise().sum();
    a.landed_weight = yearly(forecast.kg_per_unit * share * tables.of(fit.landed_weight, landed));
  }
}

/// Selectivity is F over Fbar, so that the fleet's rate is Fbar.
void set_state(const Fit& fit, const Forecast& forecast, const ArrayXXd& states, Assessment& a) {
  const int ages = fit.ages();
  const std::optional<YearRange>& years = forecast.choices.selectivity_years;
  ArrayXXd selectivity(years ? 2 * ages : ages, a.draws), Fbar(1, a.draws);
  for (int draw = 0; draw < a.draws; ++draw) {
    const ArrayXd F = fit.F_at_age(states.col(draw));
    Fbar(draw) = fit.mean_over_Fbar_ages(F);
    selectivity.col(draw).head(ages) = F / Fbar(draw);
  }
  if (years) {
    ArrayXd F = ArrayXd::Zero(ages);
    for (int year = years->first; year <= years->last; ++year)
      F += fit.F_at_age(fit.state_in(year));
    selectivity.bottomRows(ages).colwise() = F / fit.mean_over_Fbar_ages(F);
  }
  a.N = DrawArray(forecast.thousands_per_unit() * states.topRows(ages).exp());
  a.selectivity = DrawArray(selectivity);
  a.status_quo_F = DrawArray(Fbar);
}

/// The pool holds the point estimates, and is the same for every draw.
RecruitSource recruits_of(const Fit& fit, const Forecast& forecast) {
  const auto [first, last] = forecast.recruit_years;
  ArrayXd logs = fit.states.row(0).segment(first - fit.years.first, last - first + 1);
  if (forecast.choices.geometric_mean) logs = ArrayXd::Constant(1, logs.mean());
  const ArrayXd pool = forecast.thousands_per_unit() * logs.exp();
  return {.values = {pool.begin(), pool.end()}};
}

}  // namespace

Assessment make_stock(const Fit& fit, const Forecast& forecast, const ArrayXXd& states,
                      Warnings& warnings) {
  Assessment a;
  a.year = forecast.base_year;
  a.youngest_age = fit.youngest_age;
  a.plus_age = fit.plus_age;
  a.sexes = {"all"};
  a.fleets = {"Fishery"};
  a.draws = static_cast<int>(states.cols());
  a.conventions.recruitment = RecruitmentCurve::none;
  a.conventions.draw_first_recruits = forecast.choices.replace_last_recruits;
  a.management.F_measure = {FMeasure::Kind::mean_of_ages, fit.first_Fbar_age, fit.last_Fbar_age};
  a.recruit_sources = {recruits_of(fit, forecast)};
  if (forecast.choices.survival_noise) a.survival_sd = DrawArray(fit.survival_sd);
  set_biology(fit, forecast, a, warnings);
  set_state(fit, forecast, states, a);
  return a;
}

}  // namespace leeway::sam
