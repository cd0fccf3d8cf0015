#pragma once

#include <algorithm>

#include "text/files.hpp"

namespace leeway {

/// What a file was read for. common/import-log.ts has the words for each.
enum class Role { names, data, control, projection, report, weights, description, draws, check };

/// What an import did with the files, for the user to look over.
struct ImportLog {
  struct Use {
    std::string path;
    Role role;
  };

  /// A file keeps the first role that it is given.
  void used(const std::string& path, Role role) {
    const auto is_same = [&](const Use& use) { return use.path == path; };
    if (std::none_of(uses.begin(), uses.end(), is_same)) uses.push_back({path, role});
  }

  Warnings warnings{};
  std::vector<Use> uses{};
  int dropped = 0;  ///< draws, as burn-in
};

}  // namespace leeway
