#include "programs/admb/admb_par.hpp"

#include "support/strings.hpp"

namespace leeway {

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
    value_ = parse_number(text.substr(0, text.find_first_of(" \t\r\n")));
  }
  if (!value_) warnings.push_back(say("admb.noObjective", {{"file", path_}}));
}

void SourceObjective::check(Assessment& fitted, Warnings& warnings) const {
  if (!value_) return;
  const double objective = fitted.fit->convergence.objective;
  const bool agrees = std::abs(objective - *value_) < 1e-3;
  fitted.provenance.checks.push_back(
      {"source-mode",
       say("admb.mode.title"),
       say("admb.mode.why"),
       agrees ? Verdict::agrees : Verdict::explained,
       {program_, "Leeway", say("check.difference")},
       {{say("admb.objective"), {*value_, objective, objective - *value_}}}});
  if (agrees) return;
  warnings.push_back(
      say("admb.otherObjective", {{"file", path_}, {"source", *value_}, {"own", objective}}));
}

}  // namespace leeway
