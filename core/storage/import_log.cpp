#include "storage/import_log.hpp"

#include <array>
#include <nlohmann/json.hpp>

#include "support/strings.hpp"
#include "text/table_files.hpp"

namespace leeway {
namespace {

/// Whether most of the first lines hold a digit and no long prose, in any usual encoding.
bool starts_with_figures(std::string_view bytes) {
  int lines = 0, with_figures = 0, digits = 0, letters = 0;
  for (const char c : bytes.substr(0, 4000)) {
    digits += static_cast<int>(c >= '0' && c <= '9');
    letters += static_cast<int>(c >= 'A' && c <= 'z');
    if ((c != '\n' && c != '\r') || digits + letters == 0) continue;
    ++lines;
    with_figures += static_cast<int>(digits > 0 && letters <= 5 * digits);
    digits = letters = 0;
  }
  return with_figures >= 2 && 3 * with_figures >= 2 * lines;
}

bool is_likely_table(const File& file) {
  if (sheet_name(file.path)) return !trim(file.bytes).empty();
  const std::string name = lower_case(file.name());
  const auto ends_with = [&](std::initializer_list<std::string_view> endings) {
    return std::any_of(endings.begin(), endings.end(),
                       [&](auto one) { return name.ends_with(one); });
  };
  if (name.starts_with("~$") || name.starts_with('.')) return false;  // a spreadsheet's lock file
  if (ends_with({".csv", ".tsv", ".tab", ".xls", ".xlsx", ".xlsm", ".xlsb", ".ods", ".numbers"}))
    return true;
  return (ends_with({".txt", ".dat", ".prn"}) || name.find('.') == std::string::npos) &&
         starts_with_figures(file.bytes);
}

}  // namespace

void ImportLog::note_left_out(const Files& given) {
  if (uses.empty()) return;
  std::vector<const File*> tables;
  for (const File& file : given) {
    if (!has_used(file.path) && is_likely_table(file)) tables.push_back(&file);
  }
  std::stable_sort(tables.begin(), tables.end(),
                   [](const File* a, const File* b) { return a->depth() < b->depth(); });
  for (const File* file : tables)
    left_out.push_back(
        file->path.substr(0, file->path.size() - (file->path.ends_with("[]") ? 2 : 0)));
}

Json describe_reading(const ImportLog& log) {
  constexpr std::array kRoles{"names",   "data",        "control",     "projection",   "report",
                              "weights", "description", "draws",       "check",        "catches",
                              "indices", "ages",        "covariances", "correlations", "fit",
                              "lengths", "maturity"};
  Json uses = Json::array();
  for (const ImportLog::Use& use : log.uses)
    uses.push_back({{"path", use.path}, {"role", kRoles.at(static_cast<int>(use.role))}});
  return {{"files", uses}, {"leftOut", log.left_out}};
}

}  // namespace leeway
