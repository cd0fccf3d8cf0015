#include "programs/agepro/import.hpp"

#include "assessment/fields.hpp"
#include "assessment/validate.hpp"
#include "programs/agepro/checks.hpp"
#include "programs/agepro/futures.hpp"
#include "programs/agepro/harvest.hpp"
#include "programs/agepro/lines.hpp"
#include "text/rivals.hpp"

namespace leeway::agepro {
namespace {

bool has_ending(const File& file, std::string_view ending) {
  return lower_case(file.name()).ends_with(ending);
}

bool is_input(const File& file) {
  return (has_ending(file, ".inp") || has_ending(file, ".inp.txt")) && has_version_line(file);
}

/// Several harvest scenarios often share a folder and a file of draws.
const File& choose_input(const Files& files) {
  std::vector<const File*> inputs;
  for (const File& file : files) {
    if (is_input(file)) inputs.push_back(&file);
  }
  if (inputs.empty()) {
    for (const File& file : files) {
      if (has_ending(file, ".inp")) return file;  // its reader says what is wrong with it
    }
    throw InputError(path_beside(files.front(), "*.INP"), "AGEPRO's input file is missing",
                     "Give it together with the .BSN file, which has no years, weights or unit");
  }
  const auto is_higher = [](const File* a, const File* b) { return a->depth() < b->depth(); };
  const int top = (*std::min_element(inputs.begin(), inputs.end(), is_higher))->depth();
  std::erase_if(inputs, [&](const File* file) { return file->depth() > top; });
  if (inputs.size() > 1) {
    throw RivalFiles(*inputs[0], *inputs[1], inputs, "either could be the file to read",
                     "Give one input file, with its .BSN and .out files");
  }
  return *inputs.front();
}

/// The output of the input's name, or else the only one that has its title.
const File* find_output(const Files& files, const File& input_file, const std::string& title) {
  if (const File* named = find_file(files, input_file.stem() + ".out", &input_file)) return named;
  std::vector<const File*> titled;
  for (const File& file : files) {
    if (!has_ending(file, ".out") || !has_version_line(file)) continue;
    Lines in(file);
    in.next("its version");
    if (in.next("its title") == title) titled.push_back(&file);
  }
  return titled.size() == 1 ? titled.front() : nullptr;
}

void add_checks(const Input& input, const File& input_file, const Files& files, Assessment& a,
                ImportLog& log) {
  try {
    const File* file = find_output(files, input_file, input.title);
    if (file == nullptr) return log.warnings.push_back(say("agepro.unchecked"));
    a.provenance.checks = check_against_output(input, read_output(*file, input), a);
    log.used(file->path, Role::check);
  } catch (const InputError& error) {
    log.warnings.push_back(error.message() + say("agepro.unchecked"));
  }
}

/// By year and age, where the two shares differ or change.
void set_spawning(const Input& input, Assessment& a) {
  const double first = input.spawn_F[0];
  if ((input.spawn_F == first).all() && (input.spawn_M == first).all()) {
    a.spawn_time = DrawArray(Eigen::ArrayXXd::Constant(1, 1, first));
    return;
  }
  const auto at_every_age = [&](const Eigen::ArrayXd& by_year) {
    const Eigen::Index years = (by_year == by_year[0]).all()
                                   ? 1
                                   : std::min<Eigen::Index>(by_year.size(), kMaxBiologyYears);
    const Eigen::ArrayXXd shares = by_year.head(years).transpose().replicate(input.ages(), 1);
    return DrawArray(shares.reshaped(shares.size(), 1));
  };
  a.spawn_F = at_every_age(input.spawn_F);
  a.spawn_M = at_every_age(input.spawn_M);
}

}  // namespace

bool recognises(const Files& files) {
  return std::any_of(files.begin(), files.end(),
                     [](const File& file) { return is_input(file) || has_ending(file, ".bsn"); });
}

Assessment import(const Files& files, const ImportOptions& options, ImportLog& log) {
  const File& file = choose_input(files);
  refuse_units(options.tonnes_per_unit, options.kg_per_unit, file.path);
  const Input input = read_input(file, log.warnings);
  log.used(file.path, Role::projection);

  Assessment a;
  a.name = !input.title.empty() ? input.title : trim(file.stem()).empty() ? "AGEPRO" : file.stem();
  a.year = input.first_year;
  a.youngest_age = input.first_age;
  a.plus_age = input.last_age;
  a.sexes = {"all"};
  a.conventions.recruitment = RecruitmentCurve::none;
  a.recruit_sources = input.recruits;
  set_spawning(input, a);
  set_management(input, a);
  const int repeats = draw_futures(input, file, files, options, a, log);

  a.provenance.source = "AGEPRO";
  a.provenance.method =
      say("agepro.method", {{"draws", input.draws - log.dropped}, {"repeats", repeats}});
  if (input.is_adjusted) a.provenance.method += say("agepro.adjusted");
  if (input.has_other_biomass) log.warnings.push_back(say("agepro.otherBiomass"));
  validate(a, file.path);
  add_checks(input, file, files, a, log);
  return a;
}

}  // namespace leeway::agepro
