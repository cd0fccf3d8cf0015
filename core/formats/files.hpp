#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace leeway {

struct File {
  std::string path;  ///< as the user knows it, for messages
  std::string bytes;

  /// The last part of the path.
  std::string_view name() const;

  /// The name without its ending.
  std::string stem() const { return std::string(name().substr(0, name().rfind('.'))); }
};

using Files = std::vector<File>;

/// Things the user should know that do not stop the work.
using Warnings = std::vector<std::string>;

/// The file with this name in any letter case, or null. The one nearest the top folder wins;
/// a tie is an InputError.
const File* find_file(const Files& files, std::string_view name);

/// Likewise, for the end of a name, such as ".psv".
const File* find_file_ending(const Files& files, std::string_view ending);

/// The path that a file called `name` would have in the same folder as `file`.
std::string path_beside(const File& file, std::string_view name);

}  // namespace leeway
