#include "advice/solve.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

constexpr double kAllTheFish = 1e15;    // tonnes
constexpr double kBeyondAnyCap = 1000;  // F

bool can_overcompensate(const Assessment& a) {
  return a.conventions.recruitment == RecruitmentCurve::ricker ||
         std::any_of(a.recruit_sources.begin(), a.recruit_sources.end(), [](const auto& source) {
           return source.response == RecruitSource::Response::ricker;
         });
}

/// Which limits' metrics hold in which draws, at one catch or F.
struct Trial {
  double level = 0;
  std::vector<Eigen::Array<bool, Eigen::Dynamic, Eigen::Dynamic>>
      happened;  ///< by run: draw, limit
};

class Solver {
 public:
  Solver(const Pool& pool, std::span<const RiskLimit> limits, SolveFor by)
      : pool_(pool), limits_(limits), by_(by), events_(pool.size()), last_year_(pool.year()) {
    for (std::size_t run = 0; run < pool.size(); ++run) {
      for (const RiskLimit& limit : limits) {
        const Event& event = events_[run].emplace_back(pool.advisor(run), limit.column,
                                                       pool.terms().settled_years());
        last_year_ = std::max(last_year_, event.last_year());
      }
    }
  }

  /// Between two trials, a draw whose outcome is the same at both is taken to keep it, and is not
  /// projected again. That makes all the later steps of a search nearly free.
  Trial attempt(double level, const Trial* low = nullptr, const Trial* high = nullptr) const {
    Trial trial{level, {}};
    for (std::size_t run = 0; run < pool_.size(); ++run) {
      const Strategy strategy =
          strategy_for(pool_.advisor(run), constant(level), pool_.terms().settled);
      auto& happened =
          trial.happened.emplace_back(pool_.advisor(run).assessment().draws, limits_.size());
      Projector::DrawFilter undecided;
      if (low != nullptr) {
        happened = low->happened[run];
        undecided = [&](int first, int count) {
          return (happened.middleRows(first, count) != high->happened[run].middleRows(first, count))
              .any();
        };
      }
      const auto record = [&](const Futures& futures) {
        for (int limit = 0; limit < happened.cols(); ++limit) {
          for (int lane = 0; lane < futures.draws; ++lane) {
            happened(futures.first_draw + lane, limit) = events_[run][limit].happens(futures, lane);
          }
        }
      };
      Needs needs = kBiomassAlone;
      for (const Event& event : events_[run]) event.add_to(needs, last_year_ - pool_.year() + 1);
      pool_.advisor(run).projector().project({&strategy, 1}, last_year_, record, needs, undecided);
    }
    return trial;
  }

  bool meets(const Trial& trial, std::size_t limit) const {
    const double chance = pool_.mean([&](std::size_t run) {
      return trial.happened[run].col(static_cast<Eigen::Index>(limit)).cast<double>().mean();
    });
    return limits_[limit].excess(chance) <= 0;
  }

  bool qualifies(const Trial& trial) const {
    for (std::size_t limit = 0; limit < limits_.size(); ++limit) {
      if (!meets(trial, limit)) return false;
    }
    return true;
  }

  /// Narrows a catch that qualifies and one that does not, until they are neighbours.
  void bisect(Trial& low, Trial& high, double first_guess, bool skip_decided) const {
    while (high.level > 1e-9) {
      const double digits = std::floor(std::log10(high.level * (1 - 1e-9)));
      const double per_unit = std::pow(10, std::max(0.0, 3 - digits));
      const double aim =
          std::min((low.level + high.level) / 2, std::max(4 * low.level, first_guess));
      const double next =
          std::max(std::round(aim * per_unit), std::round(low.level * per_unit) + 1) / per_unit;
      if (next >= high.level) return;
      Trial trial = skip_decided ? attempt(next, &low, &high) : attempt(next);
      (qualifies(trial) ? low : high) = std::move(trial);
    }
  }

  Solution report(Solution::Status status, double level, const Trial& failing) const {
    std::vector<Column> columns;
    Solution solution{status, by_, level, {}, {}};
    for (std::size_t limit = 0; limit < limits_.size(); ++limit) {
      columns.push_back(limits_[limit].column);
      solution.binding.push_back(!meets(failing, limit));
    }
    const Plan plan = constant(level);
    solution.achieved = decision_table(pool_, {&plan, 1}, columns).front();
    return solution;
  }

 private:
  Strategy constant(double level) const {
    return by_ == SolveFor::F ? Strategy::constant_F(level) : Strategy::constant_catch(level);
  }

  const Pool& pool_;
  std::span<const RiskLimit> limits_;
  SolveFor by_;
  std::vector<std::vector<Event>> events_;  ///< by run and limit
  int last_year_;
};

}  // namespace

void validate(std::span<const RiskLimit> limits) {
  if (limits.empty()) throw InputError("solve", "there is no limit to meet", "Give at least one");
  for (const RiskLimit& limit : limits) {
    if (limit.probability >= 0 && limit.probability <= 1) continue;
    throw InputError("probability", show(limit.probability) + " is out of range",
                     "Give a share from 0 to 1, such as 0.05 for 5%");
  }
}

Solution solve(const Pool& pool, std::span<const RiskLimit> limits, SolveFor by) {
  validate(limits);
  const Solver solver(pool, limits, by);
  const bool by_F = by == SolveFor::F;
  const Trial everything = solver.attempt(by_F ? kBeyondAnyCap : kAllTheFish);
  if (solver.qualifies(everything)) {
    return solver.report(Solution::Status::unlimited, everything.level, everything);
  }

  const Advisor& first = pool.advisor();
  const double biomass = first.has_B0() ? first.B0().mean() : first_biomass(first.assessment(), 0);
  const double scale = by_F ? 0.125 : biomass / 32;
  const Trial nothing = solver.attempt(0);
  Trial start = nothing;
  // Under a Ricker curve a smaller stock can recruit more, so some catch may do where none fails.
  const bool may_overshoot =
      std::any_of(pool.members().begin(), pool.members().end(),
                  [](const auto& m) { return can_overcompensate(m.advisor->assessment()); });
  for (int halvings = -4; may_overshoot && halvings <= 3 && !solver.qualifies(start); ++halvings) {
    const double level = std::ldexp(scale, -halvings);
    start = solver.attempt(by_F ? level : std::ceil(level));
  }
  if (!solver.qualifies(start)) return solver.report(Solution::Status::none, 0, nothing);

  for (const bool skip_decided : {true, false}) {
    Trial low = start;
    Trial high = everything;
    solver.bisect(low, high, scale, skip_decided);
    // The short cut is trusted only if projecting every draw bears out both ends.
    high = solver.attempt(high.level);
    if (!skip_decided || (!solver.qualifies(high) && solver.qualifies(solver.attempt(low.level)))) {
      return solver.report(Solution::Status::solved, low.level, high);
    }
  }
  return {};
}

}  // namespace leeway
