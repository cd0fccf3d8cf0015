#include "advice/summary.hpp"

#include <algorithm>

#include "advice/official.hpp"
#include "advice/performance.hpp"
#include "assessment/frameworks.hpp"
#include "assessment/measure_of_F.hpp"
#include "assessment/named_points.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

/// One run's quantities, each in every draw.
class Estimates {
 public:
  struct Entry {
    std::string quantity;
    std::optional<int> year;
    Eigen::ArrayXd values;
  };

  void add(const std::string& quantity, const Eigen::ArrayXd& values,
           std::optional<int> year = std::nullopt) {
    index_[{quantity, year}] = entries_.size();
    entries_.push_back({quantity, year, values});
  }

  void add_bound_share(const std::string& quantity, const Eigen::ArrayXd& on_bound) {
    add(quantity + "_on_bound", on_bound);
  }

  void add_rate(const std::string& quantity, const std::vector<ReferenceF>& rates) {
    add(quantity, by_draw(rates, [](const ReferenceF& rate) { return rate.F; }));
    add_bound_share(quantity, by_draw(rates, [](const ReferenceF& rate) { return rate.on_bound; }));
  }

  /// `values` gives a year's draws from its position among `years`.
  template <class Function>
  void add_years(const std::string& quantity, const std::vector<int>& years, Function values) {
    for (int i = 0; i < static_cast<int>(years.size()); ++i) add(quantity, values(i), years[i]);
  }

  const std::vector<Entry>& entries() const { return entries_; }

  const Entry* find(const Entry& like) const {
    const auto found = index_.find({like.quantity, like.year});
    return found == index_.end() ? nullptr : &entries_[found->second];
  }

 private:
  std::vector<Entry> entries_;
  std::map<std::pair<std::string, std::optional<int>>, std::size_t> index_;
};

template <class Function>
std::vector<Estimate> summarise(const Pool& pool, Function estimates_of) {
  std::vector<Estimates> runs;
  for (std::size_t run = 0; run < pool.size(); ++run) runs.push_back(estimates_of(run));
  std::vector<Estimate> list;
  for (const Estimates::Entry& entry : runs.front().entries()) {
    if (!std::all_of(runs.begin(), runs.end(),
                     [&](const Estimates& run) { return run.find(entry); }))
      continue;
    list.push_back({entry.quantity, entry.year, pool.distribution([&](std::size_t run) {
                      return runs[run].find(entry)->values;
                    })});
  }
  return list;
}

Estimate single_figure(const std::string& quantity, int year, double value) {
  return {quantity, year, distribution_of(Eigen::ArrayXd::Constant(1, value))};
}

/// M by sex, where it is the same at every age.
void add_natural_mortality(const Assessment& a, Estimates& estimates) {
  for (int sex = 0; sex < a.sex_count(); ++sex) {
    const auto M = a.M.values().middleRows(static_cast<Eigen::Index>(sex) * a.ages(), a.ages());
    if ((M.colwise().minCoeff() != M.colwise().maxCoeff()).any()) continue;
    estimates.add(a.sex_count() == 1 ? "M" : "M_" + a.sexes[sex],
                  a.M.across(a.draws, sex * a.ages()));
  }
}

/// The history of B. It is extended to the first projected year where that needs no projection.
Series biomass_history(Advisor& advisor) {
  const Assessment& a = advisor.assessment();
  Series series = a.history.B;
  if (series.index_of(a.year) || advisor.spawns_late()) return series;
  const int past = static_cast<int>(series.years.size());
  Eigen::ArrayXXd values(past + 1, a.draws);
  for (int i = 0; i < past; ++i) values.row(i) = series.values.across(a.draws, i);
  values.row(past) = advisor.projector().project(Strategy::constant_catch(0), a.year).B.col(0);
  series.years.push_back(a.year);
  series.values = DrawArray(values);
  return series;
}

