#include "text/table_files.hpp"

#include "support/strings.hpp"
#include "text/names.hpp"

namespace leeway {

std::optional<std::string_view> sheet_name(std::string_view path) {
  const std::size_t open = path.rfind('[');
  if (!path.ends_with(']') || open == std::string_view::npos) return std::nullopt;
  return path.substr(open + 1, path.size() - open - 2);
}

std::vector<std::string> table_name(const File& file) {
  const std::optional<std::string_view> sheet = sheet_name(file.path);
  std::vector<std::string> words = words_of(sheet ? *sheet : file.name());
  const auto ends_as_text = [&] {
    return words.size() > 1 && is_among(words.back(), "csv tsv txt tab");
  };
  if (!sheet && !ends_as_text()) return {};
  while (ends_as_text()) words.pop_back();
  while (!words.empty() && parse_number(words.back())) words.pop_back();
  return words;
}

std::vector<std::string> unread_workbooks(const Files& files) {
  std::vector<std::string> reasons;
  for (const File& file : files) {
    if (file.path.ends_with("[]"))
      reasons.push_back(file.path.substr(0, file.path.size() - 2) + ": " + file.bytes);
  }
  return reasons;
}

}  // namespace leeway
