#include "storage/open/import.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "advice/comparison.hpp"
#include "assessment/draw_biology.hpp"
#include "assessment/fields.hpp"
#include "assessment/validate.hpp"
#include "storage/description.hpp"
#include "storage/open/entries.hpp"
#include "support/strings.hpp"
#include "text/csv.hpp"

namespace leeway::open_format {
namespace {

using Sources = std::vector<const Entry*>;

bool is_series(std::string_view name) {
  const auto series = series_fields();
  return std::any_of(series.begin(), series.end(),
                     [&](const SeriesField& field) { return field.name == name; });
}

class Reader {
 public:
  Reader(const JsonNode& stock, const File& draws, Warnings& warnings)
      : path_(draws.path),
        csv_(
            draws,
            [](std::string_view heading) {
              return known_name(parse_entry_name(heading).name).has_value();
            },
            "R0, h and N[1,1]"),
        warnings_(warnings) {
    if (const auto values = stock.find("values")) entries_ = fixed_entries(*values);
    add_columns();
  }

  void read(Assessment& assessment, const ImportOptions& options) {
    for (const Field& field : fields()) plan(field, assessment);
    for (const SeriesField& field : series_fields()) plan(field, assessment);
    read_rows(options.burn_in.value_or(0));
    assessment.draws = draws_after_burn_in(rows_, options, path_);
    for (const Field& field : fields()) assessment.*field.member = array_of(field.name);
    for (const SeriesField& field : series_fields()) {
      (assessment.history.*field.member).values = array_of(field.name);
    }
  }

  std::string locate(std::string_view array, int element, int draw) const {
    const auto found = sources_.find(std::string(array));
    if (found == sources_.end()) return "";
    const Entry& entry = *found->second[element];
    if (!entry.column) return entry.place;
    return path_ + ", line " + std::to_string(lines_[draw]) + ", column " +
           csv_.header()[columns_[*entry.column]];
  }

 private:
  /// A name in another letter case counts only if the exact name is used nowhere, since a model
  /// may well have an m or r0 of its own beside M and R0.
  void add_columns() {
    std::vector<Entry> headings;
    std::set<std::string> exact;
    for (const std::string& heading : csv_.header()) headings.push_back(parse_entry_name(heading));
    for (const auto* list : {&entries_, &headings}) {
      for (const Entry& entry : *list) exact.insert(entry.name);
    }
    std::set<std::string> unused;
    for (int column = 0; column < static_cast<int>(headings.size()); ++column) {
      Entry& entry = headings[column];
      const auto name = known_name(entry.name);
      if (!name || (*name != entry.name && exact.contains(*name)) ||
          (is_series(*name) && entry.indices.empty())) {
        // Row names and Stan's own columns are expected; anything else may be a misspelling.
        if (!entry.name.empty() && !entry.name.ends_with("__")) unused.insert(quote(entry.name));
        continue;
      }
      entry.name = *name;
      entry.place = path_ + ", column " + entry.place;
      entry.column = static_cast<int>(columns_.size());
      columns_.push_back(column);
      entries_.push_back(entry);
    }
    if (unused.empty()) return;
    std::vector<std::string> listed(unused.begin(), unused.end());
    if (listed.size() > 12) listed.resize(13), listed.back() = "and others";
    warnings_.push_back(path_ + ": these columns are not used: " + join(listed) + ".");
  }

  Sources named(std::string_view name) const {
    Sources sources;
    for (const Entry& entry : entries_) {
      if (entry.name == name) sources.push_back(&entry);
    }
    return sources;
  }

  void plan(const Field& field, const Assessment& assessment) {
    const Sources given = named(field.name);
    if (given.empty()) return;
    const bool is_M = field.member == &Assessment::M;
    auto arranged = arrange(given, extents(field.shape, assessment));
    const auto by_group = is_M ? arrange(given, extents(Shape::group, assessment)) : std::nullopt;
    if (by_group) {
      arranged.emplace();
      for (int season = 0; season < assessment.season_count(); ++season) {
        for (const Entry* entry : *by_group)
          arranged->insert(arranged->end(), assessment.ages(), entry);
      }
    }
    // An array by year is written with all its indices, so that a slip cannot pass for years.
    const std::vector<int> found = extents_of(given);
    if (!arranged && field.by_year && !found.empty() && found[0] <= kMaxBiologyYears &&
        found == extents(field.shape, assessment, found[0]))
      arranged = arrange(given, found);
    if (!arranged) {
      const auto last = [&](const std::vector<int>& shape) {
        std::vector<std::string> indices;
        indices.reserve(shape.size());
        for (const int extent : shape) indices.push_back(std::to_string(extent));
        return shape.empty() ? std::string("a single value") : "shape [" + join(indices) + "]";
      };
      const Shape shape = is_M ? Shape::group : field.shape;
      throw InputError(given.back()->place,
                       std::string(field.name) + " has " + last(extents_of(given)) + ", not " +
                           last(extents(shape, assessment)),
                       "Give " + std::string(field.name) + index_names(shape, assessment) +
                           " to match the ages, sexes and fleets in stock.json");
    }
    sources_[std::string(field.name)] = *arranged;
  }

  void plan(const SeriesField& field, Assessment& assessment) {
    Sources given = named(field.name);
    if (given.empty()) return;
    std::stable_sort(given.begin(), given.end(),
                     [](const Entry* a, const Entry* b) { return a->indices < b->indices; });
    std::vector<int>& years = (assessment.history.*field.member).years;
    for (const Entry* entry : given) {
      const int year = entry->indices.size() == 1 ? entry->indices[0] : 0;
      if (year < kFirstYear || year > assessment.year || (!years.empty() && year == years.back())) {
        const std::string last = std::to_string(assessment.year);
        throw InputError(
            entry->place, "this is not a year of the stock's history, or is repeated",
            "Index " + entry->name + " by calendar years up to " + last + ", each once");
      }
      years.push_back(year);
    }
    sources_[std::string(field.name)] = given;
  }

