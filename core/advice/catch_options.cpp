#include "advice/catch_options.hpp"

#include "advice/plan.hpp"
#include "assessment/measure_of_F.hpp"
#include "support/root.hpp"

namespace leeway {
namespace {

class OptionTable {
 public:
  explicit OptionTable(const Pool& pool)
      : pool_(pool),
        stock_(pool.advisor().assessment()),
        t_(pool.terms().settled_years()),
        highest_F_(is_harvest_rate(stock_.management.F_measure) ? 0.95 : stock_.conventions.max_F) {
    const auto varies = [](const Pool::Member& member) {
      const Assessment& run = member.advisor->assessment();
      return run.draws > 1 && !run.status_quo_F.empty() && !run.management.points.contains("Fsq");
    };
    if (!std::all_of(pool.members().begin(), pool.members().end(), varies)) return;
    status_quo_ = pool.distribution([&](std::size_t run) {
                        const Assessment& a = pool.advisor(run).assessment();
                        return a.status_quo_F.across(a.draws);
                      })
                      .median();
  }

  bool F_is_median() const { return status_quo_ > 0; }

  std::optional<double> point(const std::string& name) const {
    const auto found = stock_.management.points.find(name);
    return found == stock_.management.points.end() ? std::nullopt : std::optional(found->second);
  }

  /// By year, through that of the advice.
  std::vector<OptionOutcome> outcomes(const Step& step) const {
    const Plan plan = plan_of(step);
    const std::vector<Trajectories> futures = project(pool_, plan, pool_.plan_year() + 1);
    std::vector<Eigen::ArrayXXd> landed, discarded;
    for (std::size_t run = 0; run < pool_.size(); ++run) {
      CatchParts parts = parts_of_catch(run, plan, futures[run]);
      landed.push_back(std::move(parts.landings));
      discarded.push_back(std::move(parts.discards));
    }
    std::vector<OptionOutcome> years;
    for (int t = 0; t <= t_; ++t) {
      const auto median = [&](const std::vector<Eigen::ArrayXXd>& by_run) {
        return pool_.distribution([&](std::size_t run) { return by_run[run].col(t); }).median();
      };
      const double taken = median_of(futures, &Trajectories::taken, t);
      const double rate = median_of(futures, &Trajectories::rate, t);
      years.push_back({taken, median(landed), median(discarded),
                       as_fishing_mortality(stock_.conventions.removals, rate),
                       median_of(futures, &Trajectories::B, t),
                       median_of(futures, &Trajectories::B, t + 1), std::nullopt, std::nullopt});
    }
    if (const double tac = stock_.management.current_tac.value_or(0); tac > 0)
      years.back().tac_change = years.back().catches / tac - 1;
    if (const auto limit = point("Blim"); limit && has_uncertainty()) {
      years.back().risk = pool_.mean([&](std::size_t run) {
        return (futures[run].B.col(t_ + 1) < *limit).cast<double>().mean();
      });
    }
    return years;
  }

  /// The F at which `gap(F, B, next B)`, which falls as F rises, is zero. B is the median.
  template <class Gap>
  std::optional<Step> F_where(Gap gap) const {
    const auto at = [&](double F) {
      const auto futures = project(pool_, plan_of(Step::at_F(F)), pool_.plan_year() + 1);
      return gap(F, median_of(futures, &Trajectories::B, t_),
                 median_of(futures, &Trajectories::B, t_ + 1));
    };
    const Sample low{0, at(0)}, high{highest_F_, at(highest_F_)};
    if (low.value < 0 || high.value > 0) return std::nullopt;
    return Step::at_F(low.value == 0 ? 0 : find_root(at, low, high, 1e-10));
  }

  /// F = rate min(1, B / Btrigger), worked out once from the advice year's median B, and not draw
  /// by draw. Where fishing precedes spawning, B is what that F leaves.
  std::optional<Step> msy_approach(double rate, double trigger) const {
    return F_where(
        [&](double F, double B, double) { return rate * (B < trigger ? B / trigger : 1) - F; });
  }

  bool has_status_quo() const {
    return point("Fsq") || !stock_.status_quo_F.empty() || !stock_.history.F.years.empty();
  }

