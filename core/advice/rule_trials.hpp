#pragma once

#include <map>

#include "advice/performance.hpp"
#include "advice/tune.hpp"

namespace leeway {

/// The last year in which catches through `last_year` bear on the metric.
int last_year_affected(const Advisor& advisor, const Metric& metric, int last_year);

/// Projects the rules of a search, each once, over all the draws or an even sample of them.
class RuleTrials {
 public:
  /// Both must outlive it. Each run gives at most about `most_draws`.
  RuleTrials(const Pool& pool, const TuneRequest& request, int most_draws);

  /// The rule must have its rate and control points spelt out.
  const RuleTrial& of(const RuleSettings& rule);

  /// How far its chance is on the wrong side of a limit; 0 or less if it is within.
  double excess(const RuleTrial& trial, std::size_t limit) const;
  /// The sum of what is over, for variability and for the limits from `first_limit` on.
  double violation(const RuleTrial& trial, std::size_t first_limit = 0) const;

  /// All so far, by rising catch, with their frontier marked.
  std::vector<RuleTrial> all() const;

 private:
  struct Run {
    std::vector<std::vector<Event>> events;  ///< by limit and year
    int stride;                              ///< between the blocks that are projected
    int draws;                               ///< in those blocks
  };
  struct Outcome {
    CatchMeasures measures;
    std::vector<Eigen::ArrayXd> chances;  ///< by limit and year
  };

  Outcome project_run(std::size_t run, const RuleSettings& rule) const;

  const Pool& pool_;
  const TuneRequest& request_;
  std::vector<Run> runs_;
  int last_year_;
  std::map<std::array<std::string, 3>, RuleTrial> tried_;  ///< by lower, upper and rate
};

}  // namespace leeway
