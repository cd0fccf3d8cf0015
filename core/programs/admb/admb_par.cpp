#include "programs/admb/admb_par.hpp"

#include "support/strings.hpp"

namespace leeway {
namespace {

/// Half a unit in the last place of a number as it is written, such as -1551.30 or 1.23457e+06.
double rounding_of(std::string_view number) {
  const std::size_t end = std::min(number.find_first_of("eE"), number.size());
  const std::size_t point = number.find('.');
  const double decimals = point < end ? static_cast<double>(end - point - 1) : 0;
  const double exponent =
      end < number.size() ? parse_number(number.substr(end + 1)).value_or(0) : 0;
  return 0.5 * std::pow(10.0, exponent - decimals);
}

}  // namespace

SourceObjective::SourceObjective(const Files& files, const std::string& name, std::string program,
                                 Warnings& warnings)
    : program_(std::move(program)) {
  const File* file = find_file(files, name);
  if (file == nullptr) return;
  path_ = file->path;
  constexpr std::string_view kLabel = "Objective function value =";
  std::string_view text = std::string_view(file->bytes).substr(0, 500);
  if (const std::size_t label = text.find(kLabel); label != std::string_view::npos) {
    text = trim(text.substr(label + kLabel.size()));
    text = text.substr(0, text.find_first_of(" \t\r\n"));
    value_ = parse_number(text);
    tolerance_ += rounding_of(text);
  }
  if (!value_) warnings.push_back(say("admb.noObjective", {{"file", path_}}));
}

void SourceObjective::check(Assessment& fitted, Warnings& warnings) const {
  if (!value_) return;
  const double objective = fitted.fit->convergence.objective;
  const bool agrees = std::abs(objective - *value_) < tolerance_;
  fitted.provenance.checks.push_back(
      {"source-mode",
       say("admb.mode.title"),
       say("admb.mode.why") + note_,
       agrees ? Verdict::agrees : Verdict::explained,
       {program_, "Leeway", say("check.difference")},
       {{say("admb.objective"), {*value_, objective, objective - *value_}}}});
  if (agrees) return;
  for (const Search& search : fitted.fit->convergence.searches) {
    if (std::abs(search.objectives.front() - *value_) >= tolerance_) continue;
    warnings.push_back(
        say("admb.poorerOptimum", {{"file", path_}, {"source", *value_}, {"own", objective}}));
    return;
  }
  warnings.push_back(
      say("admb.otherObjective", {{"file", path_}, {"source", *value_}, {"own", objective}}));
}

}  // namespace leeway
