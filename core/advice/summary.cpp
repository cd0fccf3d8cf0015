#include "advice/summary.hpp"

#include <algorithm>

#include "support/strings.hpp"

namespace leeway {
namespace {

class Estimates {
 public:
  void add(const std::string& quantity, const Eigen::ArrayXd& values,
           std::optional<int> year = std::nullopt) {
    list_.push_back({quantity, year, distribution_of(values)});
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

  std::vector<Estimate> take() { return std::move(list_); }

 private:
  std::vector<Estimate> list_;
};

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

}  // namespace

std::vector<Estimate> summarise_reference_points(Advisor& advisor, double spr) {
  const Assessment& a = advisor.assessment();
  Estimates estimates;
  estimates.add("R0", a.R0.across(a.draws));
  if (!a.h.empty()) estimates.add("h", a.h.across(a.draws));
  add_natural_mortality(a, estimates);
  estimates.add("sigma_R", a.sigma_R.across(a.draws));
  if (!a.rho_R.empty()) estimates.add("rho_R", a.rho_R.across(a.draws));

  const std::vector<Msy>& msy = advisor.msy();
  const Eigen::ArrayXd Fmsy = by_draw(msy, [](const Msy& m) { return m.rate.F; });
  estimates.add("B0", advisor.B0());
  estimates.add("MSY", by_draw(msy, [](const Msy& m) { return m.yield; }));
  estimates.add("Bmsy", by_draw(msy, [](const Msy& m) { return m.biomass; }));
  estimates.add("Fmsy", Fmsy);
  estimates.add("umsy", harvest_rates(Fmsy));
  estimates.add_bound_share("Fmsy", by_draw(msy, [](const Msy& m) { return m.rate.on_bound; }));
  estimates.add_rate("F" + show(100 * spr) + "%", advisor.F_at_spr(spr));
  estimates.add_rate("F0.1", advisor.F01());
  return estimates.take();
}

std::vector<Estimate> summarise_history(Advisor& advisor) {
  const Assessment& a = advisor.assessment();
  const History& history = a.history;
  const Series B = biomass_history(advisor);
  const auto of = [&](const Series& series) {
    return [&](int i) { return series.values.across(a.draws, i); };
  };
  Estimates estimates;
  estimates.add_years("B", B.years, of(B));
  estimates.add_years("depletion", B.years,
                      [&](int i) -> Eigen::ArrayXd { return of(B)(i) / advisor.B0(); });
  estimates.add_years("R", history.R.years, of(history.R));
  estimates.add_years("F", history.F.years, of(history.F));
  estimates.add_years("u", history.F.years, [&](int i) { return harvest_rates(of(history.F)(i)); });
  estimates.add_years("catch", history.catches.years, of(history.catches));
  return estimates.take();
}

std::vector<Estimate> summarise_projection(Advisor& advisor, const Strategy& strategy,
                                           int last_year) {
  const Assessment& a = advisor.assessment();
  const Trajectories futures = advisor.projector().project(strategy, last_year);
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
  estimates.add_years("depletion", years,
                      [&](int t) -> Eigen::ArrayXd { return futures.B.col(t) / advisor.B0(); });
  estimates.add_years("R", years, of(futures.R));
  estimates.add_years("F", years, rate_as(as_fishing_mortality));
  estimates.add_years("u", years, rate_as(as_harvest_rate));
  estimates.add_years("catch", years, of(futures.taken));
  estimates.add_years("shortfall", years, of(futures.fell_short));
  return estimates.take();
}

}  // namespace leeway
