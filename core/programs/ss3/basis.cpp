#include "programs/ss3/basis.hpp"

#include "advice/distribution.hpp"
#include "advice/plan.hpp"

namespace leeway::ss3 {
namespace {

bool mentions(const std::string& text, std::string_view part) {
  return text.find(part) != std::string::npos;
}
bool is_close(double a, double b) { return std::abs(a - b) <= 1e-4 * std::abs(b); }
double median_of(const Eigen::ArrayXd& values) { return distribution_of(values).median(); }

std::vector<std::string> F_labels(const std::string& point) {
  return {"annf_" + point, "fstd_" + point, "fstd_" + point + "tgt"};
}

/// Under Pope's method a summed "F" is a harvest rate.
Eigen::ArrayXd as_F(const Report& report, const Eigen::ArrayXd& stated) {
  if (measure_of(report, 0).kind != FMeasure::Kind::summed || report.removals == Removals::baranov)
    return stated;
  return -(-stated.min(0.9999)).log1p();
}

/// A run that skips its benchmarks leaves zeros or ones, and one that has not converged anything.
std::optional<Eigen::ArrayXd> usable(std::optional<Eigen::ArrayXd> values, double largest) {
  if (values && (!(*values >= 0 && *values <= largest).all() || !(median_of(*values) > 0)))
    values.reset();
  return values;
}

/// The run's target spawning ratio, where it reports fishing as "(1-SPR)/(1-SPR_40%)".
std::optional<double> spr_target_of(const Report& report) {
  if (const auto line = report.sections->setting(
          {"spr_report_basis:", "spr_std_report_basis:", "spr_ratio_basis:"})) {
    const std::string_view basis = line->words[1];
    const std::size_t end = basis.rfind('%'), start = basis.rfind('_', end);
    const auto percent = end == std::string_view::npos
                             ? std::nullopt
                             : parse_number(basis.substr(start + 1, end - start - 1));
    if (percent && *percent > 0 && *percent < 100 && mentions(lower_case(basis), "(1-spr_"))
      return *percent / 100;
  }
  return std::nullopt;
}

/// The same from the equilibrium at that target, where B = R(B) spr B100 / R100.
std::optional<double> spr_from_equilibrium(const Report& report, const AnyCurve<double>& curve) {
  const Report::Derived *B = report.derived({"ssb_spr", "ssb_sprtgt"}),
                        *B100 = report.derived({"ssb_unfished"});
  const Report::Derived* R100 = report.derived({"recr_unfished"});
  if (B == nullptr || B100 == nullptr || R100 == nullptr || !(B->value > 0)) return std::nullopt;
  AnyCurve<double> benchmark = curve;
  std::tie(benchmark.B0, benchmark.R0) = std::pair{B100->value, R100->value};
  const double spr = B->value / B100->value * R100->value / benchmark.recruits(B->value);
  const double round = std::round(200 * spr) / 200;
  return std::abs(spr - round) < 5e-4 && round > 0 && round < 1 ? std::optional(round)
                                                                : std::nullopt;
}

/// "0.4B0", or where the benchmark's unfished biomass is not the virgin one, "B40%".
std::string share_of_unfished(double share, bool of_benchmark) {
  if (!of_benchmark) return show(share, 4) + "B0";
  return share > 0 && share < 1 ? "B" + show(100 * share, 4) + "%" : show(share, 4) + "B100%";
}

/// The summed F at which each draw takes these catches in the first year.
Eigen::ArrayXd summed_F_taking(Assessment stock, const Eigen::ArrayXd& catches) {
  stock.management.F_measure = {};
  stock.conventions.max_F = 50;
  stock.sigma_R = DrawArray(Run::single(0));
  Strategy strategy = Strategy::constant_catch(1);
  strategy.by_draw = {catches};
  const Removals removals = stock.conventions.removals;
  const Eigen::ArrayXd outside =
      Projector(stock).project(Strategy::constant_catch(0), stock.year).rate.col(0);
  const Eigen::ArrayXd rate = Projector(stock).project(strategy, stock.year).rate.col(0) - outside;
  return rate.unaryExpr([&](double own) { return as_fishing_mortality(removals, own); });
}

/// The first year's F on the stock's measure, when it is fished at these summed rates.
double measured_at(Assessment stock, const Eigen::ArrayXd& summed) {
  stock.sigma_R = DrawArray(Run::single(0));
  const Trajectories first = Projector(stock).project(at_rate_by_draw({summed, false}), stock.year);
  return as_fishing_mortality(stock.conventions.removals, median_of(first.rate.col(0)));
}

class RuleReader {
 public:
  RuleReader(const Run& run, const ForecastSettings& settings, Assessment& stock)
      : run_(run),
        report_(run.report),
        settings_(settings),
        a_(stock),
        free_year_(report_.year + settings.settled_years(report_)) {
    // With seasons, the report's OFL is that of the last one alone.
    const auto OFL = usable(run.derived({"oflcatch_" + std::to_string(a_.year)}), 1e15);
    if (OFL && a_.season_count() == 1) full_ = summed_F_taking(a_, *OFL);
  }