  void read_rows(int burn_in) {
    std::size_t widest = columns_.size();
    for (const auto& [name, sources] : sources_) {
      if (varies(sources)) widest = std::max(widest, sources.size());
    }
    while (csv_.next_row()) {
      if (++rows_ <= burn_in) continue;
      validate_size(static_cast<int>(widest), static_cast<int>(lines_.size()) + 1, path_);
      lines_.push_back(csv_.line());
      for (const int column : columns_) numbers_.push_back(csv_.number(column));
      csv_.warn_about_row(warnings_);
    }
  }

  static bool varies(const Sources& sources) {
    return std::any_of(sources.begin(), sources.end(),
                       [](const Entry* entry) { return entry->column.has_value(); });
  }

  DrawArray array_of(std::string_view name) const {
    const auto found = sources_.find(std::string(name));
    if (found == sources_.end()) return {};
    const Sources& sources = found->second;
    Eigen::ArrayXXd values(sources.size(), varies(sources) ? lines_.size() : 1);
    for (int draw = 0; draw < values.cols(); ++draw) {
      for (int element = 0; element < values.rows(); ++element) {
        const Entry& entry = *sources[element];
        values(element, draw) =
            entry.column ? numbers_[draw * columns_.size() + *entry.column] : entry.fixed;
      }
    }
    DrawArray array(std::move(values));
    array.share_if_constant();
    return array;
  }

  std::string path_;
  CsvReader csv_;
  Warnings& warnings_;
  std::vector<Entry> entries_;
  std::vector<int> columns_;                ///< the file's columns that are used
  std::map<std::string, Sources> sources_;  ///< by array, then element
  int rows_ = 0;
  std::vector<int> lines_;       ///< of each draw that is kept
  std::vector<double> numbers_;  ///< by kept draw, then used column
};

/// The total catch need not be given beside the fleets'.
void sum_fleet_catches(History& history) {
  if (!history.catches.years.empty() || history.catch_by_fleet.empty()) return;
  Eigen::ArrayXd totals(history.catch_by_fleet.size());
  for (const auto& [year, catches] : history.catch_by_fleet) {
    totals[static_cast<Eigen::Index>(history.catches.years.size())] =
        std::accumulate(catches.begin(), catches.end(), 0.0);
    history.catches.years.push_back(year);
  }
  history.catches.values = DrawArray(totals);
}

/// If the file states B for the first projected year, the numbers-at-age should give it too. Where
/// that cannot be exact, they should at least come within a factor of ten of the latest B.
void check_stated_biomass(Assessment& assessment, const std::string& file, Warnings& warnings) {
  const Series& B = assessment.history.B;
  if (B.years.empty()) return;
  const Eigen::ArrayXd stated = B.values.across(assessment.draws, B.values.elements() - 1);
  Eigen::ArrayXd computed(assessment.draws);
  for (int draw = 0; draw < assessment.draws; ++draw) {
    computed[draw] = first_biomass(assessment, draw);
  }
  if (B.years.back() < assessment.year || assessment.conventions.draw_first_recruits ||
      assessment.spawns_late() || !assessment.spawn_M.empty() ||
      (assessment.spawn_time.values() > 0).any()) {
    if (computed.sum() <= 10 * stated.sum() && stated.sum() <= 10 * computed.sum()) return;
    warnings.push_back(say("open.biomass.far", {{"file", file},
                                                {"computed", computed.mean()},
                                                {"year", B.years.back()},
                                                {"stated", stated.mean()}}));
    return;
  }
  Comparison comparison("stated-biomass", say("open.biomass.title"), say("open.biomass.stated"),
                        0.005);
  comparison.add("B" + std::to_string(assessment.year), stated, computed);
  assessment.provenance.checks.push_back(comparison.finish(say("open.biomass.why")));
}

}  // namespace

Assessment import(const File& stock_file, const Files& files, const ImportOptions& options,
                  ImportLog& log) {
  Warnings& warnings = log.warnings;
  const JsonNode stock(stock_file);
  std::vector<std::string> keys = structure_keys();
  for (const std::string& key : label_and_policy_keys()) keys.push_back(key);
  keys.emplace_back("values");
  for (const auto& member : stock.members()) {
    if (std::find(keys.begin(), keys.end(), member.first) != keys.end()) continue;
    warnings.push_back(stock_file.path + ": " + quote(member.first) + " is not used.");
  }

  Assessment assessment;
  assessment.name = stock.at("name").text();
  read_structure(stock, assessment);
  read_labels_and_policy(stock, assessment);
  validate_dimensions(assessment, stock_file.path);

  const File* draws = find_file(files, "draws.csv");
  if (draws == nullptr) {
    throw InputError(path_beside(stock_file, "draws.csv"), "the file is missing",
                     "Give it together with stock.json");
  }
  Reader reader(stock, *draws, warnings);
  reader.read(assessment, options);
  log.uses = {{stock_file.path, Role::description}, {draws->path, Role::draws}};
  log.dropped = options.burn_in.value_or(0);
  sum_fleet_catches(assessment.history);
  validate(assessment, stock_file.path, [&](std::string_view array, int element, int draw) {
    return reader.locate(array, element, draw);
  });

  assessment.provenance.source = say("open.source");
  assessment.provenance.method = say("open.method", {{"dropped", log.dropped}});
  check_stated_biomass(assessment, draws->path, warnings);
  return assessment;
}

}  // namespace leeway::open_format
