#include "formats/files.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

template <class Predicate>
const File* find_topmost(const Files& files, Predicate matches) {
  const auto depth = [](const File* file) {
    return std::count_if(file->path.begin(), file->path.end(),
                         [](char c) { return c == '/' || c == '\\'; });
  };
  const File* best = nullptr;
  const File* rival = nullptr;
  for (const File& file : files) {
    if (!matches(lower_case(file.name()))) continue;
    if (best == nullptr || depth(&file) < depth(best)) {
      best = &file;
      rival = nullptr;
    } else if (depth(&file) == depth(best)) {
      rival = &file;
    }
  }
  if (rival != nullptr) {
    throw InputError(best->path + " and " + rival->path, "either could be the file to read",
                     "Give the files of one run only");
  }
  return best;
}

}  // namespace

std::string_view File::name() const {
  return std::string_view(path).substr(path.find_last_of("/\\") + 1);
}

const File* find_file(const Files& files, std::string_view name) {
  const std::string wanted = lower_case(name);
  return find_topmost(files, [&](const std::string& given) { return given == wanted; });
}

const File* find_file_ending(const Files& files, std::string_view ending) {
  return find_topmost(files, [&](const std::string& given) { return given.ends_with(ending); });
}

std::string path_beside(const File& file, std::string_view name) {
  return file.path.substr(0, file.path.size() - file.name().size()) + std::string(name);
}

}  // namespace leeway