  std::optional<DefaultRule> read() {
    DefaultRule rule = shape();
    if (full_.size() == 0 && is_free()) {
      const double share = share_of_full(rule_, of_benchmark_);
      if (share > 1e-3)
        full_ = Run::single(
            as_fishing_mortality(report_.removals, report_.effort(free_year_).sum() / share));
    }
    rule.rate = rate();
    if (rule.rate.empty()) return std::nullopt;
    for (int year = a_.year; year <= std::max(report_.last_year(), a_.year); ++year)
      rule.buffer.push_back(settings_.buffer_in(year));
    while (rule.buffer.size() > 1 && rule.buffer.back() == rule.buffer[rule.buffer.size() - 2])
      rule.buffer.pop_back();
    if (rule.buffer == std::vector{1.0}) rule.buffer.clear();
    return rule;
  }

  /// The full rate is a reference point, so that the catch at it is rightly called an OFL.
  bool fishes_at_a_limit() const { return is_limit_; }

 private:
  bool is_free() const {
    return free_year_ <= report_.last_year() &&
           settings_.fixed.lower_bound({free_year_, 0, 0}) ==
               settings_.fixed.lower_bound({free_year_ + 1, 0, 0});
  }

  double unfished(bool of_benchmark) const {
    const Report::Derived* B100 = report_.derived({"ssb_unfished"});
    return of_benchmark && B100 != nullptr ? B100->value : report_.B0;
  }

  /// What the rule leaves of the full F in the first free year.
  double share_of_full(const ForecastSettings::Rule& rule, bool of_benchmark) const {
    if (rule.method == 0) return 1;
    const double B = report_.in(free_year_).B / unfished(of_benchmark);
    return settings_.buffer_in(free_year_) *
           rule_share(shape_of(rule), B, rule.lower, rule.upper)[0];
  }

  static RuleShape shape_of(const ForecastSettings::Rule& rule) {
    return rule.method.value_or(0) % 2 == 1 ? RuleShape::forty_ten : RuleShape::ramp;
  }

  /// Versions differ in the unfished biomass that the control points are shares of, and some do not
  /// print the method. The reading that comes nearest to the forecast's own F is taken.
  DefaultRule shape() {
    rule_ = settings_.rule.value_or(ForecastSettings::Rule{0, 0, 0, {}});
    const Report::Derived* Bmsy = report_.derived({"ssb_msy"});
    if (rule_.upper < 0 && Bmsy != nullptr) rule_.upper = Bmsy->value / unfished(true);
    if (!(rule_.lower >= 0 && rule_.lower <= rule_.upper && rule_.upper <= 10)) rule_.method = 0;
    const bool differ = !a_.source_B100.empty() && !is_close(unfished(true), report_.B0);
    of_benchmark_ = differ && report_.version.starts_with("3.30");
    const std::vector<int> methods =
        rule_.method ? std::vector{*rule_.method} : std::vector{1, 2, 0};
    rule_.method = methods.front();
    if (full_.size() > 0 && is_free() && run_.chain == nullptr) {
      const double share =
          report_.effort(free_year_).sum() / as_fishing_rate(report_.removals, full_[0]);
      ForecastSettings::Rule tried = rule_;
      for (const int method : methods) {
        tried.method = method;
        for (const bool benchmark : {differ, false}) {
          if (std::abs(share_of_full(tried, benchmark) - share) <
              std::abs(share_of_full(rule_, of_benchmark_) - share) - 1e-3)
            std::tie(rule_, of_benchmark_) = std::pair{tried, benchmark};
        }
      }
    }
    DefaultRule rule;
    rule.shape = shape_of(rule_);
    rule.lower = rule_.method == 0 ? "0B0" : share_of_unfished(rule_.lower, of_benchmark_);
    rule.upper = rule_.method == 0 ? "0B0" : share_of_unfished(rule_.upper, of_benchmark_);
    rule.share_on = ActsOn::F;
    rule.buffer_on = rule_.method >= 3 ? ActsOn::catch_weight : ActsOn::F;
    return rule;
  }

