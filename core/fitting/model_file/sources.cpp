#include "fitting/model_file/sources.hpp"

#include "fitting/model_file/entries.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"
#include "text/table_files.hpp"

namespace leeway::native {
namespace {

struct Naming {
  const TableKind* kind = nullptr;
  bool is_own = false;  ///< the table's own name, and no other
  bool has_prefix = false;
};

/// The table whose name is the longest ending of the file's: cod_weight_at_age is not of ages.
Naming naming_of(const File& file) {
  std::vector<std::string> words = table_name(file);
  if (words.size() > 1 && is_among(words.back(), "data table")) words.pop_back();
  for (auto first = words.begin(); first != words.end(); ++first) {
    const std::string key = join({first, words.end()}, "");
    const bool has_prefix = first != words.begin();
    if (has_prefix && is_among(first[-1], "at by")) break;  // as in maturity_at_age
    for (const TableKind* kind : {&kCatchTable, &kWeightTable, &kIndexTable, &kAgeTable,
                                  &kCovarianceTable, &kLengthTable, &kMaturityTable}) {
      if (key == kind->name || is_among(key, kind->other_names))
        return {kind, key == kind->name && !has_prefix, has_prefix};
    }
  }
  return {};
}

class Finder {
 public:
  Finder(const File& model, const Files& files, const Inputs& inputs, Warnings& warnings)
      : model_(model), files_(files), in_(inputs), warnings_(warnings) {}

  const File* find(const TableKind& kind) {
    const std::string own = std::string(kind.name) + ".csv";
    const File* exact = find_file(files_, own);
    std::vector<const File*> fitting, sheets, unfitting;
    for (const File& file : files_) {
      const Naming naming = naming_of(file);
      if (naming.kind != &kind || &file == exact) continue;
      const bool is_sheet = sheet_name(file.path).has_value();
      if (exact != nullptr) {
        if (is_sheet) warn_unused(file, "since " + exact->path + " comes first");
      } else if (is_sheet && naming.is_own) {
        sheets.push_back(&file);
      } else if (!naming.has_prefix || !is_plainly_named()) {
        const bool fits = Table::has_header(file, header_test(kind, series_of(kind, in_)));
        (fits ? fitting : unfitting).push_back(&file);
      }
    }
    if (exact != nullptr) return exact;
    if (!sheets.empty()) return only(sheets, kind);
    if (fitting.empty()) {
      for (const File* file : unfitting) {
        warn_unused(*file, "since it has no header such as " + std::string(kind.example));
      }
      doubtful_ = unfitting.empty() ? nullptr : unfitting.front();
      return nullptr;
    }
    const File* found = only(fitting, kind);
    warnings_.emplace_back(found->path + ": it was read in place of " + own + ".");
    return found;
  }

  const File* need(const TableKind& kind) {
    if (const File* file = find(kind)) return file;
    const std::string name(kind.name);
    if (doubtful_ != nullptr) {
      throw InputError(doubtful_->path, "its header is not that of " + name + ".csv",
                       "Give it these columns: " + std::string(kind.example));
    }
    if (const auto reasons = unread_workbooks(files_); !reasons.empty())
      throw InputError(Message(reasons.front()));
    if (&kind == &kMaturityTable) {
      throw InputError(model_.path, "maturity is missing",
                       "Give it as a list by age, or as a table maturity.csv");
    }
    throw InputError(path_beside(model_, name + ".csv"), "the file is missing",
                     "Give it together with " + std::string(model_.name()) +
                         ", or an .xlsx workbook with a sheet called " + name);
  }

 private:
  /// Where the needed tables have their own names, old_ages.csv has more likely been set aside.
  bool is_plainly_named() const {
    return std::all_of(kNeeded.begin(), kNeeded.end(),
                       [&](const char* name) { return !find_files(files_, name).empty(); });
  }

  /// The one beside the model, or else the one that there is.
  const File* only(std::vector<const File*> found, const TableKind& kind) const {
    const auto is_elsewhere = [&](const File* file) {
      return path_beside(*file, "") != path_beside(model_, "");
    };
    if (!std::all_of(found.begin(), found.end(), is_elsewhere)) std::erase_if(found, is_elsewhere);
    if (found.size() == 1) return found.front();
    throw InputError(found[0]->path + " and " + found[1]->path,
                     "either could be the table of " + std::string(kind.name),
                     "Put all its rows in one, and call that " + std::string(kind.name) +
                         (sheet_name(found[0]->path) ? "" : ".csv"));
  }

  void warn_unused(const File& file, const std::string& why) {
    warnings_.emplace_back(file.path + ": it is not used, " + why + ".");
  }

  static constexpr std::array kNeeded{"catch.csv", "weights.csv", "indices.csv"};

  const File& model_;
  const Files& files_;
  const Inputs& in_;
  Warnings& warnings_;
  const File* doubtful_ = nullptr;  ///< has a name of the table last sought, but not its header
};

}  // namespace

std::vector<const File*> TableSources::all() const {
  std::vector<const File*> found{catches, weights, indices, ages, covariances, lengths, maturity};
  std::erase(found, nullptr);
  return found;
}

TableSources find_tables(const File& model, const Files& files, const Inputs& inputs,
                         Warnings& warnings) {
  Finder finder(model, files, inputs, warnings);
  TableSources sources;
  sources.catches = finder.need(kCatchTable);
  sources.weights = finder.need(kWeightTable);
  sources.ages = finder.find(kAgeTable);
  if (inputs.length_bins.size() > 0) sources.lengths = finder.need(kLengthTable);
  if (inputs.maturity.size() == 0) sources.maturity = finder.need(kMaturityTable);
  const bool needs_indices = std::ssize(inputs.gears) > inputs.fleets ||
                             (sources.ages == nullptr && sources.lengths == nullptr);
  sources.indices = needs_indices ? finder.need(kIndexTable) : finder.find(kIndexTable);
  sources.covariances = finder.find(kCovarianceTable);
  for (const std::string& reason : unread_workbooks(files)) warnings.emplace_back(reason);
  return sources;
}

}  // namespace leeway::native