 private:
  Plan plan_of(const Step& step) const {
    const std::optional<double> F = point(step.F) ? point(step.F) : parse_number(step.F);
    if (!F_is_median() || F.value_or(0) == 0) return Plan(std::vector{step});
    return Plan(std::vector{Step::at_F(show(*F / status_quo_, 15) + "Fsq")});
  }

  double median_of(const std::vector<Trajectories>& futures, Eigen::ArrayXXd Trajectories::*values,
                   int t) const {
    return pool_.distribution([&](std::size_t run) { return (futures[run].*values).col(t); })
        .median();
  }

  CatchParts parts_of_catch(std::size_t run, const Plan& plan, const Trajectories& futures) const {
    Advisor& advisor = pool_.advisor(run);
    if (advisor.assessment().landed_weight.empty()) return {futures.taken, 0 * futures.taken};
    return catch_parts(advisor, strategy_for(advisor, plan, pool_.terms().settled),
                       pool_.plan_year());
  }

  bool has_uncertainty() const {
    return std::any_of(pool_.members().begin(), pool_.members().end(), [](const Pool::Member& m) {
      return m.advisor->assessment().uncertainty_kind() != Uncertainty::Kind::none;
    });
  }

  const Pool& pool_;
  const Assessment& stock_;
  int t_;  ///< the advice year, counted from the assessment's
  double highest_F_;
  double status_quo_ = 0;  ///< its median, if each draw has its own
};

Message basis_of(const Step& step) {
  if (step.is_catch()) return say("options.catch", {{"tonnes", step.tonnes}});
  const auto number = parse_number(step.F);
  return number ? say("options.F", {{"F", *number}}) : say("options.F", {{"F", step.F}});
}

}  // namespace

CatchOptions catch_options(const Pool& pool, const std::vector<Step>& further) {
  const OptionTable table(pool);
  const int year = pool.plan_year();
  CatchOptions result;
  result.F_is_median = table.F_is_median();
  const auto add = [&](std::string id, const Message& basis, const std::optional<Step>& step) {
    result.options.push_back(
        {std::move(id), basis, step ? std::optional(table.outcomes(*step).back()) : std::nullopt});
  };
  const auto add_F = [&](const std::string& name) {
    if (const auto F = table.point(name)) add(name, basis_of(Step::at_F(name)), Step::at_F(*F));
  };

  if (const auto rate = table.point("Fmsy"), trigger = table.point("Btrigger"); rate && trigger) {
    add("msy_approach", say("options.msy"), table.msy_approach(*rate, *trigger));
    const auto& outcome = result.options.back().outcome;
    result.stays_below_limit = outcome && outcome->next_B < table.point("Blim").value_or(0);
  }
  for (const char* name : {"Fmsy", "Fmsy_lower", "Fmsy_upper", "Fmgt"}) add_F(name);
  add("zero", basis_of(Step::at_F(0)), Step::at_F(0));
  for (const char* name : {"Fpa", "Flim"}) add_F(name);
  for (const char* name : {"Blim", "Bpa", "Btrigger"}) {
    if (const auto tonnes = table.point(name)) {
      add(name, say("options.reach", {{"year", year + 1}, {"point", name}}),
          table.F_where([&](double, double, double next_B) { return next_B - *tonnes; }));
    }
  }
  add("stable", say("options.stable", {{"next", year + 1}, {"year", year}}),
      table.F_where([](double, double B, double next_B) { return next_B - B; }));
  if (table.has_status_quo()) add("Fsq", say("options.statusQuo"), Step::at_F("Fsq"));
  if (const double tac = pool.advisor().assessment().management.current_tac.value_or(0); tac > 0) {
    add("tac", say("options.rollover"), tac);
    add("tac_lower", say("options.lower", {{"share", 0.2}}), 0.8 * tac);
    add("tac_higher", say("options.higher", {{"share", 0.25}}), 1.25 * tac);
  }
  for (const Step& step : further) add("given", basis_of(step), step);

  result.settled = table.outcomes(0);
  result.settled.pop_back();
  for (const char* name : {"Blim", "Bpa", "Btrigger", "Fmsy"}) {
    if (!table.point(name)) result.missing.emplace_back(name);
  }
  return result;
}

}  // namespace leeway