  /// Whether the forecast fishes at this reference point. Unless the report says so, its F must be
  /// near the equilibrium's at the forecast's full rate.
  bool fishes_at(ForecastSettings::Rate rate, const DrawArray& stated) const {
    if (stated.empty() || (settings_.rate && settings_.rate != rate)) return false;
    if (settings_.rate_is_certain || full_.size() == 0) return settings_.rate.has_value();
    return std::abs(Equilibrium(a_, 0).measured(full_[0]) / stated.at(0) - 1) <
           (settings_.rate ? 0.2 : 0.01);
  }

  std::string rate() {
    const bool at_spr = fishes_at(ForecastSettings::Rate::spr, a_.source_F_spr);
    const bool at_msy = !at_spr && fishes_at(ForecastSettings::Rate::msy, a_.source_Fmsy);
    is_limit_ = at_spr || at_msy || settings_.rate == ForecastSettings::Rate::biomass_target;
    if (full_.size() > 0) {
      const bool are_one = !a_.source_F_spr.empty() && !a_.source_Fmsy.empty() &&
                           is_close(a_.source_F_spr.at(0), a_.source_Fmsy.at(0));
      if (at_spr || (at_msy && are_one)) a_.source_F_spr_summed = each_draw(full_);
      if (at_msy || (at_spr && are_one)) a_.source_Fmsy_summed = each_draw(full_);
    }
    if (at_spr) return "F" + show(100 * a_.source_spr.at(0)) + "%";
    if (at_msy) return "Fmsy";
    return full_.size() > 0 ? show(measured_at(a_, each_draw(full_).across(a_.draws)), 6) : "";
  }