/// Each once: the one asked for, or else the usual ones; then any that the framework adds.
std::vector<double> spawning_ratios(const Management& management, std::optional<double> asked) {
  std::vector<double> ratios{asked.value_or(management.spr_target.value_or(0.4))};
  const auto add = [&](double spr) {
    if (std::find(ratios.begin(), ratios.end(), spr) == ratios.end()) ratios.push_back(spr);
  };
  if (!asked) add(0.4);
  if (const Framework* framework = framework_of(management)) {
    for (const double spr : framework->spr_rates) add(spr);
  }
  return ratios;
}

/// Under their plain names stand those that thresholds use: as given, the source's, or Leeway's.
void add_msy(Advisor& advisor, Estimates& estimates) {
  const Assessment& a = advisor.assessment();
  const auto yield = [](const Msy& m) { return m.yield; };
  const auto on_bound = [](const Msy& m) { return m.rate.on_bound; };
  const bool is_sources = !a.source_Bmsy.empty(), has_yield = is_sources || a.has_curve();
  const bool F_is_given = advisor.given_point("Fmsy").has_value();
  if (has_yield) estimates.add("MSY", by_draw(advisor.msy(), yield));
  if (advisor.has_msy(Quantity::B))
    estimates.add("Bmsy", advisor.threshold_by_draw(Quantity::B, "Bmsy"));
  if (advisor.has_msy(Quantity::F)) {
    estimates.add("Fmsy", advisor.threshold_by_draw(Quantity::F, "Fmsy"));
    estimates.add("umsy", advisor.threshold_by_draw(Quantity::u, "umsy"));
  }
  if (has_yield && !F_is_given) estimates.add_bound_share("Fmsy", by_draw(advisor.msy(), on_bound));
  if (!a.has_curve()) return;
  if (is_sources) estimates.add("Leeway_MSY", by_draw(advisor.own_msy(), yield));
  if (is_sources || advisor.given_point("Bmsy")) {
    estimates.add("Leeway_Bmsy",
                  by_draw(advisor.own_msy(), [](const Msy& m) { return m.biomass; }));
  }
  if (is_sources || F_is_given) {
    estimates.add("Leeway_Fmsy", by_draw(advisor.own_msy(), [](const Msy& m) { return m.rate.F; }));
    estimates.add_bound_share("Leeway_Fmsy", by_draw(advisor.own_msy(), on_bound));
  }
}

void add_named_points(const Advisor& advisor, Estimates& estimates) {
  const Assessment& a = advisor.assessment();
  for (const std::string_view name : kPointNames) {
    const auto value = advisor.given_point(name);
    if (value && !name.ends_with("msy"))
      estimates.add(std::string(name), Eigen::ArrayXd::Constant(a.draws, *value));
  }
  if (!advisor.given_point("Fsq") && !a.status_quo_F.empty())
    estimates.add("Fsq", a.status_quo_F.across(a.draws));
}

Estimates reference_points_of(Advisor& advisor, std::optional<double> spr) {
  const Assessment& a = advisor.assessment();
  Estimates estimates;
  const auto add_if_given = [&](const char* name, const DrawArray& array) {
    if (!array.empty()) estimates.add(name, array.across(a.draws));
  };
  add_if_given("R0", a.R0);
  add_if_given("h", a.h);
  add_natural_mortality(a, estimates);
  add_if_given("sigma_R", a.sigma_R);
  add_if_given("rho_R", a.rho_R);
  if (advisor.has_B0()) estimates.add("B0", advisor.B0());
  add_msy(advisor, estimates);
  add_named_points(advisor, estimates);
  for (const double ratio : spawning_ratios(a.management, spr)) {
    estimates.add_rate("F" + show(100 * ratio) + "%", advisor.F_at_spr(ratio));
  }
  estimates.add_rate("F0.1", advisor.F01());
  // With no curve, a mean of recruits is a benchmark only where someone has chosen it as one.
  const bool has_B100 =
      a.has_curve() || !a.source_B100.empty() || !a.management.recruit_years.empty();
  for (const int percent : {100, 40, 35}) {
    if (!has_B100) break;
    estimates.add("B" + std::to_string(percent) + "%", advisor.B100() * (percent / 100.0));
  }
  for (int i = 0; a.fit && i < static_cast<int>(a.fit->traced.size()); ++i) {
    const std::string& name = a.fit->traced[i];
    if (estimates.find({name, {}, {}}) == nullptr)
      estimates.add(name, a.fit->traces.across(a.draws, i));
  }
  return estimates;
}

