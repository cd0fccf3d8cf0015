#include "programs/ss3/draws.hpp"

#include "assessment/validate.hpp"
#include "programs/ss3/lines.hpp"
#include "text/draw_table.hpp"

namespace leeway::ss3 {
namespace {

constexpr std::string_view kVectors = "posterior_vectors.sso";
constexpr std::string_view kDerived = "derived_posteriors.sso";
constexpr std::string_view kParameters = "posteriors.sso";
constexpr const char* kOneRun = "Give the report and the three posterior files of one run";

/// "run iter objfun N_at_Age area sex n0 ... nA". An optimisation's rows have iter 0.
bool is_draw(const Line& line) { return line.has(3, "n_at_age") && line.value(1) != 0; }

/// Passes over the repeated headers and the rows of Iter 0 that an optimisation leaves.
DrawTable read_chain_table(const File& file, std::vector<std::string> starts, Warnings& warnings) {
  int passed = 0;
  bool header_changed = false;
  const auto pass_over = [&](const CsvReader& csv) {
    const std::string first = lower_case(csv.text(0));
    if (first == "iter") header_changed = !csv.row_is_header();
    if (first == "iter" || parse_number(first) == 0.0) return ++passed, true;
    if (!header_changed) return false;
    throw InputError(csv.place(0), "this draw comes after another header",
                     "Keep one chain, with its header");
  };
  starts.emplace_back("iter");
  DrawTable table(file, starting_with(starts), "Iter", warnings, {true, pass_over});
  if (passed > 0) {
    warnings.push_back(
        file.path + ": " + std::to_string(passed) +
        " lines are repeated headers or have Iter 0. They are not draws, and were dropped.");
  }
  return table;
}

const File& beside(const File& anchor, const Files& files, std::string_view name) {
  const File* file = find_file(files, name, &anchor);
  if (file != nullptr && path_beside(*file, "") == path_beside(anchor, "")) return *file;
  throw InputError(path_beside(anchor, name), "the file is missing",
                   "Give all three posterior files, or Report.sso alone for a point estimate");
}

/// Every draw's N, which must be in the order of `derived`.
void read_vectors(const File& file, const Report& report, const DrawTable& derived, Draws& draws) {
  const Lines lines(file);
  const Eigen::ArrayXd& iterations = derived.at({"Iter"});
  validate_size(report.cells(), std::max(derived.rows(), 1), file.path);
  draws.N.resize(report.cells(), derived.rows());
  int rows = 0;
  for (int index = 0; index < lines.size(); ++index) {
    const Line line = lines[index];
    if (line.has(0, "endyr+1=") && line.whole(1) != report.year) {
      throw InputError(line.place(),
                       "the numbers are for " + show(line.value(1)) + ", but the forecast in " +
                           report.path + " starts in " + std::to_string(report.year),
                       kOneRun);
    }
    if (!is_draw(line)) continue;
    line.require_size(6 + report.ages);
    if (index + 1 == lines.size() && lines.ends_mid_line()) {
      throw InputError(line.place(), "the file is cut off in this row",
                       "Use a complete copy of it");
    }
    const int draw = rows / report.sexes, sex = rows++ % report.sexes;
    if (draw == derived.rows() || line.value(1) != iterations[draw] || line.value(5) != sex + 1) {
      throw InputError(line.place(),
                       "the draws do not line up with " +
                           (draw == derived.rows() ? derived.path() + ", which has ended"
                                                   : derived.place(draw) + ", which needs sex " +
                                                         std::to_string(sex + 1) + " of Iter " +
                                                         show(iterations[draw])),
                       kOneRun);
    }
    draws.N.col(draw).segment(static_cast<Eigen::Index>(sex) * report.ages, report.ages) =
        line.values(6, report.ages);
    if (sex == 0) draws.lines.push_back(line.number);
  }
  if (rows == derived.rows() * report.sexes) return;
  throw InputError(derived.place(rows / report.sexes),
                   "the draws do not line up, since " + file.path + " ends before this one",
                   "Check that it is not cut off and that both come from one run");
}

void require_same_iterations(const DrawTable& one, const DrawTable& other) {
  const Eigen::ArrayXd &ours = one.at({"Iter"}), &theirs = other.at({"Iter"});
  for (int row = 0; row < std::min(one.rows(), other.rows()); ++row) {
    if (ours[row] != theirs[row]) {
      throw InputError(one.place(row),
                       "the draws do not line up: Iter is " + show(ours[row]) + " here, and " +
                           show(theirs[row]) + " in " + other.place(row),
                       kOneRun);
    }
    if (row > 0 && ours[row] <= ours[row - 1]) {
      throw InputError(one.place(row), "Iter starts again, so the file holds a second chain",
                       "Keep one chain in each file");
    }
  }
  one.require_rows_of(other);
}

}  // namespace

Draws::Draws(const Report& report)
    : path(report.path),
      N(report.N),
      B(report.history.size() + report.forecast.size(), 1),
      R(B.rows(), 1),
      catches(report.forecast.size(), 1),
      B0(Eigen::ArrayXd::Constant(1, report.B0)),
      R0(Eigen::ArrayXd::Constant(1, report.R0)) {
  int t = 0;
  for (const auto* era : {&report.history, &report.forecast}) {
    for (const ReportYear& year : *era) std::tie(B(t), R(t)) = std::pair{year.B, year.R}, ++t;
  }
  for (t = 0; t < catches.rows(); ++t) catches(t) = report.forecast[t].dead.sum();
}

Eigen::ArrayXd Draws::parameter(const Report& report, const std::string& label) const {
  const auto found = estimated.find(label);
  if (found != estimated.end()) return found->second;
  return Eigen::ArrayXd::Constant(count(), report.required(label));
}

const File* find_chain(const Files& files, Warnings& warnings) {
  const File* chain = nullptr;
  for (const File* file : find_files(files, kVectors)) {
    const Lines lines(*file);
    int index = 0;
    while (index < lines.size() && !is_draw(lines[index])) ++index;
    if (index == lines.size()) {
      warnings.push_back(file->path +
                         ": it has no draws, as after an optimisation (Iter 0), so the posterior "
                         "files in its folder are not used.");
    } else if (chain != nullptr) {
      throw InputError(chain->path + " and " + file->path, "each holds a chain",
                       "Give the files of one");
    } else {
      chain = file;
    }
  }
  // A chain without its numbers-at-age must not pass for a point estimate.
  for (const std::string_view name : {kDerived, kParameters}) {
    for (const File* file : find_files(files, name)) {
      Warnings unheard;
      if (chain != nullptr || trim(file->bytes).empty() ||
          read_chain_table(*file, {}, unheard).rows() == 0)
        continue;
      throw InputError(beside(*file, files, kVectors).path,
                       "it has no draws, though " + file->path + " has", kOneRun);
    }
  }
  return chain;
}

Draws read_posterior(const File& vectors, const Files& files, const Report& report,
                     const ImportOptions& options, ImportLog& log) {
  DrawTable derived = read_chain_table(
      beside(vectors, files, kDerived),
      {"ssb_1", "ssb_2", "ssb_virgin", "spb_", "recr_", "forecatch_1", "forecatch_2"},
      log.warnings);
  DrawTable parameters = read_chain_table(beside(vectors, files, kParameters),
                                          {"natm", "sr_", "l_at_", "vonbert", "wtlen", "mat50",
                                           "mat_slope", "eggs", "cv_young", "cv_old"},
                                          log.warnings);
  require_same_iterations(parameters, derived);
  Draws draws(report);
  draws.path = vectors.path;
  read_vectors(vectors, report, derived, draws);
  for (const std::string& path : {vectors.path, derived.path(), parameters.path()})
    log.used(path, Role::draws);

  const int kept = draws_after_burn_in(derived.rows(), options, vectors.path);
  log.dropped = derived.rows() - kept;
  derived.keep_last(kept);
  parameters.keep_last(kept);
  draws.N = draws.N.rightCols(kept).eval();
  draws.lines.erase(draws.lines.begin(), draws.lines.end() - kept);
  draws.estimated = parameters.columns();
  draws.estimated.erase("iter");

  const auto biomass = [&](const std::string& when) {
    return derived.at({"SSB_" + when, "SPB_" + when});
  };
  draws.B0 = biomass("Virgin");
  draws.R0 = derived.at({"Recr_Virgin"});
  // The chain's forecast may be shorter than the optimisation's.
  const int past = static_cast<int>(report.history.size());
  int ahead = 1;
  while (ahead < std::ssize(report.forecast) &&
         derived.find({"ForeCatch_" + std::to_string(report.year + ahead)}) != nullptr)
    ++ahead;
  validate_size(past + ahead, kept, derived.path());
  draws.B.resize(past + ahead, kept);
  draws.R.resize(past + ahead, kept);
  draws.catches.resize(ahead, kept);
  for (int t = 0; t < past + ahead; ++t) {
    const std::string year = std::to_string(report.year - past + t);
    draws.B.row(t) = biomass(year);
    draws.R.row(t) = derived.at({"Recr_" + year});
    if (t >= past) draws.catches.row(t - past) = derived.at({"ForeCatch_" + year});
  }
  return draws;
}

}  // namespace leeway::ss3
