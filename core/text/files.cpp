#include "text/files.hpp"

#include <algorithm>

#include "support/strings.hpp"
#include "text/rivals.hpp"

namespace leeway {
namespace {

template <class Predicate>
std::vector<const File*> find_all(const Files& files, Predicate matches) {
  std::vector<const File*> found;
  for (const File& file : files) {
    if (matches(lower_case(file.name()))) found.push_back(&file);
  }
  std::stable_sort(found.begin(), found.end(),
                   [](const File* a, const File* b) { return a->depth() < b->depth(); });
  return found;
}

const File* choose(std::vector<const File*> found, const File* near) {
  const auto is_elsewhere = [&](const File* file) {
    return path_beside(*file, "") != path_beside(*near, "");
  };
  if (near != nullptr && !std::all_of(found.begin(), found.end(), is_elsewhere))
    std::erase_if(found, is_elsewhere);
  if (found.size() > 1 && found[0]->depth() == found[1]->depth()) {
    std::erase_if(found, [top = found[0]->depth()](const File* one) { return one->depth() > top; });
    throw RivalFiles(*found[0], *found[1], found, "either could be the file to read",
                     "Give the files of one run only");
  }
  return found.empty() ? nullptr : found.front();
}

}  // namespace

std::string_view File::name() const {
  return std::string_view(path).substr(path.find_last_of("/\\") + 1);
}

int File::depth() const {
  return static_cast<int>(
      std::count_if(path.begin(), path.end(), [](char c) { return c == '/' || c == '\\'; }));
}

std::vector<const File*> find_files(const Files& files, std::string_view name) {
  const std::string wanted = lower_case(name);
  return find_all(files, [&](const std::string& given) { return given == wanted; });
}

const File* find_file(const Files& files, std::string_view name, const File* near) {
  return choose(find_files(files, name), near);
}

const File* find_file_ending(const Files& files, std::string_view ending, const File* near) {
  return choose(find_all(files, [&](const std::string& given) { return given.ends_with(ending); }),
                near);
}

std::string path_beside(const File& file, std::string_view name) {
  return file.path.substr(0, file.path.size() - file.name().size()) + std::string(name);
}

}  // namespace leeway
