#include "programs/ss3/import.hpp"

#include "assessment/fields.hpp"
#include "assessment/validate.hpp"
#include "programs/ss3/basis.hpp"
#include "programs/ss3/checks.hpp"
#include "programs/ss3/hessian.hpp"
#include "text/rivals.hpp"

namespace leeway::ss3 {
namespace {

/// The optimisation's report, or failing that the one beside the chain, whose forecast is empty.
std::pair<const File*, Report> choose_report(const Files& files, const File* chain,
                                             Warnings& warnings) {
  std::optional<std::pair<const File*, Report>> optimised, after_mcmc;
  for (const File* file : find_files(files, "report.sso")) {
    if (optimised && file->depth() > optimised->first->depth()) break;
    Report report(*file);
    const bool is_optimised = report.has_forecast() || !report.lists_forecast;
    if (is_optimised && optimised) {
      std::vector<const File*> all = find_files(files, "report.sso");
      std::erase_if(all, [&](const File* other) { return other->depth() != file->depth(); });
      throw RivalFiles(*optimised->first, *file, all, "either could be the report to read",
                       "Give the files of one run only");
    }
    (is_optimised ? optimised : after_mcmc).emplace(file, std::move(report));
  }
  if (optimised) return *optimised;
  if (!after_mcmc) {
    throw InputError(
        path_beside(chain != nullptr ? *chain : files.front(), "Report.sso"), "the file is missing",
        "Add the report of the optimisation run, which has the weights and selectivity");
  }
  if (chain == nullptr) {
    throw InputError(after_mcmc->first->path, "its forecast is empty, as after an MCMC run",
                     "Add posteriors.sso, derived_posteriors.sso and posterior_vectors.sso, or "
                     "give the optimisation run's report");
  }
  warnings.push_back(say("ss3.mcmcReport", {{"file", after_mcmc->first->path}}));
  return *after_mcmc;
}

/// A folder's or a file's name in words, or nothing if it could be that of any run.
std::string telling_name(std::string_view name) {
  constexpr std::array kAnyRun{"base",    "case",   "dat",     "data",   "final", "mcmc",
                               "mle",     "mod",    "model",   "models", "new",   "output",
                               "outputs", "report", "results", "retro",  "run",   "runs",
                               "temp",    "test",   "tmp",     "zip"};
  std::string words;
  bool tells = false;
  for (std::size_t first = 0; first < name.size();) {
    const std::size_t end = std::min(name.find_first_of("-_. ", first), name.size());
    const std::string_view word = name.substr(first, end - first);
    first = end + 1;
    const std::string letters = lower_case(word.substr(0, word.find_first_of("0123456789")));
    if (word.empty() || std::find(kAnyRun.begin(), kAnyRun.end(), letters) != kAnyRun.end() ||
        letters == "ss")
      continue;
    tells = tells || letters.size() >= 3;
    words += (words.empty() ? "" : " ") + std::string(word);
  }
  if (tells && words[0] >= 'a' && words[0] <= 'z')
    words[0] = static_cast<char>(words[0] - 'a' + 'A');
  return tells ? words : "";
}

/// No file names the stock, so the run's folder does, or else its data file.
std::string name_of_stock(const File& report_file, const Report& report) {
  std::string folder = path_beside(report_file, "");
  if (!folder.empty()) folder.pop_back();
  std::string name = telling_name(File{folder, ""}.name());
  if (name.empty()) name = telling_name(File{report.data_file, ""}.stem());
  return name.empty() ? "Stock Synthesis run" : name;
}

/// The report does not repeat the control file's limit on each fleet's F or on the harvest rate.
/// With shares of F, Leeway's cap is on their sum: the sum at which the first fleet meets that
/// limit.
void set_cap(const Files& files, const File& report_file, const Report& report, Assessment& a,
             ImportLog& log) {
  Conventions& conventions = a.conventions;
  const File* control = find_beside(files, "control.ss_new", report_file);
  if (control == nullptr)
    control = find_beside(files, File{report.control_file, ""}.name(), report_file);
  std::optional<Lines> lines;
  if (control != nullptr) lines.emplace(*control);
  for (int index = 0; lines && index < lines->size(); ++index) {
    const Line line = (*lines)[index];
    if (!line.starts_with_number() || !line.has(1, "#") || !line.has(2, "max") || !line.has(3, "f"))
      continue;
    if (report.removals == Removals::midyear) conventions.max_u = std::min(line.value(0), 0.9999);
    if (report.removals == Removals::baranov) conventions.max_F = line.value(0);
    log.used(control->path, Role::control);
  }
  double busiest = a.F_share.empty() ? 1 : 0;
  for (int i = 0; i < a.F_share.elements(); ++i)
    busiest = std::max(busiest, a.F_share.at(0, i) / report.seasons[i % a.season_count()]);
  conventions.max_F =
      std::min(parse_number(show(conventions.max_F / busiest, 3)).value_or(0), 50.0);
}

template <class Function>
Series series_of(int first, int last, int draws, Function value) {
  Series series;
  Eigen::ArrayXXd values(std::max(last - first + 1, 0), draws);
  for (int year = first; year <= last; ++year) {
    const std::optional<Eigen::ArrayXd> own = value(year);
    if (!own) continue;
    values.row(std::ssize(series.years)) = own->transpose();
    series.years.push_back(year);
  }
  if (!series.years.empty()) series.values = DrawArray(values.topRows(std::ssize(series.years)));
  return series;
}

/// What fleets outside the TAC kill is not catch.
void set_history(const Run& run, Assessment& a) {
  const Report& report = run.report;
  const int first = report.first_year(), last = a.year - 1;
  const bool has_present = run.chain != nullptr
                               ? run.derived({"ssb_" + std::to_string(a.year)}).has_value()
                               : report.has_forecast();
  validate_size(last - first + 2, a.draws, report.path);
  History& history = a.history;
  history.B =
      series_of(first, has_present ? a.year : last, a.draws, [&](int year) { return run.B(year); });
  history.R = series_of(first, last, a.draws, [&](int year) { return run.R(year); });
  history.F = series_of(first, last, a.draws, [&](int year) { return F_of(run, year); });
  history.catches = series_of(first, last, 1, [&](int year) {
    const Eigen::ArrayXd catches = report.catches(year);
    history.catch_by_fleet[year].assign(catches.begin(), catches.end());
    return Run::single(catches.sum());
  });
}

void check_valid(const Run& run, const Assessment& a) {
  validate(a, run.report.path, [&](std::string_view array, int /*element*/, int draw) {
    const bool is_drawn = array == "N" || array == "M" || array.size() <= 2 || array == "sigma_R";
    return is_drawn && run.chain != nullptr ? "the draw at " + run.chain->place(draw)
                                            : run.report.path;
  });
}

/// All that is needed to project the run, with the check of its replay.
Assessment read_stock(const Run& run, const ForecastSettings& settings, Biology::Reading reading,
                      const Files& files, const File& file, ImportLog& log) {
  const Report& report = run.report;
  // 3.30 leaves a usable wtatage.ss_new; in 3.24 that file stops at the last year of data.
  const File* weights =
      report.version.starts_with("3.30") ? find_beside(files, "wtatage.ss_new", file) : nullptr;
  if (weights == nullptr) weights = find_beside(files, "wtatage.ss", file);
  Biology biology(report, run.at_age, weights, reading);
  const FMeasure measure = measure_of(report, run.at_age.ages() - 1);
  Assessment a = biology.stock(report.year, std::max(report.year, report.last_year()),
                               measure.kind == FMeasure::Kind::catch_over_biomass);
  if (weights != nullptr && biology.used_weights()) log.used(weights->path, Role::weights);
  a.name = name_of_stock(file, report);
  a.provenance.source = "Stock Synthesis " + report.version;
  a.management.F_measure = measure;
  a.biomass_in_eggs = biology.counts_eggs();
  a.biomass_label = a.biomass_in_eggs          ? "Spawning output"
                    : biology.counts_females() ? "Female spawning biomass"
                                               : "Spawning biomass of both sexes";
  const int free_year = a.year + settings.settled_years(report);
  a.catch_share = DrawArray(catch_shares_in(report, free_year));
  if (a.fleet_count() * a.season_count() > 1) a.F_share = DrawArray(F_shares_in(report, free_year));
  set_cap(files, file, report, a, log);
  if (run.chain != nullptr) {
    a.provenance.method = say("ss3.chain", {{"dropped", log.dropped}});
    take_draws(run, a);
  }
  set_curve(run, a);
  set_history(run, a);
  check_valid(run, a);
  set_future_recruitment(run, settings.replaces_curve, a);
  for (const Field& field : fields()) (a.*field.member).share_if_constant();
  check_valid(run, a);
  a.provenance.checks.push_back(check_replay(run, biology, a));
  return a;
}

void say_what_is_assumed(const Report& report, const Assessment& a, Warnings& warnings) {
  const int recent = std::min(report.year, report.last_year());
  double landed = 0;
  for (int k = 0; k < report.fleet_count(); ++k) {
    if (!report.fleets[k].is_outside_tac) landed += report.in(recent).retained[k];
  }
  if (const double dead = report.catches(recent).sum(); landed < 0.999 * dead)
    warnings.push_back(say("ss3.discards", {{"share", 1 - landed / dead}}));
  if (a.recruit_factor.empty()) return;
  const double factor = a.recruit_factor.at(0, a.recruit_factor.elements() - 1);
  if (a.conventions.projects_mean_recruits) {
    warnings.push_back(say("ss3.meanRecruits", {{"factor", factor}}));
  } else if (std::abs(factor - 1) > 0.01) {
    warnings.push_back(say("ss3.scaledRecruits", {{"factor", factor}}));
  }
}

void add_uncertainty(const Files& files, const Report& report, const ImportOptions& options,
                     Assessment& a, ImportLog& log) {
  const bool wants_hessian = !options.point_estimate && !options.cv;
  const auto errors = wants_hessian ? read_standard_errors(files, report, log) : std::nullopt;
  if (errors) draw_about_estimate(a, *errors);
  if (a.uncertainty.cv > 1)
    a.provenance.warnings.push_back(say("ss3.wideErrors", {{"cv", a.uncertainty.cv}}));
  if (wants_hessian && !errors)
    log.warnings.push_back(say("ss3.noHessian", {{"file", report.path}}));
  a.provenance.method = !errors              ? say("ss3.point")
                        : errors->correlated ? say("ss3.correlated")
                                             : say("ss3.uncorrelated");
}

}  // namespace

bool recognises(const Files& files) {
  return std::any_of(files.begin(), files.end(),
                     [](const File& file) { return lower_case(file.name()).ends_with(".sso"); });
}

Assessment import(const Files& files, const ImportOptions& options, ImportLog& log) {
  const File* vectors = options.point_estimate ? nullptr : find_chain(files, log.warnings);
  const auto chosen = choose_report(files, vectors, log.warnings);
  const File& file = *chosen.first;
  const Report& report = chosen.second;
  refuse_units(options.tonnes_per_unit, options.kg_per_unit, report.path);
  log.used(report.path, Role::report);
  const AtAge at_age(report);
  std::optional<Chain> chain;
  if (vectors != nullptr) chain.emplace(*vectors, files, report, at_age, options, log);
  if (!chain) draws_after_burn_in(1, options, report.path);
  const Run run{report, at_age, chain ? &*chain : nullptr};
  const ForecastSettings settings = read_forecast_settings(files, file, report, log);

  // Versions differ in which of their rows hold for the forecast. If the usual reading does not
  // replay it, and another does, that one is taken.
  const auto replays = [](const Assessment& a) {
    return a.provenance.checks[0].verdict != Verdict::disagrees;
  };
  Assessment a = read_stock(run, settings, {}, files, file, log);
  for (const Biology::Reading reading : {Biology::Reading{true, false}, {false, true}}) {
    if (replays(a) || chain) break;
    Assessment other = read_stock(run, settings, reading, files, file, log);
    if (replays(other)) a = std::move(other);
  }
  if (a.provenance.checks[0].rows.empty())
    log.warnings.push_back(a.provenance.checks[0].explanation);

  set_reference_points(run, settings, a);
  check_valid(run, a);
  set_forecast_basis(run, settings, a, log.warnings);
  for (const Field& field : fields()) (a.*field.member).share_if_constant();
  check_valid(run, a);
  if (const auto check = check_basis(run, a)) a.provenance.checks.push_back(*check);
  say_what_is_assumed(report, a, log.warnings);
  if (!chain) add_uncertainty(files, report, options, a, log);
  check_valid(run, a);
  if (const auto check = check_reference_points(run, a)) a.provenance.checks.push_back(*check);
  return a;
}

}  // namespace leeway::ss3
