#include "advice/rule_trials.hpp"

#include <algorithm>

namespace leeway {

int last_year_affected(const Advisor& advisor, const Metric& metric, int last_year) {
  if (metric.quantity != Quantity::B || advisor.spawns_late()) return last_year;
  return std::min(last_year + 1, advisor.assessment().year + kMaxHorizon);
}

RuleTrials::RuleTrials(const Pool& pool, const TuneRequest& request, int most_draws)
    : pool_(pool), request_(request), last_year_(request.last_year) {
  for (const auto& [advisor, weight] : pool.members()) {
    const int draws = advisor->assessment().draws;
    Run& run = runs_.emplace_back(Run{{}, std::max(draws / most_draws, 1), 0});
    for (int first = 0; first < draws; first += run.stride * kLanes)
      run.draws += std::min(kLanes, draws - first);
    for (const RiskLimit& limit : request.limits) {
      std::vector<Event>& events = run.events.emplace_back();
      const Metric& metric = limit.column.metric;
      const int last = last_year_affected(pool.advisor(), metric, request.last_year);
      // What happens in any year is likeliest by the last.
      const int first = metric.any_year && is_risk(metric) ? last : limit.column.year;
      for (int year = first; year <= last; ++year) {
        events.emplace_back(*advisor, Column{metric, year}, pool.terms().settled_years());
        last_year_ = std::max(last_year_, events.back().last_year());
      }
    }
  }
}

RuleTrials::Outcome RuleTrials::project_run(std::size_t index, const RuleSettings& rule) const {
  const Run& run = runs_[index];
  Advisor& advisor = pool_.advisor(index);
  const int years = advisor.projector().years_through(request_.last_year);
  Trajectories sample(run.draws, years);
  std::vector<Eigen::ArrayXd> counts;
  counts.reserve(run.events.size());
  for (const auto& events : run.events)
    counts.emplace_back(Eigen::ArrayXd::Zero(std::ssize(events)));
  const auto record = [&](const Futures& futures) {
    sample.add({0, futures.first_draw / run.stride, futures.draws, futures.years});
    for (std::size_t limit = 0; limit < counts.size(); ++limit) {
      for (int year = 0; year < counts[limit].size(); ++year) {
        for (int lane = 0; lane < futures.draws; ++lane)
          counts[limit][year] += run.events[limit][year].happens(futures, lane) ? 1 : 0;
      }
    }
  };
  const Strategy strategy = strategy_for(advisor, Plan(rule), pool_.terms().settled);
  Needs needs{.F = false};
  for (const auto& events : run.events) {
    for (const Event& event : events) event.add_to(needs, years);
  }
  advisor.projector().project({&strategy, 1}, last_year_, record, needs,
                              [&](int first, int) { return first / kLanes % run.stride == 0; });
  for (Eigen::ArrayXd& count : counts) count /= run.draws;
  return {CatchMeasures(sample, years, pool_.terms().settled_years()), std::move(counts)};
}

const RuleTrial& RuleTrials::of(const RuleSettings& rule) {
  const std::array key{rule.lower, rule.upper, rule.rate};
  if (const auto known = tried_.find(key); known != tried_.end()) return known->second;
  std::vector<Outcome> outcomes;
  outcomes.reserve(runs_.size());
  for (std::size_t run = 0; run < runs_.size(); ++run) outcomes.push_back(project_run(run, rule));
  const auto mean = [&](Eigen::ArrayXd CatchMeasures::*measure) {
    return pool_.mean([&](std::size_t run) { return (outcomes[run].measures.*measure).mean(); });
  };
  RuleTrial trial{rule, mean(&CatchMeasures::mean_catch), mean(&CatchMeasures::variability),
                  mean(&CatchMeasures::closure)};
  for (std::size_t limit = 0; limit < request_.limits.size(); ++limit) {
    Eigen::ArrayXd by_year = outcomes.front().chances[limit];
    for (int year = 0; year < by_year.size(); ++year)
      by_year[year] =
          pool_.mean([&](std::size_t run) { return outcomes[run].chances[limit][year]; });
    const bool is_bad = is_risk(request_.limits[limit].column.metric);
    trial.chances.push_back(is_bad ? by_year.maxCoeff() : by_year.minCoeff());
  }
  trial.qualifies = violation(trial) == 0;
  return tried_[key] = std::move(trial);
}

double RuleTrials::excess(const RuleTrial& trial, std::size_t limit) const {
  return request_.limits[limit].excess(trial.chances[limit]);
}

double RuleTrials::violation(const RuleTrial& trial, std::size_t first_limit) const {
  double sum =
      std::max(trial.variability - request_.max_variability.value_or(trial.variability), 0.0);
  for (std::size_t limit = first_limit; limit < trial.chances.size(); ++limit)
    sum += std::max(excess(trial, limit), 0.0);
  return sum;
}

std::vector<RuleTrial> RuleTrials::all() const {
  std::multimap<std::pair<double, double>, const RuleTrial*> by_catch;
  for (const auto& [key, trial] : tried_)
    by_catch.emplace(std::pair{trial.mean_catch, -excess(trial, 0)}, &trial);
  std::vector<RuleTrial> trials;
  trials.reserve(by_catch.size());
  for (const auto& [order, trial] : by_catch) trials.push_back(*trial);
  double least_risk = 2;
  for (auto trial = trials.rbegin(); trial != trials.rend(); ++trial) {
    trial->on_frontier = violation(*trial, 1) == 0 && excess(*trial, 0) < least_risk;
    if (trial->on_frontier) least_risk = excess(*trial, 0);
  }
  return trials;
}

}  // namespace leeway
