#include "fitting/model_file/entries.hpp"

#include "assessment/validate.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"
#include "text/numeral.hpp"

namespace leeway::native {
namespace {

/// Whether `keys` has every value that `part` states.
bool includes(const KeyValues& keys, const KeyValues& part) {
  return std::all_of(kKeys.begin(), kKeys.end(),
                     [&](Key key) { return part[key] == kUnstated || part[key] == keys[key]; });
}

int count_stated(const KeyValues& keys) {
  return static_cast<int>(kKeys.size() - std::count(keys.begin(), keys.end(), kUnstated));
}

}  // namespace

std::vector<std::string> series_of(const TableKind& kind, const Inputs& inputs) {
  std::vector<std::string> names = inputs.gear_names;
  if (kind.fleets_only) names.resize(inputs.fleets);
  return names;
}

Entries::Entries(const File& file, const TableKind& kind, const Inputs& inputs, Warnings& warnings)
    : kind_(kind),
      in_(inputs),
      series_(series_of(kind, inputs)),
      table_(file, header_test(kind, series_), kind.example, warnings) {
  turn_if_sideways();
  find_key_columns();
  form_groups(find_sources());
  supply_keys();
}

/// As under the header "year,2013,2014", whose first cell names the rest and not its own column.
void Entries::turn_if_sideways() {
  const std::vector<std::string>& headings = table_.headings();
  int first = 0;
  while (first < table_.columns() && headings[first].empty()) ++first;
  if (first + 1 >= table_.columns() || kind_.keys[kOtherYear] != Presence::never) return;
  for (const Key key : {kYear, kAge}) {
    KeySet open{};
    open[key] = kind_.keys[key] != Presence::never;
    const std::optional<Meaning> next = meaning_of(headings[first + 1], kind_, open, {});
    if (!next || next->keys[key] == kUnstated) continue;
    if (column_of(key, kind_).factor_of(Heading(headings[first]))) return table_.turn(first);
  }
}

void Entries::find_key_columns() {
  // "Survey" or "index" may head a column of names, or the values of one series.
  const auto names_series = [&](int column) {
    const std::string& heading = table_.headings()[column];
    if (key_of(heading) == column_of(kSeries, kind_).name && !find_name(heading, series_))
      return true;
    for (int row = 0; row < table_.rows(); ++row) {
      if (find_name(table_.text(row, column), series_)) return true;
    }
    return table_.rows() == 0 && key_of(heading) == column_of(kSeries, kind_).name;
  };
  for (const Key key : kKeys) {
    if (kind_.keys[key] == Presence::never) continue;
    key_columns_[key] = key == kSeries ? table_.find(column_of(key, kind_), names_series)
                                       : table_.find(column_of(key, kind_));
  }
}

/// A repeated heading such as cv belongs to the values on its left.
std::vector<Entries::Source> Entries::find_sources() const {
  KeySet open{};
  for (const Key key : kKeys) open[key] = kind_.keys[key] != Presence::never && !key_columns_[key];
  std::vector<Source> sources;
  std::vector<int> plain(kind_.measures.size());
  for (int column = 0; column < table_.columns(); ++column) {
    if (table_.is_used(column)) continue;
    const auto meaning = meaning_of(table_.headings()[column], kind_, open, series_);
    if (!meaning) continue;
    sources.push_back({*meaning, column});
    if (count_stated(meaning->keys) == 0) ++plain[meaning->measure];
  }
  KeyValues on_left;
  for (Source& source : sources) {
    if (source.measure < kind_.values) {
      on_left = source.keys;
    } else if (open[kSeries] && plain[source.measure] > 1 && count_stated(source.keys) == 0) {
      source.keys[kSeries] = on_left[kSeries];
    }
  }
  return sources;
}

/// The column of a measure that says most about which values it is for, and then the one that has
/// the measure's own name.
std::optional<Entries::Source> Entries::best_source(const std::vector<Source>& sources,
                                                    const Source& value, int measure) const {
  const std::string_view name = kind_.measures[measure].name;
  const auto rank = [&](const Source& source) {
    const bool is_own = key_of(Heading(table_.headings()[source.column]).name) == key_of(name);
    return 2 * count_stated(source.keys) + (is_own ? 1 : 0);
  };
  std::optional<Source> best, rival;
  for (const Source& source : sources) {
    if (source.measure != measure || !includes(value.keys, source.keys)) continue;
    // Beside a column for each age, a plain "proportion" or "count" is their total.
    if (measure < std::min<int>(kind_.values, kCountOrSize) && source.keys != value.keys) continue;
    if (!best || rank(source) > rank(*best)) {
      best = source;
      rival.reset();
    } else if (rank(source) == rank(*best)) {
      rival = source;
    }
  }
  if (rival) table_.refuse_tie(best->column, rival->column, name);
  return best;
}

/// The columns of values are those whose headings state most of the needed keys, and fewest others.
void Entries::form_groups(const std::vector<Source>& sources) {
  const auto rank = [&](const Source& source) {
    if (source.measure >= kind_.values) return -100;
    int score = 0;
    for (const Key key : kKeys) {
      if (source.keys[key] != kUnstated) score += kind_.keys[key] == Presence::needed ? 10 : -1;
    }
    return score;
  };
  int best = -10;
  for (const Source& source : sources) best = std::max(best, rank(source));
  std::set<KeyValues> seen;
  for (const Source& value : sources) {
    if (rank(value) != best || !seen.insert(value.keys).second) continue;
    Group& group = groups_.emplace_back(Group{value, {}});
    for (int measure = 0; measure < std::ssize(kind_.measures); ++measure) {
      const auto& found = group.by_measure.emplace_back(best_source(sources, value, measure));
      if (!found) continue;
      const std::string heading = quote(table_.headings()[found->column]);
      if (found->factor != 1 && !table_.is_used(found->column) && groups_.size() == 1) {
        note("the column " + heading + " was multiplied by " + show(found->factor) +
             ", for its unit.");
      }
      if (table_.is_used(found->column) && &kind_ == &kIndexTable)
        note("the column " + heading + " was taken to be for every series.");
      table_.use(found->column);
    }
  }
  if (!groups_.empty()) return;
  throw InputError(path(), "it has no column " + std::string(kind_.measures[0].name),
                   "Give it these: " + std::string(kind_.example));
}

bool Entries::states(Key key) const {
  return key_columns_[key] || groups_.front().value.keys[key] != kUnstated;
}

/// For keys that neither a named column nor the headings state.
void Entries::supply_keys() {
  int first = 0;  // the table need not start in the sheet's first column
  const auto is_margin = [&] { return table_.is_unnamed(first) && table_.is_missing(0, first); };
  while (table_.rows() > 0 && first + 1 < table_.columns() && is_margin()) ++first;
  for (const Key key : {kYear, kSeries, kAge}) {
    if (kind_.keys[key] == Presence::never || states(key) || table_.rows() == 0) continue;
    if (table_.is_used(first) || !table_.is_unnamed(first)) continue;
    const std::string given = table_.text(0, first);
    const bool is_year = parse_number(given).value_or(0) >= kFirstYear;
    if (key == kSeries ? !find_name(given, series_) : is_year != (key == kYear)) continue;
    table_.use(*(key_columns_[key] = first));
    note("the first column has no name, and was taken as " +
         std::string(column_of(key, kind_).name) + ".");
  }
  if (kind_.keys[kSeries] == Presence::needed && !states(kSeries)) imply_series();
  for (const Key key : kKeys) {
    const auto lacks_it = [&](const Group& group) { return group.value.keys[key] == kUnstated; };
    if (key_columns_[key] || (kind_.keys[key] != Presence::needed && !states(key))) continue;
    if (std::none_of(groups_.begin(), groups_.end(), lacks_it)) continue;
    throw InputError(path(), "it has no column " + std::string(column_of(key, kind_).name),
                     "Give it these: " + std::string(kind_.example));
  }
}

/// A table of one series need not name it, if the model leaves no choice.
void Entries::imply_series() {
  key_columns_[kSeries] = table_.find(column_of(kSeries, kind_));  // whose names are then refused
  const bool is_surveys = &kind_ == &kIndexTable && std::ssize(series_) == in_.fleets + 1;
  if (key_columns_[kSeries] || (series_.size() > 1 && !is_surveys)) return;
  for (Group& group : groups_) group.value.keys[kSeries] = static_cast<int>(series_.size()) - 1;
  if (is_surveys) note("it names no series, and was taken to be of " + quote(series_.back()) + ".");
}

int Entries::read_key(Key key, const std::string& text) {
  if (key == kSeries) {
    if (const std::optional<int> found = find_name(text, series_)) return *found;
    fail_key(key, text.empty() ? "the name is missing" : quote(text) + " is not in the model",
             "Choose from: " + join(series_));
  }
  if (key == kSex) {
    if (is_missing_value(text)) return 0;
    if (const std::optional<int> sex = sex_named(key_of(text))) return *sex;
    fail_key(key,
             parse_number(text) ? "programs differ on which sex is " + text
                                : quote(text) + " is not a sex",
             "Write female, male or both");
  }
  if (key == kAge && !Numeral(text).is_number()) {
    KeySet open{};
    open[kAge] = true;
    const std::optional<Meaning> meaning = meaning_of(text, kind_, open, {});
    if (meaning && meaning->keys[kAge] != kUnstated) {
      row_is_plus_ = meaning->is_plus;
      return meaning->keys[kAge];
    }
  }
  // No year is a little over 2, nor any age a thousand, so the marks leave no doubt.
  const Numeral numeral(text);
  double value = numeral.is_doubtful() ? 0 : table_.number(row_, *key_columns_[key]);
  if (numeral.is_doubtful()) {
    const auto [least, most] = std::minmax(*numeral.by_point, *numeral.by_comma);
    value = key == kAge ? least : most;
  }
  if (value != std::floor(value) || value < 0 || value > (key == kAge ? kind_.largest_age() : 1e9))
    fail_key(key, "it is " + show(value),
             key != kAge       ? "Give a year"
             : kind_.by_length ? "Give a whole length under 1000, in the unit of the bins"
                               : "Give an age in years");
  return static_cast<int>(value);
}

/// False for a row of totals. An empty year or series repeats the one above, as in a pivot table.
bool Entries::read_keys() {
  bool has_key = false, has_column = false;
  for (const Key key : kKeys) {
    if (!key_columns_[key]) continue;
    const std::string text = table_.text(row_, *key_columns_[key]);
    has_column = true;
    has_key = has_key || !text.empty();
    if (!table_.is_summary(row_, *key_columns_[key])) continue;
    if (key == kSeries ? !find_name(text, series_) : key != kSex || !sex_named(key_of(text)))
      return false;
  }
  if (has_column && !has_key && row_ > 0 && row_ + 1 == table_.rows()) return false;
  row_is_plus_ = false;
  for (const Key key : kKeys) {
    if (!key_columns_[key]) continue;
    const std::string text = table_.text(row_, *key_columns_[key]);
    if (text.empty() && has_key && (key == kYear || key == kSeries) &&
        row_keys_[key] != kUnstated) {
      note("an empty " + std::string(column_of(key, kind_).name) + " was taken as the one above.");
    } else {
      row_keys_[key] = read_key(key, text);
    }
  }
  return true;
}

bool Entries::next() {
  if (row_ < 0 || ++group_ == std::ssize(groups_)) {
    group_ = 0;
    while (++row_ < table_.rows() && !read_keys()) table_.pass_over(row_);
  }
  if (row_ >= table_.rows()) {
    table_.finish();
    return false;
  }
  const Source& value = groups_[group_].value;
  for (const Key key : kKeys) keys_[key] = key_columns_[key] ? row_keys_[key] : value.keys[key];
  is_plus_ = row_is_plus_ || value.is_plus;
  for (const Key key : {kYear, kOtherYear}) {
    if (!states(key) || (keys_[key] >= in_.first_year && keys_[key] <= in_.last_year)) continue;
    fail_key(key, "it is " + show(keys_[key]),
             "Give a year from " + show(in_.first_year) + " to " + show(in_.last_year) +
                 ", or change the model's years");
  }
  return true;
}

const Entries::Source* Entries::source(int measure) const {
  const std::optional<Source>& found = groups_[group_].by_measure[measure];
  return found ? &*found : nullptr;
}

bool Entries::gives(int measure) const {
  return has(measure) && !table_.is_missing(row_, source(measure)->column);
}

double Entries::number(int measure, double lowest, double highest) {
  const Source& from = *source(measure);
  double value = table_.number(row_, from.column);
  if (from.factor != 1 && !text(measure).ends_with('%')) value = tidy(value * from.factor);
  if (value >= lowest && value <= highest) return value;
  fail(measure, "it is " + show(value),
       lowest == kAboveZero && value <= 0
           ? "Give a number above 0"
           : "Give a number from " + show(lowest == kAboveZero ? 0 : lowest) + " to " +
                 show(highest));
}

void Entries::set(double& place, int measure, double lowest) {
  if (!std::isnan(place)) fail(measure, "an earlier row gives this same value", "Keep one of them");
  place = number(measure, lowest);
}

void Entries::fail(int measure, const std::string& problem, const std::string& remedy) const {
  const Source& from = has(measure) ? *source(measure) : groups_[group_].value;
  throw InputError(table_.place(row_, from.column), problem, remedy);
}

void Entries::fail_key(Key key, const std::string& problem, const std::string& remedy) const {
  throw InputError(table_.place(row_, key_columns_[key].value_or(groups_[group_].value.column)),
                   problem, remedy);
}

}  // namespace leeway::native