Estimates history_of(Advisor& advisor) {
  const Assessment& a = advisor.assessment();
  const History& history = a.history;
  const Series B = biomass_history(advisor);
  const auto of = [&](const Series& series) {
    return [&](int i) { return series.values.across(a.draws, i); };
  };
  Estimates estimates;
  estimates.add_years("B", B.years, of(B));
  if (advisor.has_B0()) {
    estimates.add_years("depletion", B.years,
                        [&](int i) -> Eigen::ArrayXd { return of(B)(i) / advisor.B0(); });
  }
  estimates.add_years("R", history.R.years, of(history.R));
  estimates.add_years("F", history.F.years, of(history.F));
  estimates.add_years("u", history.F.years,
                      [&](int i) { return advisor.harvest_rates(of(history.F)(i)); });
  estimates.add_years("catch", history.catches.years, of(history.catches));
  estimates.add_years("dynamic_B0", history.dynamic_B0.years, of(history.dynamic_B0));
  return estimates;
}

Estimates projection_of(Advisor& advisor, const Trajectories& futures, int last_year,
                        int settled_years) {
  const Assessment& a = advisor.assessment();
  std::vector<int> years;
  for (int year = a.year; year <= last_year; ++year) years.push_back(year);
  const auto of = [](const Eigen::ArrayXXd& values) {
    return [&](int t) -> Eigen::ArrayXd { return values.col(t); };
  };
  const auto rate_as = [&](double (*convert)(Removals, double)) {
    return [&, convert](int t) -> Eigen::ArrayXd {
      return futures.rate.col(t).unaryExpr(
          [&](double rate) { return convert(a.conventions.removals, rate); });
    };
  };
  Estimates estimates;
  estimates.add_years("B", years, of(futures.B));
  if (advisor.has_B0()) {
    estimates.add_years("depletion", years,
                        [&](int t) -> Eigen::ArrayXd { return futures.B.col(t) / advisor.B0(); });
  }
  estimates.add_years("R", years, of(futures.R));
  estimates.add_years("F", years, rate_as(as_fishing_mortality));
  estimates.add_years(
      "u", years,
      rate_as(is_harvest_rate(a.management.F_measure) ? as_fishing_mortality : as_harvest_rate));
  estimates.add_years("catch", years, of(futures.taken));
  estimates.add_years("shortfall", years, of(futures.fell_short));

  const CatchMeasures measures(futures, static_cast<int>(years.size()), settled_years);
  estimates.add("mean_catch", measures.mean_catch, last_year);
  estimates.add("catch_variability", measures.variability, last_year);
  estimates.add("closure", measures.closure, last_year);
  return estimates;
}

/// Only the seasonal path tells landings from discards.
void add_landings(Advisor& advisor, const Strategy& strategy, int last_year, Estimates& estimates) {
  const Assessment& a = advisor.assessment();
  const auto [landings, discards] = catch_parts(advisor, strategy, last_year);
  for (int t = 0; t < landings.cols(); ++t) estimates.add("landings", landings.col(t), a.year + t);
  for (int t = 0; t < discards.cols(); ++t) estimates.add("discards", discards.col(t), a.year + t);
}

std::optional<double> median_by_name(const std::map<std::string, Eigen::ArrayXd>& known,
                                     std::string name) {
  const bool is_exp = name.starts_with("exp(") && name.ends_with(")");
  if (is_exp) name = name.substr(4, name.size() - 5);
  Eigen::ArrayXd values;
  for (std::size_t first = 0, end = 0; first <= name.size(); first = end + 1) {
    end = known.contains(name) ? name.size() : std::min(name.find('/', first), name.size());
    const auto found = known.find(name.substr(first, end - first));
    if (found == known.end() || (first > 0 && found->second.size() != values.size()))
      return std::nullopt;
    values = first == 0 ? found->second : values / found->second;
  }
  if (is_exp) values = values.exp();
  return values.allFinite() ? std::optional(distribution_of(values).median()) : std::nullopt;
}

}  // namespace

