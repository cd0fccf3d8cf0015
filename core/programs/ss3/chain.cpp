#include "programs/ss3/chain.hpp"

#include "assessment/validate.hpp"
#include "text/rivals.hpp"

namespace leeway::ss3 {
namespace {

constexpr std::string_view kVectors = "posterior_vectors.sso";
constexpr std::string_view kDerived = "derived_posteriors.sso";
constexpr std::string_view kParameters = "posteriors.sso";
constexpr const char* kOneRun = "Give the report and the three posterior files of one run";

/// "run iter objfun N_at_Age area sex n0 ... nA". An optimisation's rows have iter 0.
bool is_draw(const Line& line) { return line.has(3, "n_at_age") && line.value(1) != 0; }

/// One of the three files: the lines of its draws, by iteration.
struct DrawLines {
  explicit DrawLines(const File& file) : lines(file) {}

  void add(const Line& line, int index, double iteration, std::size_t lines_each) {
    if (!draws.empty() && (iteration < draws.rbegin()->first ||
                           (draws.contains(iteration) && draws[iteration].size() == lines_each))) {
      throw InputError(line.place(), "Iter starts again, so the file holds a second chain",
                       "Keep one chain in each file");
    }
    draws[iteration].push_back(index);
  }

  /// Passes over the repeated headers and the rows of Iter 0 that an optimisation leaves.
  void read_table(Warnings& warnings) {
    int passed = 0;
    bool header_changed = false;
    for (int index = 0; index < lines.size(); ++index) {
      const Line line = lines[index];
      if (line.has(0, "iter")) {
        passed += header.words.empty() ? 0 : 1;
        if (draws.empty()) header = line;
        header_changed = line.words != header.words;
      } else if (line.words[0].starts_with('#') ||
                 (header.words.empty() && !parse_number(line.words[0]))) {
        continue;  // a comment, or a title
      } else if (line.value(0) == 0) {
        ++passed;
      } else if (header.words.empty() || header_changed) {
        throw InputError(line.place(), "this draw does not follow the chain's header",
                         "Keep one chain, with its header");
      } else {
        line.require_size(header.size());
        add(line, index, line.value(0), 1);
        if (index + 1 == lines.size() && lines.ends_mid_line())
          warnings.push_back(say("ss3.noLineEnd", {{"place", line.place()}}));
      }
    }
    if (passed > 0)
      warnings.push_back(say("ss3.notDraws", {{"file", lines.path()}, {"count", passed}}));
  }

  void read_vectors(const Report& report, const AtAge& at_age) {
    const int rows = report.areas * at_age.sexes();
    for (int index = 0; index < lines.size(); ++index) {
      const Line line = lines[index];
      if (line.has(0, "endyr+1=") && line.whole(1) != report.year) {
        throw InputError(line.place(),
                         "the numbers are for " + show(line.value(1)) + ", but the forecast in " +
                             report.path + " starts in " + std::to_string(report.year),
                         kOneRun);
      }
      if (!is_draw(line)) continue;
      line.require_size(6 + at_age.ages());
      if (index + 1 == lines.size() && lines.ends_mid_line())
        throw InputError(line.place(), "the file is cut off in this row",
                         "Use a complete copy of it");
      const int due = static_cast<int>(draws.empty() ? 0 : draws.rbegin()->second.size()) % rows;
      if ((line.value(4) - 1) * at_age.sexes() + line.value(5) - 1 != due ||
          (due > 0 && line.value(1) != draws.rbegin()->first)) {
        throw InputError(
            line.place(),
            "the draws do not line up, as each needs a row for every area and sex in turn",
            kOneRun);
      }
      add(line, index, line.value(1), rows);
    }
    if (!draws.empty() && std::ssize(draws.rbegin()->second) < rows)
      draws.erase(std::prev(draws.end()));
  }

