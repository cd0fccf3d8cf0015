#pragma once

#include "assessment/assessment.hpp"
#include "storage/import_log.hpp"

namespace leeway {

/// The objective that an ADMB program reached, from the first line of its .par file.
class SourceObjective {
 public:
  /// A file that is there and cannot be read is a warning.
  SourceObjective(const Files& files, const std::string& name, std::string program,
                  Warnings& warnings);

  /// Takes from the program's objective a constant that Leeway's lacks. `why` joins the check.
  void leave_out(double constant, const Message& why) {
    if (value_) *value_ -= constant;
    note_ = why;
  }

  /// Adds the check of a fit's objective against it, if there is one.
  void check(Assessment& fitted, Warnings& warnings) const;

  /// The run's other files, and this one if it gave an objective.
  std::vector<ImportLog::Use> after(std::vector<ImportLog::Use> uses) const {
    if (value_) uses.push_back({path_, Role::check});
    return uses;
  }

 private:
  std::string program_, path_;
  Message note_;
  std::optional<double> value_;
  double tolerance_ = 1e-3;  ///< and the rounding of the value as it was printed
};

}  // namespace leeway