NamedEstimates::NamedEstimates(Advisor& advisor) {
  const auto single = [](double value) { return Eigen::ArrayXd::Constant(1, value); };
  if (const auto& fit = advisor.assessment().fit) {
    modes_["objective"] = single(fit->convergence.objective);
    for (const ObjectiveTerm& term : fit->terms) modes_[term.name] = single(term.value);
    for (const FittedQuantity& quantity : fit->quantities) {
      modes_[quantity.name] = single(quantity.mode);
      draws_[quantity.name] = single(std::isnan(quantity.q50) ? quantity.mode : quantity.q50);
    }
  }
  for (const OfficialFigure& figure : advisor.assessment().management.official) {
    modes_[figure.name + std::to_string(figure.year)] = single(figure.tonnes);
  }
  for (const Estimates& estimates :
       {reference_points_of(advisor, std::nullopt), history_of(advisor)}) {
    for (const Estimates::Entry& entry : estimates.entries()) {
      draws_[entry.quantity + (entry.year ? std::to_string(*entry.year) : "")] = entry.values;
    }
  }
}

std::optional<double> NamedEstimates::median(const std::string& name) const {
  return median_by_name(draws_, name);
}

std::optional<double> NamedEstimates::mode(const std::string& name) const {
  return median_by_name(modes_, name);
}

std::vector<Estimate> summarise_reference_points(const Pool& pool, std::optional<double> spr) {
  std::vector<Estimate> estimates =
      summarise(pool, [&](std::size_t run) { return reference_points_of(pool.advisor(run), spr); });
  if (pool.size() > 1) return estimates;
  const Management& management = pool.advisor().assessment().management;
  for (const auto& [figure, is_computed] : named_catches(pool, management.settled_catches)) {
    estimates.push_back(single_figure(figure.name, figure.year, figure.tonnes));
  }
  return estimates;
}

std::vector<Estimate> summarise_history(const Pool& pool) {
  return summarise(pool, [&](std::size_t run) { return history_of(pool.advisor(run)); });
}

std::vector<Estimate> summarise_projection(const Pool& pool, const Plan& plan, int last_year) {
  const std::vector<Trajectories> futures = project(pool, plan, last_year);
  if (last_year < pool.plan_year()) {
    throw InputError(
        say("refuse.endsBeforePlan", {{"year", last_year}, {"from", pool.plan_year()}}));
  }
  std::vector<Estimate> estimates = summarise(pool, [&](std::size_t run) {
    Advisor& advisor = pool.advisor(run);
    Estimates own = projection_of(advisor, futures[run], last_year, pool.terms().settled_years());
    if (!advisor.assessment().landed_weight.empty())
      add_landings(advisor, strategy_for(advisor, plan, pool.terms().settled), last_year, own);
    return own;
  });
  const auto add_single = [&](const char* quantity, int year, double value) {
    estimates.push_back(single_figure(quantity, year, value));
  };
  const ZoneLines lines(pool);
  std::vector<Zones> zones;
  for (int t = 0; !lines.empty() && pool.year() + t <= last_year; ++t) {
    zones.push_back(
        lines.zones(pool.year() + t, [&](std::size_t run) { return futures[run].B.col(t); }));
  }
  for (const Zones& year : zones) add_single("p_critical", year.year, year.critical);
  for (const Zones& year : zones) add_single("p_cautious", year.year, year.cautious);
  for (const Zones& year : zones) add_single("p_healthy", year.year, year.healthy);
  if (const auto years = years_to_rebuild(zones)) add_single("years_to_rebuild", last_year, *years);
  return estimates;
}

}  // namespace leeway
