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
  if (!value_)
    warnings.push_back(path_ + ": it states no objective, so the fit was not checked against it.");
}

void SourceObjective::check(Assessment& fitted, Warnings& warnings) const {
  if (!value_) return;
  const double objective = fitted.fit->convergence.objective;
  const bool agrees = std::abs(objective - *value_) < 1e-3;
  fitted.provenance.checks.push_back(
      {"source-mode",
       "Objective at the mode against the source's",
       "The two should agree to 0.001. If they do not, the source's .par file is from other "
       "inputs, "
       "or one of the two fits stopped at a poorer optimum, where the objective is higher.",
       agrees ? Verdict::agrees : Verdict::explained,
       {program_, "Leeway", "Difference"},
       {{"objective", {*value_, objective, objective - *value_}}}});
  if (agrees) return;
  warnings.push_back(path_ + ": its objective is " + show(*value_, 10) + " and Leeway's is " +
                     show(objective, 10) + ". Check that it comes from these inputs.");
}

}  // namespace leeway