  const Run& run_;
  const Report& report_;
  const ForecastSettings& settings_;
  Assessment& a_;
  int free_year_;
  Eigen::ArrayXd full_;  ///< the forecast's summed F before any ramp or buffer, if it is known
  ForecastSettings::Rule rule_;
  bool of_benchmark_ = false, is_limit_ = false;
};

}  // namespace

FMeasure measure_of(const Report& report, int plus_age) {
  using Kind = FMeasure::Kind;
  const std::string& basis = report.F_basis;
  const int youngest = std::min(report.summary_age, plus_age);
  // A run that reports no F by year still gives its benchmarks' as catch over biomass.
  if (mentions(basis, "exploit(bio)") ||
      (!mentions(basis, "with_f") && report.derived(F_labels("msy")) != nullptr))
    return {Kind::catch_over_biomass, youngest, plus_age};
  if (mentions(basis, "exploit(num)")) return {Kind::catch_over_numbers, youngest, plus_age};
  if (!mentions(basis, "z-m")) return {};
  // "..._for_ages_unweighted_3_15"
  std::vector<int> ages;
  for (std::size_t at = basis.find("for_ages"); ages.size() < 2;) {
    at = basis.find_first_of("0123456789", at);
    if (at == std::string::npos)
      throw InputError(report.path, "F_report_basis does not give the ages of its F",
                       "Use the report as Stock Synthesis wrote it");
    const std::size_t end = basis.find_first_not_of("0123456789", at);
    ages.push_back(static_cast<int>(
        std::min<double>(parse_number(basis.substr(at, end - at)).value_or(0), plus_age)));
    at = end;
  }
  return {mentions(basis, "unweighted") ? Kind::mean_of_ages : Kind::weighted_mean_of_ages, ages[0],
          ages[1]};
}

std::optional<Eigen::ArrayXd> F_of(const Run& run, int year) {
  const Report& report = run.report;
  if (run.chain == nullptr && measure_of(report, 0).kind == FMeasure::Kind::summed) {
    Eigen::ArrayXXd rate = report.in(year).rate;
    for (int s = 0; s < rate.rows() && report.removals == Removals::baranov; ++s)
      rate.row(s) *= report.seasons[s];
    return as_F(report, Run::single(rate.sum()));
  }
  if (run.chain == nullptr && measure_of(report, 0).kind == FMeasure::Kind::catch_over_biomass &&
      report.in(year).summary_biomass > 0)
    return Run::single(report.in(year).dead.sum() / report.in(year).summary_biomass);
  std::optional<Eigen::ArrayXd> F = run.derived({"f_" + std::to_string(year)});
  const std::string ratio = report.F_basis.substr(0, report.F_basis.find("with_f"));
  if (!F || !mentions(report.F_basis, "with_f") || mentions(report.F_basis, "multi"))
    return std::nullopt;
  if (mentions(ratio, "log")) F = F->exp();
  if (mentions(ratio, "/")) {
    const auto target = run.derived(F_labels(mentions(ratio, "msy")   ? "msy"
                                             : mentions(ratio, "spr") ? "spr"
                                             : mentions(ratio, "0.1") ? "f01"
                                                                      : "btgt"));
    if (!target) return std::nullopt;
    *F *= *target;
  }
  return (*F >= 0 && *F <= 1000).all() ? std::optional(as_F(report, *F)) : std::nullopt;
}

void set_reference_points(const Run& run, const ForecastSettings& settings, Assessment& a) {
  const Report& report = run.report;
  Management& management = a.management;
  const auto value = [&](const std::vector<std::string>& labels) {
    const Report::Derived* found = report.derived(labels);
    return found != nullptr ? found->value : 0;
  };
  const auto rate = [&](const std::string& point) {
    return usable(run.derived(F_labels(point)), 1000);
  };
  const auto B100 = usable(run.derived({"ssb_unfished"}), 1e15);
  if (!B100 || !(*B100 > 0).all() || !(value({"ssb_msy"}) < value({"ssb_unfished"}))) return;
  a.source_B100 = each_draw(*B100);

  const double target = value({"ssb_btgt"});
  if (const double of_virgin = target / report.B0, of_benchmark = target / value({"ssb_unfished"});
      of_benchmark > 0 && of_benchmark < 1) {
    // Versions differ in which of the two the target is a share of. It is the one that is round.
    const auto is_round = [](double share) {
      return is_close(share, std::round(200 * share) / 200);
    };
    const bool is_of_virgin =
        is_close(of_virgin, of_benchmark) || (is_round(of_virgin) && !is_round(of_benchmark));
    management.target = share_of_unfished(is_of_virgin ? of_virgin : of_benchmark, !is_of_virgin);
  }

  std::optional<double> spr = spr_from_equilibrium(report, estimated_curve(run, a));
  if (!spr) spr = settings.spr;
  if (!spr) spr = spr_target_of(report);
  if (!spr && is_close(value({"ssb_msy"}), value({"ssb_spr", "ssb_sprtgt"})))
    spr = value({"spr_msy"});
  if (const auto F = rate("spr"); F && spr > 0 && spr < 1) {
    management.spr_target = spr;
    a.source_spr = DrawArray(Run::single(*spr));
    a.source_F_spr = each_draw(as_F(report, *F));
  }

  const auto Bmsy = usable(run.derived({"ssb_msy"}), 1e15), Fmsy = rate("msy");
  const auto MSY = usable(run.derived({"dead_catch_msy", "totyield_msy"}), 1e15);
  if (!Bmsy || !MSY || !Fmsy) return;
  a.source_Bmsy = each_draw(*Bmsy);
  a.source_MSY = each_draw(*MSY);
  a.source_Fmsy = each_draw(as_F(report, *Fmsy));
  if (management.spr_target && is_close(value({"ssb_msy"}), value({"ssb_spr", "ssb_sprtgt"}))) {
    management.msy_proxy = "F" + show(100 * *management.spr_target) + "%";
  } else if (is_close(value({"ssb_msy"}), target)) {
    management.msy_proxy = management.target;
  }
}

void set_forecast_basis(const Run& run, const ForecastSettings& settings, Assessment& a,
                        Warnings& warnings) {
  const Report& report = run.report;
  if (!report.lists_forecast) return;
  Management& management = a.management;
  const int settled = settings.settled_years(report);
  for (int t = 0; t < settled; ++t)
    management.settled_catches.emplace_back(tidy(report.catches(a.year + t).sum()));

  RuleReader reader(run, settings, a);
  management.rule = reader.read();
  if (management.rule && !settings.rate) warnings.push_back(say("ss3.noForecastSettings"));
  // A later year's OFL rests on catches that have yet to be decided.
  for (int year = a.year;
       year <= a.year + settled && reader.fishes_at_a_limit() && a.season_count() == 1; ++year) {
    if (const auto OFL = usable(run.derived({"oflcatch_" + std::to_string(year)}), 1e15))
      management.official.push_back({"OFL", year, median_of(*OFL)});
  }
}

}  // namespace leeway::ss3