  Lines lines;
  Line header;
  std::map<double, std::vector<int>> draws;
};

const File& beside(const File& anchor, const Files& files, std::string_view name) {
  const File* file = find_file(files, name, &anchor);
  if (file != nullptr && path_beside(*file, "") == path_beside(anchor, "")) return *file;
  throw InputError(path_beside(anchor, name), "the file is missing",
                   "Give all three posterior files, or ask for the point estimate");
}

/// The iterations that all three files have. One that lacks a few is of the same run, but not one
/// that has others of its own, or another objective.
std::vector<double> shared_iterations(const std::array<const DrawLines*, 3>& all,
                                      Warnings& warnings) {
  const DrawLines& longest = **std::max_element(
      all.begin(), all.end(), [](auto* a, auto* b) { return a->draws.size() < b->draws.size(); });
  const auto objective = [](const DrawLines& file, double iteration) {
    const Line line = file.lines[file.draws.at(iteration).front()];
    return parse_number(line.words[std::min(file.header.words.empty() ? 2 : 1, line.size() - 1)])
        .value_or(0);
  };
  for (const DrawLines* file : all) {
    for (const auto& [iteration, lines] : file->draws) {
      if (longest.draws.contains(iteration) &&
          std::abs(objective(*file, iteration) - objective(longest, iteration)) <=
              1e-4 * std::abs(objective(longest, iteration)))
        continue;
      throw InputError(file->lines[lines.front()].place(),
                       "the draws do not line up: " + longest.lines.path() + " has no Iter " +
                           show(iteration) + " with this objective",
                       kOneRun);
    }
    const int missing = static_cast<int>(longest.draws.size() - file->draws.size());
    if (2 * file->draws.size() < longest.draws.size()) {
      throw InputError(
          file->lines.path(),
          "the draws do not line up, since it lacks most of those in " + longest.lines.path(),
          "Check that it is not cut off and that both come from one run");
    }
    if (missing > 0)
      warnings.push_back(
          say("ss3.missingDraws", {{"file", file->lines.path()}, {"count", missing}}));
  }
  std::vector<double> shared;
  for (const auto& draw : longest.draws) {
    if (std::all_of(all.begin(), all.end(),
                    [&](auto* file) { return file->draws.contains(draw.first); }))
      shared.push_back(draw.first);
  }
  return shared;
}

bool starts_with_any(const std::string& label, Names starts) {
  return std::any_of(starts.begin(), starts.end(),
                     [&](auto start) { return label.starts_with(start); });
}

/// What is no number, as after a forecast that failed, is NaN, and is added to `faults`.
std::map<std::string, Eigen::ArrayXd> columns_of(const DrawLines& file,
                                                 const std::vector<double>& iterations,
                                                 Names starts,
                                                 std::map<std::string, InputError>& faults) {
  std::map<std::string, Eigen::ArrayXd> columns;
  std::vector<std::tuple<int, std::string, Eigen::ArrayXd*>> wanted;
  for (int column = 0; column < file.header.size(); ++column) {
    std::string label = lower_case(file.header.words[column]);
    if (label.starts_with("spb_")) label.replace(0, 3, "ssb");
    if (!starts_with_any(label, starts) || columns.contains(label)) continue;
    validate_size(static_cast<int>(wanted.size()), static_cast<int>(iterations.size()),
                  file.lines.path());
    wanted.emplace_back(column, label, &(columns[label] = Eigen::ArrayXd(iterations.size())));
  }
  for (int draw = 0; draw < std::ssize(iterations); ++draw) {
    const Line line = file.lines[file.draws.at(iterations[draw]).front()];
    for (const auto& [column, label, values] : wanted) {
      (*values)[draw] = parse_number(line.words[column]).value_or(kNotApplicable);
      if (std::isfinite((*values)[draw]) || faults.contains(label)) continue;
      faults.try_emplace(label, line.place() + ", column " + std::string(file.header.words[column]),
                         quote(line.words[column]) + " is not a number",
                         "Use an undamaged copy, or drop this draw as burn-in");
    }
  }
  return columns;
}

}  // namespace

const File* find_chain(const Files& files, Warnings& warnings) {
  const File* chain = nullptr;
  for (const File* file : find_files(files, kVectors)) {
    const Lines lines(*file);
    int index = 0;
    while (index < lines.size() && !is_draw(lines[index])) ++index;
    if (index == lines.size()) {
      warnings.push_back(say("ss3.noDraws", {{"file", file->path}}));
    } else if (chain != nullptr) {
      throw RivalFiles(*chain, *file, find_files(files, kVectors), "each holds a chain",
                       "Give the files of one");
    } else {
      chain = file;
    }
  }
  // A chain without its numbers-at-age must not pass for a point estimate.
  for (const std::string_view name : {kDerived, kParameters}) {
    for (const File* file : find_files(files, name)) {
      if (chain != nullptr || trim(file->bytes).empty()) continue;
      Warnings unheard;
      DrawLines table(*file);
      table.read_table(unheard);
      if (table.draws.empty()) continue;
      throw InputError(beside(*file, files, kVectors).path,
                       "it has no draws, though " + file->path + " has", kOneRun);
    }
  }
  return chain;
}

Chain::Chain(const File& vectors_file, const Files& files, const Report& report,
             const AtAge& at_age, const ImportOptions& options, ImportLog& log)
    : path_(vectors_file.path) {
  DrawLines vectors(vectors_file), derived(beside(vectors_file, files, kDerived));
  DrawLines parameters(beside(vectors_file, files, kParameters));
  derived.read_table(log.warnings);
  parameters.read_table(log.warnings);
  vectors.read_vectors(report, at_age);
  derived_path_ = derived.lines.path();
  for (const std::string& path : {path_, derived_path_, parameters.lines.path()})
    log.used(path, Role::draws);

  std::vector<double> iterations =
      shared_iterations({&derived, &parameters, &vectors}, log.warnings);
  const int kept = draws_after_burn_in(static_cast<int>(iterations.size()), options, path_);
  log.dropped = static_cast<int>(iterations.size()) - kept;
  iterations.erase(iterations.begin(), iterations.end() - kept);

  const int ages = at_age.ages();
  validate_size(at_age.cells(), kept, path_);
  N.resize(static_cast<Eigen::Index>(report.areas) * at_age.sexes() * ages, kept);
  for (int draw = 0; draw < kept; ++draw) {
    Eigen::Index first = 0;
    for (const int index : vectors.draws.at(iterations[draw])) {
      N.col(draw).segment(first, ages) = vectors.lines[index].values(6, ages);
      first += ages;
    }
    lines_.push_back(vectors.lines[vectors.draws.at(iterations[draw]).front()].number);
  }

  columns_ = columns_of(parameters, iterations,
                        {"natm", "sr_", "l_at_", "vonbert", "wtlen", "mat50", "mat_slope", "eggs",
                         "cv_young", "cv_old"},
                        faults_);
  if (!faults_.empty()) throw InputError(faults_.begin()->second);
  for (const auto& [label, values] : columns_) estimated.push_back(label);
  columns_.merge(columns_of(derived, iterations,
                            {"ssb_", "recr_", "forecatch_", "oflcatch_", "f_", "annf_", "fstd_",
                             "dead_catch_msy", "totyield_msy"},
                            faults_));
}

std::optional<Eigen::ArrayXd> Chain::find(const std::vector<std::string>& labels) const {
  for (const std::string& label : labels) {
    const auto found = columns_.find(label);
    if (found != columns_.end() && found->second.allFinite()) return found->second;
  }
  return std::nullopt;
}

Eigen::ArrayXd Chain::at(const std::string& label) const {
  const auto found = columns_.find(label);
  if (found == columns_.end())
    throw InputError(derived_path_, "it has no column " + label,
                     "Use the file as the program wrote it for this run");
  if (faults_.contains(label)) throw InputError(faults_.at(label));
  return found->second;
}

}  // namespace leeway::ss3
