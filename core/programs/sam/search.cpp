#include "programs/sam/search.hpp"

#include <deque>

#include "support/error.hpp"
#include "support/strings.hpp"
#include "text/r_file.hpp"
#include "text/text.hpp"

namespace leeway::sam {
namespace {

constexpr int kListsDeep = 3;  ///< as in runs$final$fit
constexpr std::size_t kMostNamed = 12;

struct Found {
  const File* file;
  std::string name;  ///< as R would write it; empty for the one object of an .rds file
  const RObject* object;
  int depth;
};

/// The name of another program that R users save fits of, or nothing.
std::string other_program(const RObject& object) {
  const auto has = [&](const char* name) { return object.member(name) != nullptr; };
  if (has("wham_version") || (has("years_full") && has("input"))) return "WHAM";
  if (has("pars_posterior") && has("kobe")) return "JABBA";
  if (object.inherits("spictcls")) return "SPiCT";
  const RObject* kind = object.attribute("class");
  if (kind == nullptr) return "";
  const RObject* package = kind->attribute("package");
  const bool is_flr =
      kind->text(0).starts_with("FL") || (package != nullptr && package->text(0).starts_with("FL"));
  return is_flr ? "FLR" : "";
}

struct Search {
  std::vector<Found> fits;
  std::optional<InputError> refusal;

  void look_in(const RObject& list, const File& file, const std::string& name, int depth) {
    for (std::size_t i = 0; i < list.items.size(); ++i) {
      const RObject& item = list.items[i];
      if (item.attributes.empty() && item.items.empty()) continue;
      const std::string own = to_utf8(list.name_of(i).substr(0, 100));
      const std::string step = own.empty() && depth > 0 ? "[[" + std::to_string(i + 1) + "]]"
                               : name.empty()           ? own
                                                        : "$" + own;
      if (item.inherits("sam")) {
        fits.push_back({&file, name + step, &item, depth});
      } else if (const std::string other = other_program(item); !other.empty()) {
        refusal.emplace(say("sam.otherProgram", {{"file", file.path}, {"program", other}}));
      } else if (depth < kListsDeep) {
        look_in(item, file, name + step, depth + 1);
      }
    }
  }
};

/// The same fit is often saved twice, under two names.
bool are_copies(const Found& a, const Found& b) {
  const auto numbers = [](const Found& fit) {
    const RObject* estimates = fit.object->member("pl");
    const RObject* N = estimates != nullptr ? estimates->member("logN") : nullptr;
    return N != nullptr ? N->bytes : "";
  };
  return numbers(a) == numbers(b);
}

std::string list_of(const std::vector<Found>& fits) {
  std::vector<std::string> names;
  for (const Found& fit : fits) {
    if (names.size() == kMostNamed) return join(names) + ", ...";
    const bool needs_file = fit.name.empty() || fits.front().file != fits.back().file;
    const std::string name = fit.name.empty() ? "" : quote(fit.name);
    names.push_back(!needs_file ? name : fit.file->path + (name.empty() ? "" : " (" + name + ")"));
  }
  return join(names);
}

/// A fit that stands alone is preferred to those in lists, which are usually its retrospective
/// runs.
Found choose(const std::vector<Found>& all, const std::string& wanted, Warnings& warnings) {
  std::vector<Found> fits = all;
  if (!wanted.empty()) std::erase_if(fits, [&](const Found& fit) { return fit.name != wanted; });
  if (fits.empty())
    throw InputError(say("sam.noSuchFit", {{"name", wanted}, {"fits", list_of(all)}}));
  Found top = *std::min_element(fits.begin(), fits.end(),
                                [](const Found& a, const Found& b) { return a.depth < b.depth; });
  std::erase_if(fits, [&](const Found& fit) { return fit.depth > top.depth; });
  const auto is_copy = [&](const Found& fit) { return are_copies(fit, top); };
  if (std::all_of(fits.begin(), fits.end(), is_copy)) return top;

  // SAM's own scripts call the assessment `fit`.
  const auto is_usual = [](const Found& fit) { return fit.name == "fit"; };
  if (std::count_if(fits.begin(), fits.end(), is_usual) != 1)
    throw InputError(say("sam.severalFits", {{"fits", list_of(fits)}}));
  warnings.push_back(say("sam.tookUsualFit", {{"fits", list_of(fits)}}));
  return *std::find_if(fits.begin(), fits.end(), is_usual);
}

}  // namespace

Fit find_fit(const Files& files, const std::string& wanted, ImportLog& log) {
  std::deque<RFile> holding_fits;
  std::vector<std::string> paths;
  Warnings unread;
  Search search;
  for (const File& file : files) {
    if (!is_r_file(file)) continue;
    paths.push_back(file.path);
    try {
      const std::size_t before = search.fits.size();
      search.look_in(holding_fits.emplace_back(file).objects(), file, "", 0);
      if (search.fits.size() == before) holding_fits.pop_back();
    } catch (const InputError& error) {
      unread.push_back(error.message());
    }
  }
  if (search.fits.empty()) {
    if (!unread.empty()) throw InputError(unread.front());
    throw search.refusal.value_or(InputError(say("sam.noFit", {{"files", join(paths)}})));
  }
  for (const Message& fault : unread) log.warnings.push_back(say("sam.unread", {{"why", fault}}));
  const Found found = choose(search.fits, wanted, log.warnings);
  log.used(found.file->path, Role::fit);
  return read_fit(*found.object, found.file->path);
}

}  // namespace leeway::sam
