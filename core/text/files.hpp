#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/message.hpp"

namespace leeway {

struct File {
  std::string path;  ///< as the user knows it, for messages
  std::string bytes;

  /// The last part of the path.
  std::string_view name() const;

  /// How many folders down it lies.
  int depth() const;

  /// The name without its ending.
  std::string stem() const { return std::string(name().substr(0, name().rfind('.'))); }
};

using Files = std::vector<File>;

/// The files with this name in any letter case, those nearest the top folder first.
std::vector<const File*> find_files(const Files& files, std::string_view name);

/// One of them, or null: the one in the same folder as `near`, or else nearest the top folder.
/// A tie is an InputError.
const File* find_file(const Files& files, std::string_view name, const File* near = nullptr);

/// Likewise, for the end of a name, such as ".psv".
const File* find_file_ending(const Files& files, std::string_view ending,
                             const File* near = nullptr);

/// The path that a file called `name` would have in the same folder as `file`.
std::string path_beside(const File& file, std::string_view name);

}  // namespace leeway
