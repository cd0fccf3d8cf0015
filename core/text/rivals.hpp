#pragma once

#include "support/error.hpp"
#include "text/files.hpp"

namespace leeway {

/// Several files could each play one role, so the caller may offer the user the choice.
class RivalFiles : public InputError {
 public:
  /// The message names `first` and `second`, and `all` are every one that could be chosen.
  RivalFiles(const File& first, const File& second, const std::vector<const File*>& all,
             const std::string& problem, const std::string& remedy)
      : InputError(first.path + " and " + second.path, problem, remedy) {
    std::vector<std::string> paths;
    paths.reserve(all.size());
    for (const File* file : all) paths.push_back(file->path);
    paths_ = std::make_shared<const std::vector<std::string>>(std::move(paths));
  }

  const std::vector<std::string>& paths() const { return *paths_; }

 private:
  std::shared_ptr<const std::vector<std::string>> paths_;  ///< so that copying cannot throw
};

}  // namespace leeway
