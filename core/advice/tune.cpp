#include "advice/tune.hpp"

#include <algorithm>

#include "advice/rule_trials.hpp"
#include "assessment/validate.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

constexpr int kScreenedDraws = 200;
constexpr std::size_t kFinalists = 3;
constexpr std::size_t kFrontierPoints = 10;
// Rates are counted in doublings from the starting one.
constexpr double kLightest = -7, kHeaviest = 3;

/// A threshold times a factor, to three significant digits, so that the rule which is reported is
/// the very one that was projected.
std::string times(Quantity quantity, const std::string& text, double factor) {
  if (factor == 1) return text;
  const Threshold threshold = parse_threshold(quantity, text);
  const double multiple = parse_number(show(threshold.multiple * factor, 3)).value_or(0);
  if (multiple == 0 || threshold.reference == Threshold::Reference::absolute)
    return show(multiple, 15);
  return (multiple == 1 ? "" : show(multiple)) + text.substr(text.find_first_of("BbFf"));
}

/// Control points, and the best rate found for them so far.
struct Ramp {
  RuleSettings rule;  ///< with the starting rate
  double upper = 1;   ///< as a multiple of the search's scale
  double lower = 0;   ///< as a share of the upper
  double doublings = 0;

  RuleSettings at(double rate) const {
    RuleSettings scaled = rule;
    scaled.rate = times(Quantity::F, rule.rate, std::exp2(std::clamp(rate, kLightest, kHeaviest)));
    return scaled;
  }
  RuleSettings best() const { return at(doublings); }
};

bool is_better(const RuleTrials& trials, const RuleTrial& a, const RuleTrial& b) {
  if (a.qualifies && b.qualifies) return a.mean_catch > b.mean_catch;
  return trials.violation(a) < trials.violation(b);
}

/// Moves the rate by `step` while that helps, and halves the step when it does not. Against a limit
/// this is a bisection, and it also finds a peak of catch that lies within the limits.
void climb(RuleTrials& trials, Ramp& ramp, double step, double finest) {
  const auto move = [&](double by) {
    ramp.doublings = std::clamp(ramp.doublings + by, kLightest, kHeaviest);
  };
  while (step >= finest) {
    const RuleTrial& here = trials.of(ramp.best());
    const auto beside = [&](double by) -> const RuleTrial& {
      return trials.of(ramp.at(ramp.doublings + by));
    };
    if (!here.qualifies) {
      // A risk that is certain, or that stands still, gives no hint but to fish less.
      if (ramp.doublings == kLightest || is_better(trials, here, beside(-step))) return;
      move(-step);
      if (!trials.of(ramp.best()).qualifies) step = std::min(2 * step, 1.0);
    } else if (is_better(trials, beside(step), here)) {
      move(step);
    } else if (beside(step).mean_catch <= here.mean_catch &&
               is_better(trials, beside(-step), here)) {
      move(-step);
    } else {
      step /= 2;
    }
  }
}

class RuleSearch {
 public:
  RuleSearch(const Pool& pool, const TuneRequest& request)
      : start_(with_defaults(request.rule, pool.advisor().assessment())),
        scale_(start_.upper),
        sample_(pool, request, kScreenedDraws),
        whole_(pool, request, kMaxDraws) {
    // A rule with no ramp gives no scale, so the stock as it stands does.
    if (parse_threshold(Quantity::B, scale_).multiple == 0) {
      const Trajectories first =
          pool.advisor().projector().project(Strategy::constant_catch(0), pool.year());
      scale_ = times(Quantity::B, "1", distribution_of(first.B.col(0)).median());
    }
    screen({start_});
  }

  void screen_control_points() {
    add(0, 0);
    for (const double upper : {0.5, 1.0, 1.5, 2.0}) {
      for (const double lower : {0.0, 0.4, 0.8}) add(upper, lower);
    }
    const auto first = std::find_if(ramps_.begin(), ramps_.end(), [&](const Ramp& ramp) {
      return ramp.rule.lower != start_.lower || ramp.rule.upper != start_.upper;
    });
    const double upper = first->upper, lower = first->lower;
    for (const double nudge : {-1, 1}) {
      add(std::max(upper + 0.25 * nudge, 0.0), lower);
      add(upper, std::max(lower + 0.2 * nudge, 0.0));
    }
  }

