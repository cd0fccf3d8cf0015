#pragma once

#include <algorithm>

#include "storage/forecast_choices.hpp"
#include "text/json.hpp"

namespace leeway {

/// What a file was read for. common/import-log.ts has the words for each.
enum class Role {
  names,
  data,
  control,
  projection,
  report,
  weights,
  description,
  draws,
  check,
  catches,
  indices,
  ages,
  covariances,
  correlations,
  fit,
  lengths,
  maturity
};

/// What an import or a fit did with the files, for the user to look over.
struct ImportLog {
  struct Use {
    std::string path;
    Role role;
  };

  /// A file keeps the first role that it is given.
  void used(const std::string& path, Role role) {
    if (!has_used(path)) uses.push_back({path, role});
  }

  bool has_used(const std::string& path) const {
    return std::any_of(uses.begin(), uses.end(), [&](const Use& use) { return use.path == path; });
  }

  /// Lists those of all the given files that look like tables and were not used, if any were.
  void note_left_out(const Files& given);

  Warnings warnings{};
  std::vector<Use> uses{};
  int dropped = 0;  ///< draws, as burn-in
  std::vector<std::string> left_out{};
  std::optional<ForecastOffer> forecast{};  ///< if the files leave their forecast to the settings
};

/// The files that were used, and those left out.
Json describe_reading(const ImportLog& log);

}  // namespace leeway
