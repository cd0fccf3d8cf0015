#include "programs/ss3/checks.hpp"

#include "advice/comparison.hpp"
#include "advice/distribution.hpp"
#include "advice/plan.hpp"
#include "assessment/validate.hpp"
#include "programs/ss3/basis.hpp"

namespace leeway::ss3 {
namespace {

/// A point estimate should agree to about the printed digits. A chain's draws share the report's
/// selectivity and weights, and so cannot.
constexpr double kPointTolerance = 1e-4;
constexpr double kChainTolerance = 5e-3;

/// Makes the stock follow the run through `last`: the fleets divide F as they did each year, with
/// no cap, and recruits are Leeway's curve at its own B, times the run's recruits over that curve
/// at the run's B. That factor absorbs any deviation or correction for bias.
void follow_run(const Run& run, int last, Assessment& a) {
  std::vector<Eigen::ArrayXd> shares;
  std::vector<AnyCurve<double>> curves;
  curves.reserve(a.draws);
  for (int draw = 0; draw < a.draws; ++draw) curves.push_back(DrawBiology(a, draw).stock_recruit);
  Eigen::ArrayXXd factors(last - a.year + 1, a.draws);
  for (int year = a.year; year <= last; ++year) {
    shares.push_back(F_shares_in(run.report, year));
    const Eigen::ArrayXd B = run.B(year), R = run.R(year);
    for (int draw = 0; draw < a.draws; ++draw)
      factors(year - a.year, draw) = R[draw] / std::max(curves[draw].recruits(B[draw]), kNoFish);
  }
  a.F_share = by_year(shares);
  a.recruit_factor = DrawArray(factors);
  a.sigma_R = DrawArray(Run::single(0));
  a.rho_R = a.last_deviation = {};
  a.conventions.projects_mean_recruits = false;
  a.conventions.max_F = 50;
  a.management.F_measure = {};
  validate(a, run.report.path);
}

/// The forecast's catches by year and draw, for as long as it is all numbers.
std::vector<Eigen::ArrayXd> forecast_catches(const Run& run) {
  std::vector<Eigen::ArrayXd> catches;
  for (int year = run.report.year; year < run.report.year + kMaxHorizon; ++year) {
    const std::string when = std::to_string(year);
    if (run.chain == nullptr) {
      if (year > run.report.last_year()) break;
      catches.push_back(Run::single(run.report.catches(year).sum()));
    } else {
      const auto tonnes = run.derived({"forecatch_" + when});
      if (!tonnes || !run.derived({"ssb_" + when}) || !run.derived({"recr_" + when})) break;
      catches.push_back(*tonnes);
    }
    if ((catches.back() >= 0 && catches.back() <= 1e15 && run.B(year) > 0 && run.B(year) <= 1e15)
            .all())
      continue;
    catches.pop_back();
    break;
  }
  return catches;
}

double summed_rate(const Report& report, int year) {
  double sum = report.effort(year).sum();
  for (int k = 0; k < report.fleet_count(); ++k) {
    for (int s = 0; s < report.season_count() && report.fleets[k].is_outside_tac; ++s)
      sum += report.in(year).rate(s, k) *
             (report.removals == Removals::baranov ? report.seasons[s] : 1);
  }
  return sum;
}

/// Fishing outside the TAC counts in F.
Strategy at_reported_rates(const Report& report, int first, int last) {
  Strategy strategy{Strategy::Control::fishing_mortality, {}};
  for (int year = first; year <= last; ++year) {
    const double rate = summed_rate(report, year);
    strategy.levels.push_back(
        report.removals == Removals::baranov ? rate : -std::log1p(-std::min(rate, 0.9999)));
  }
  return strategy;
}

/// By the run's catches, or else by its rates, with the catches then compared in their place.
void replay_forecast(const Run& run, Assessment a, const std::vector<Eigen::ArrayXd>& catches,
                     bool by_rate, Comparison& comparison) {
  const int last = a.year + static_cast<int>(catches.size()) - 1;
  follow_run(run, last, a);
  Strategy by_catch = Strategy::constant_catch(1);
  by_catch.by_draw = catches;
  const Trajectories own =
      Projector(a).project(by_rate ? at_reported_rates(run.report, a.year, last) : by_catch, last);
  for (int year = a.year; year <= last; ++year) {
    const std::string when = std::to_string(year);
    const int t = year - a.year;
    comparison.add("B" + when, run.B(year), own.B.col(t));
    comparison.add("R" + when, run.R(year), own.R.col(t));
    if (by_rate) {
      comparison.add(say("check.catchIn", {{"year", year}}), catches[t], own.taken.col(t));
    } else if (run.chain == nullptr) {
      comparison.add((run.report.removals == Removals::midyear ? "u" : "F") + when,
                     Run::single(summed_rate(run.report, year)), own.rate.col(t));
    }
  }
}

/// From the numbers of the last past year, at the report's own F and with its own recruits.
void replay_last_past_year(const Run& run, Biology& biology, Comparison& comparison) {
  const Report& report = run.report;
  const int first = report.year - 1, last = std::min(report.year, report.last_year());
  Assessment a = biology.stock(first, last, false);
  set_curve(run, a);
  a.conventions.recruitment = RecruitmentCurve::mean;
  a.conventions.max_u = 0.9999;
  if (first > report.first_year()) a.history.R = {{first - 1}, DrawArray(run.R(first - 1))};
  follow_run(run, last, a);
  const Trajectories own = Projector(a).project(at_reported_rates(report, first, last), last);
  if (last > first) {
    comparison.add(say("ss3.fromYearBefore", {{"year", last}, {"before", first}}), run.B(last),
                   own.B.col(1));
    return;
  }
  if (a.fecundity.at(0) == 0 ||
      a.longest_settle_delay() > 0)  // a past B leaves out its own recruits
    comparison.add("B" + std::to_string(first), run.B(first), own.B.col(0));
  comparison.add(say("check.catchIn", {{"year", first}}), Run::single(report.catches(first).sum()),
                 own.taken.col(0));
}

double middle(const Eigen::ArrayXd& values) { return distribution_of(values).median(); }

}  // namespace

Check check_replay(const Run& run, Biology& biology, const Assessment& stock) {
  const Message title = say("ss3.replay");
  const std::vector<Eigen::ArrayXd> catches = forecast_catches(run);
  if (catches.empty() && run.chain != nullptr)
    return {"replayed-forecast", title, say("ss3.noReplay"), Verdict::explained, {}, {}};
  const auto replay = [&](bool by_rate) {
    Comparison comparison("replayed-forecast", title, "Stock Synthesis",
                          run.chain == nullptr ? kPointTolerance : kChainTolerance);
    if (!catches.empty()) replay_forecast(run, stock, catches, by_rate, comparison);
    if (catches.size() < 2 && run.chain == nullptr) replay_last_past_year(run, biology, comparison);
    return comparison.finish(say("ss3.replayExplained"));
  };
  Check check = replay(false);
  if (check.verdict == Verdict::agrees || run.chain != nullptr) return check;
  // Where heavy catches run a stock down, each year's F magnifies the rounding of the report's six
  // digits. Going from F to the catch tests the same equations, and does not.
  const Check by_rate = replay(true);
  return by_rate.verdict == Verdict::agrees ? by_rate : check;
}

std::optional<Check> check_reference_points(const Run& run, const Assessment& stock) {
  if (stock.source_Bmsy.empty()) return std::nullopt;
  // A few draws of a chain are enough to show how the definitions differ.
  const int step = stock.uncertainty_kind() == Uncertainty::Kind::sample
                       ? std::max(stock.draws / 50, 1)
                       : stock.draws;
  std::vector<Msy> own;
  for (int draw = 0; draw < stock.draws; draw += step) {
    Equilibrium equilibrium(stock, draw);
    own.push_back(find_msy(equilibrium));
    const double scale = step < stock.draws ? 1 : run.R0()[0] / stock.R0.at(draw);
    own.back().biomass *= scale;
    own.back().yield *= scale;
  }
  Check check{"reference-points",
              say("ss3.points"),
              say("ss3.pointsExplained"),
              Verdict::agrees,
              {"Stock Synthesis", say("ss3.pointsUsed"), say("ss3.pointsOwn")},
              {}};
  const auto add = [&](const Message& label, const std::vector<std::string>& stated,
                       const DrawArray& used, auto of_own) {
    const double theirs = middle(run.derived(stated).value()),
                 ours = middle(used.across(stock.draws));
    check.rows.push_back({label, {theirs, ours, middle(by_draw(own, of_own))}});
    if (std::abs(ours / theirs - 1) > 0.02) check.verdict = Verdict::explained;
  };
  add(say("check.Bmsy"), {"ssb_msy"}, stock.source_Bmsy, [](const Msy& m) { return m.biomass; });
  add(say("check.MSY"), {"dead_catch_msy", "totyield_msy"}, stock.source_MSY,
      [](const Msy& m) { return m.yield; });
  add(say("ss3.Fmsy"), {"annf_msy", "fstd_msy"}, stock.source_Fmsy,
      [](const Msy& m) { return m.rate.F; });
  return check;
}

std::optional<Check> check_basis(const Run& run, const Assessment& estimate) {
  const Report& report = run.report;
  if (run.chain != nullptr || !report.has_forecast()) return std::nullopt;
  Assessment a = estimate;
  a.sigma_R = DrawArray(Run::single(0));
  Advisor advisor(a);
  Check check{"source-basis",
              say("ss3.basis"),
              say("ss3.basisExplained"),
              Verdict::agrees,
              {"Stock Synthesis", "Leeway"},
              {}};
  const auto add = [&](const Message& label, double theirs, double ours) {
    check.rows.push_back({label, {theirs, ours}});
    if (!(std::abs(ours - theirs) <= 0.02 * theirs)) check.verdict = Verdict::explained;
  };
  const auto catch_in = [&](int year) { return report.catches(year).sum(); };
  if (const auto F = F_of(run, a.year);
      F && a.management.F_measure.kind != FMeasure::Kind::summed) {
    const Trajectories own =
        advisor.projector().project(Strategy::constant_catch(catch_in(a.year)), a.year);
    add("F" + std::to_string(a.year), (*F)[0],
        as_fishing_mortality(report.removals, own.rate(0, 0)));
  }
  const std::vector<Step>& settled = a.management.settled_catches;
  const int year = a.year + static_cast<int>(settled.size());
  if (a.management.rule && year <= report.last_year()) {
    RuleSettings rule;
    rule.shape = a.management.rule->shape;
    const Trajectories own =
        advisor.projector().project(strategy_for(advisor, Plan(rule), settled), year);
    add(say("ss3.ruleCatch", {{"year", year}}), catch_in(year), own.taken(0, year - a.year));
  }
  return check.rows.empty() ? std::nullopt : std::optional(check);
}

}  // namespace leeway::ss3
