#include "advice/scenarios.hpp"

#include <algorithm>

#include "advice/plan.hpp"

namespace leeway {
namespace {

constexpr int kScenarios = 7;
constexpr int kYearsAhead = 12;

/// The mean over the five years before the last, which is usually incomplete.
Eigen::ArrayXd average_F(const Assessment& a, const ScenarioSettings& settings) {
  if (!std::isnan(settings.average_F)) return Eigen::ArrayXd::Constant(a.draws, settings.average_F);
  Eigen::ArrayXd sum = Eigen::ArrayXd::Zero(a.draws);
  for (int year = a.year - 6; year < a.year - 1; ++year) {
    const auto index = a.history.F.index_of(year);
    if (!index) return {};
    sum += a.history.F.values.across(a.draws, *index);
  }
  return sum / 5;
}

/// Nothing for scenario 3 of a stock with no history of F.
std::optional<Strategy> strategy_of(int scenario, Advisor& advisor) {
  const Assessment& a = advisor.assessment();
  const ScenarioSettings settings = a.council ? a.council->settings : ScenarioSettings();
  const Eigen::ArrayXd B40 = 0.4 * advisor.B100();
  const auto F_at = [&](double spr) {
    return by_draw(advisor.F_at_spr(spr), [](const ReferenceF& rate) { return rate.summed; });
  };
  const auto by_rule = [&](const Eigen::ArrayXd& F) {
    HarvestRule rule{RuleShape::tier3, 0.05 * B40, B40, F, {}};
    rule.on_measure = false;
    return Strategy::by_rule(rule);
  };
  // A closure to protect sea lions' prey cuts the ABC, and not the OFL.
  const auto by_abc_rule = [&](double fraction) {
    Strategy strategy = by_rule(F_at(settings.spr_abc) * fraction);
    strategy.rule.closed_below = closure_by_draw(advisor, RuleShape::tier3);
    return strategy;
  };
  Strategy strategy = Strategy::constant_catch(0);
  if (scenario <= 2) {
    strategy = by_abc_rule(scenario == 2 ? settings.author_fraction : 1);
  } else if (scenario == 3) {
    const Eigen::ArrayXd F = average_F(a, settings);
    if (F.size() == 0) return std::nullopt;
    strategy = at_rate_by_draw({F, true});
  } else if (scenario == 4) {
    strategy = at_rate_by_draw({F_at(settings.spr_low), false});
  } else if (scenario >= 6) {
    strategy = by_rule(F_at(settings.spr_ofl));
    strategy.opening.resize(scenario == 7 ? 2 : 0, by_abc_rule(1));
    return strategy;
  }
  for (const double tonnes : settings.fixed_catches) {
    strategy.opening.push_back(Strategy::constant_catch(tonnes));
  }
  return strategy;
}

/// Scenario 6 tests for overfished, and 7 for approaching it, in the years of the Bering Sea rock
/// sole report of 2024.
Scenarios with_status(std::vector<ScenarioRow> rows, double B35, int year) {
  int last_year = year;
  for (const ScenarioRow& row : rows) last_year = std::max(last_year, row.year);
  const auto test = [&](int scenario, int soon, int later) {
    const auto B = [&](int when) {
      const auto row = std::find_if(rows.begin(), rows.end(), [&](const ScenarioRow& each) {
        return each.scenario == scenario && each.quantity == "B" && each.year == when;
      });
      return row == rows.end() ? 0 : row->mean;
    };
    StatusTest status{year, std::min(year + soon, last_year), std::min(year + later, last_year)};
    status.fails = !(B(status.soon) > B35 || (B(year) > B35 / 2 && B(status.later) > B35));
    return status;
  };
  const StatusTest overfished = test(6, 0, 9), approaching = test(7, 1, 11);
  return {std::move(rows), B35, overfished, approaching};
}

}  // namespace

Scenarios project_scenarios(const Pool& pool) {
  std::vector<ScenarioRow> rows;
  for (int scenario = 1; scenario <= kScenarios; ++scenario) {
    std::vector<Trajectories> futures;
    for (const auto& [advisor, weight] : pool.members()) {
      const std::optional<Strategy> strategy = strategy_of(scenario, *advisor);
      if (!strategy) break;
      Trajectories& own =
          futures.emplace_back(advisor->projector().project(*strategy, pool.year() + kYearsAhead));
      const Removals removals = advisor->assessment().conventions.removals;
      for (double& rate : own.rate.reshaped()) rate = as_fishing_mortality(removals, rate);
    }
    if (futures.size() < pool.size()) continue;
    for (const auto& quantity : {std::pair{"B", &Trajectories::B},
                                 {"catch", &Trajectories::taken},
                                 {"F", &Trajectories::rate}}) {
      for (int t = 0; t <= kYearsAhead; ++t) {
        const Distribution spread = pool.distribution([&](std::size_t run) -> Eigen::ArrayXd {
          return (futures[run].*quantity.second).col(t);
        });
        rows.push_back({scenario, quantity.first, pool.year() + t, spread.mean, spread.quantiles[1],
                        spread.median(), spread.quantiles[5]});
      }
    }
  }
  const double B35 = pool.mean([&](std::size_t run) {
    const Assessment& a = pool.advisor(run).assessment();
    return (a.council ? a.council->settings : ScenarioSettings()).spr_ofl *
           pool.advisor(run).B100().mean();
  });
  return with_status(std::move(rows), B35, pool.year());
}

Scenarios official_scenarios(const Assessment& assessment) {
  const CouncilAdvice& advice = assessment.council.value();
  return with_status(advice.scenarios, advice.settings.spr_ofl * advice.B100, assessment.year);
}

}  // namespace leeway
