#include "programs/ss3/import.hpp"

#include "advice/comparison.hpp"
#include "assessment/draw_biology.hpp"
#include "assessment/fields.hpp"
#include "assessment/validate.hpp"
#include "inference/operations.hpp"
#include "programs/ss3/biology.hpp"
#include "programs/ss3/lines.hpp"
#include "programs/ss3/replay/forecast.hpp"

namespace leeway::ss3 {
namespace {

/// A point estimate should agree to about the printed digits. A chain's draws share the report's
/// selectivity and weights, and so cannot.
constexpr double kPointTolerance = 1e-4;
constexpr double kChainTolerance = 5e-3;

/// The optimisation's report, which has a forecast, or failing that the one beside the chain.
std::pair<const File*, Report> choose_report(const Files& files, const File* chain,
                                             Warnings& warnings) {
  std::optional<std::pair<const File*, Report>> with_forecast, without;
  for (const File* file : find_files(files, "report.sso")) {
    if (with_forecast && file->depth() > with_forecast->first->depth()) break;
    Report report(*file);
    if (report.has_forecast && with_forecast) {
      throw InputError(with_forecast->first->path + " and " + file->path,
                       "either could be the report to read", "Give the files of one run only");
    }
    (report.has_forecast ? with_forecast : without).emplace(file, std::move(report));
  }
  if (with_forecast) return *with_forecast;
  if (!without) {
    throw InputError(
        path_beside(chain != nullptr ? *chain : files.front(), "Report.sso"), "the file is missing",
        "Add the report of the optimisation run, which has the weights and selectivity");
  }
  if (chain == nullptr) {
    throw InputError(without->first->path, "its forecast is empty, as after an MCMC run",
                     "Add posteriors.sso, derived_posteriors.sso and posterior_vectors.sso, or "
                     "give the optimisation run's report");
  }
  warnings.push_back(without->first->path +
                     ": it comes from the MCMC run and has no forecast, so selectivity is averaged "
                     "from its past years. The optimisation run's Report.sso is better.");
  return *without;
}

/// The report does not repeat the control file's limit on F or the harvest rate.
void set_cap(const Files& files, const File& report_file, const Report& report,
             Conventions& conventions, ImportLog& log) {
  const File* control = find_file(files, "control.ss_new", &report_file);
  if (control == nullptr)
    control = find_file(files, File{report.control_file, ""}.name(), &report_file);
  if (control == nullptr) return;
  const Lines lines(*control);
  for (int index = 0; index < lines.size(); ++index) {
    const Line line = lines[index];
    if (!line.starts_with_number() || !line.has(1, "#") || !line.has(2, "max") || !line.has(3, "f"))
      continue;
    if (report.removals == Removals::midyear) conventions.max_u = std::min(line.value(0), 0.9999);
    if (report.removals == Removals::baranov) conventions.max_F = std::min(line.value(0), 50.0);
    log.used(control->path, Role::control);
  }
}

/// The fleets' shares of the dead catch in a forecast year, or else in the last year with a catch.
Eigen::ArrayXd shares_in(const Report& report, int t) {
  const Eigen::ArrayXd* dead = &report.forecast[t].dead;
  for (auto year = report.history.rbegin(); !(dead->sum() > 0) && year != report.history.rend();
       ++year)
    dead = &year->dead;
  if (dead->sum() > 0) return *dead / dead->sum();
  return Eigen::ArrayXd::Constant(dead->size(), 1.0 / static_cast<double>(dead->size()));
}

/// A chain's F is on whatever basis the starter file chose, so only a point estimate has that
/// history.
void set_history(const Report& report, const Draws& draws, History& history) {
  const int first = report.history.front().year, past = static_cast<int>(report.history.size());
  Eigen::ArrayXd catches(past), F(past);
  for (int t = 0; t < past; ++t) {
    const ReportYear& year = report.history[t];
    catches[t] = year.dead.sum();
    F[t] = as_fishing_mortality(report.removals, report.removals == Removals::midyear
                                                     ? std::min(year.rate.sum(), 0.9999)
                                                     : year.rate.sum());
    history.catch_by_fleet[year.year].assign(year.dead.begin(), year.dead.end());
  }
  history.B = {ad::sequence(first, past + 1), DrawArray(draws.B.topRows(past + 1))};
  history.R = {ad::sequence(first, past), DrawArray(draws.R.topRows(past))};
  history.catches = {history.R.years, DrawArray(catches)};
  if (draws.lines.empty()) history.F = {history.R.years, DrawArray(F)};
}

void set_recruitment(const Report& report, const Draws& draws, Assessment& a) {
  const auto each = [](const Eigen::ArrayXd& values) { return DrawArray(values.transpose()); };
  a.R0 = each(draws.R0);
  a.B0 = each(draws.B0);
  a.h = each(draws.parameter(report, "sr_bh_steep"));
  a.sigma_R = each(draws.parameter(report, "sr_sigmar"));
  a.recruit_share = DrawArray(report.recruit_share);
  // A chain draws the first year's recruits itself. A point estimate has only their expectation.
  a.conventions.draw_first_recruits = draws.lines.empty();
  if (!report.parameter("sr_autocorr") || (draws.parameter(report, "sr_autocorr") == 0).all())
    return;
  a.rho_R = each(draws.parameter(report, "sr_autocorr"));
  const Eigen::Index last = std::ssize(report.history) - (draws.lines.empty() ? 1 : 0);
  Eigen::ArrayXd deviations(a.draws);
  for (int draw = 0; draw < a.draws; ++draw) {
    const StockRecruit<double> curve{RecruitmentCurve::beverton_holt, draws.R0[draw], a.h.at(draw),
                                     draws.B0[draw]};
    const double correction = draws.lines.empty() ? 0 : std::pow(a.sigma_R.at(draw), 2) / 2;
    deviations[draw] =
        std::log(draws.R(last, draw) / curve.recruits(draws.B(last, draw))) + correction;
  }
  a.last_deviation = each(deviations);
}

Check check_forecast(const Report& report, const Draws& draws, const Assessment& a) {
  const Eigen::Index years = draws.catches.rows();
  Forecast source{draws.B.bottomRows(years), draws.R.bottomRows(years), draws.catches,
                  Eigen::ArrayXXd(years, a.fleet_count())};
  for (int t = 0; t < years; ++t) source.shares.row(t) = shares_in(report, t);
  for (const auto* values : {&source.B, &source.R, &source.catches, &source.shares}) {
    if ((*values >= 0 && *values <= 1e15).all()) continue;
    throw InputError(draws.path,
                     "the forecast has a biomass, recruitment or catch that is negative or absurd",
                     "Use an undamaged copy of the run");
  }
  const ReplayedForecast replayed = replay_forecast(a, source);
  const bool is_point = draws.lines.empty();
  Comparison comparison("replayed-forecast",
                        "Replay of Stock Synthesis's forecast against its output",
                        "Stock Synthesis", is_point ? kPointTolerance : kChainTolerance);
  for (int t = 0; t < years; ++t) {
    const std::string year = std::to_string(a.year + t);
    comparison.add("B" + year, source.B.row(t), replayed.B.row(t));
    comparison.add("R" + year, source.R.row(t), replayed.R.row(t));
    if (!is_point) continue;
    comparison.add((report.removals == Removals::midyear ? "u" : "F") + year,
                   Eigen::ArrayXd::Constant(1, report.forecast[t].rate.sum()),
                   replayed.rate.row(t));
  }
  return comparison.finish(
      "Leeway takes the run's own forecast catches, with its own recruitment deviations, from the "
      "first year's numbers-at-age. A gap in the first year's B means that the files come from "
      "different runs, or a slip in units. A later one means that biology or selectivity changes "
      "during the forecast, or differs between draws, where Leeway holds it constant. Every draw "
      "also divides its catch between the fleets as the report does.");
}

void warn_of_assumptions(const Report& report, const Draws& draws, const Assessment& a,
                         Warnings& warnings) {
  const ReportYear& recent = report.has_forecast ? report.forecast.front() : report.history.back();
  if (recent.retained.sum() < 0.999 * recent.dead.sum()) {
    warnings.push_back(
        report.path + ": " + show(100 * (1 - recent.retained.sum() / recent.dead.sum()), 2) +
        "% of the dead catch is discarded. Leeway's TAC counts discards as well as landings.");
  }
  // A chain's forecast recruits scatter about the curve, so their mean is judged against its error.
  const bool is_chain = !draws.lines.empty();
  Eigen::ArrayXd gaps(a.draws);
  for (int draw = 0; draw < a.draws; ++draw) {
    const double expected = DrawBiology(a, draw).stock_recruit.recruits(draws.B(Eigen::last, draw));
    gaps[draw] = std::log(draws.R(Eigen::last, draw) / expected) +
                 (is_chain ? std::pow(a.sigma_R.at(draw), 2) / 2 : 0);
  }
  const double allowed = is_chain ? 0.1 + 4 * a.sigma_R.values().mean() / std::sqrt(a.draws) : 0.01;
  if (!a.rho_R.empty() || !(std::abs(gaps.mean()) > allowed)) return;
  warnings.push_back(
      draws.path + ": the last forecast year's recruits are about " +
      show(std::exp(gaps.mean()), 2) +
      " times the stock-recruit curve's. Leeway's average the curve's; a what-if can scale them.");
}

}  // namespace

bool recognises(const Files& files) {
  return std::any_of(files.begin(), files.end(),
                     [](const File& file) { return lower_case(file.name()).ends_with(".sso"); });
}

Assessment import(const Files& files, const ImportOptions& options, ImportLog& log) {
  const File* chain = find_chain(files, log.warnings);
  const auto chosen = choose_report(files, chain, log.warnings);
  const File& file = *chosen.first;
  const Report& report = chosen.second;
  refuse_units(options.tonnes_per_unit, options.kg_per_unit, report.path);
  log.used(report.path, Role::report);
  if (chain == nullptr) draws_after_burn_in(1, options, report.path);
  const Draws draws =
      chain != nullptr ? read_posterior(*chain, files, report, options, log) : Draws(report);

  Assessment a;
  a.name = trim(File{report.data_file, ""}.stem());
  if (a.name.empty() || lower_case(a.name) == "data") a.name = "Stock Synthesis run";
  a.provenance.source = "Stock Synthesis " + report.version;
  a.provenance.method =
      chain == nullptr
          ? "A point estimate, from the report alone."
          : "Each draw has its own numbers-at-age, M and stock-recruit curve, after a burn-in of " +
                std::to_string(log.dropped) +
                ". All share the report's selectivity, weights and fecundity.";
  a.year = report.year;
  a.youngest_age = 0;
  a.plus_age = report.ages - 1;
  a.sexes = report.sexes == 2 ? std::vector<std::string>{"female", "male"}
                              : std::vector<std::string>{"all"};
  for (const ReportFleet& fleet : report.fleets) a.fleets.push_back(fleet.name);
  a.conventions.removals = report.removals;
  set_cap(files, file, report, a.conventions, log);
  validate_dimensions(a, report.path);
  a.draws = draws.count();
  a.chain = chain != nullptr;
  a.N = DrawArray(draws.N);
  a.catch_share = DrawArray(shares_in(report, 0));
  // 3.30 leaves a usable wtatage.ss_new; in 3.24 that file stops at the last year of data.
  const File* weights =
      report.version.starts_with("3.30") ? find_file(files, "wtatage.ss_new", &file) : nullptr;
  set_biology(report, draws, weights != nullptr ? weights : find_file(files, "wtatage.ss", &file),
              a, log);
  set_recruitment(report, draws, a);
  set_history(report, draws, a.history);
  for (const Field& field : fields()) (a.*field.member).share_if_constant();
  validate(a, report.path, [&](std::string_view array, int /*element*/, int draw) {
    const bool is_shared = array == "selectivity" || array == "catch_weight" || array == "catch" ||
                           array == "catch_share";
    if (is_shared || draws.lines.empty()) return report.path;
    return "the draw at " + draws.path + ", line " + std::to_string(draws.lines[draw]);
  });
  a.provenance.checks.push_back(check_forecast(report, draws, a));
  warn_of_assumptions(report, draws, a, log.warnings);
  return a;
}

}  // namespace leeway::ss3