  Tuning finish() {
    for (std::size_t i = 0; i < std::min(kFinalists, ramps_.size()); ++i) {
      if (i == 0 || sample_.of(ramps_[i].best()).qualifies)
        climb(whole_, ramps_[i], 1.0 / 8, 1.0 / 128);
    }
    trace_frontier();
    Tuning tuning{whole_.of(start_), std::nullopt, {}};
    tuning.trials = whole_.all();
    for (const RuleTrial& trial : tuning.trials) {
      if (trial.qualifies) tuning.best = trial;
    }
    return tuning;
  }

 private:
  void add(double upper, double lower) {
    Ramp ramp{start_, upper, lower, ramps_.front().doublings};
    ramp.rule.upper = times(Quantity::B, scale_, upper);
    ramp.rule.lower = times(Quantity::B, scale_, upper * lower);
    const auto is_same = [&](const Ramp& other) {
      return other.rule.lower == ramp.rule.lower && other.rule.upper == ramp.rule.upper;
    };
    if (std::none_of(ramps_.begin(), ramps_.end(), is_same)) screen(std::move(ramp));
  }

  /// Finds the ramp's rate on the sample, and keeps the ramps in order from the best.
  void screen(Ramp ramp) {
    climb(sample_, ramp, 0.5, 1.0 / 32);
    // These show what more risk would give, and what less would cost.
    for (const double by : {-1.0, -0.5, 0.5, 1.0}) sample_.of(ramp.at(ramp.doublings + by));
    const auto place = std::find_if(ramps_.begin(), ramps_.end(), [&](const Ramp& other) {
      return is_better(sample_, sample_.of(ramp.best()), sample_.of(other.best()));
    });
    ramps_.insert(place, std::move(ramp));
  }

  /// Projects, in every draw, rules spaced along the sample's frontier and a few around the best.
  void trace_frontier() {
    std::vector<RuleTrial> frontier = sample_.all();
    std::erase_if(frontier, [](const RuleTrial& trial) { return !trial.on_frontier; });
    const std::size_t count = std::min(kFrontierPoints, frontier.size());
    for (std::size_t i = 0; i < count; ++i)
      whole_.of(frontier[i * (frontier.size() - 1) / std::max<std::size_t>(count - 1, 1)].rule);
    const Ramp& best = ramps_.front();
    for (const double by : {-1.0, 1.0}) whole_.of(best.at(best.doublings + by));
  }

  RuleSettings start_;
  std::string scale_;  ///< the threshold of which other control points are multiples
  RuleTrials sample_, whole_;
  std::vector<Ramp> ramps_;
};

void validate(const TuneRequest& request, const Pool& pool) {
  validate(request.limits);
  pool.advisor().projector().years_through(request.last_year);
  if (request.last_year < pool.plan_year()) {
    throw InputError(
        say("refuse.endsBeforePlan", {{"year", request.last_year}, {"from", pool.plan_year()}}));
  }
  for (const RiskLimit& limit : request.limits) {
    const int last = last_year_affected(pool.advisor(), limit.column.metric, request.last_year);
    if (limit.column.year <= last) continue;
    throw InputError(say("refuse.limitTooLate", {{"year", limit.column.year}, {"last", last}}));
  }
  if (const double most = request.max_variability.value_or(0); !(most >= 0 && most <= 2))
    throw InputError(say("refuse.variability", {{"share", most}}));
  const std::string rate = with_defaults(request.rule, pool.advisor().assessment()).rate;
  if (parse_threshold(Quantity::F, rate).multiple == 0)
    throw InputError(say("refuse.tuneFromZero"));
}

}  // namespace

Tuning tune(const Pool& pool, const TuneRequest& request) {
  validate(request, pool);
  RuleSearch search(pool, request);
  if (!request.keep_points) search.screen_control_points();
  return search.finish();
}

}  // namespace leeway
