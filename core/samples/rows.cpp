#include "samples/rows.hpp"

#include <algorithm>
#include <array>

#include "assessment/validate.hpp"
#include "fitting/model_file/vocabulary.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"
#include "text/numeral.hpp"

namespace leeway::samples {
namespace {

HeaderTest names_columns(const Selection& selection) {
  return [&selection](const std::vector<std::string>& cells) {
    const auto known = std::count_if(cells.begin(), cells.end(), [&](const std::string& cell) {
      const auto is_usual = [&](const Column& column) {
        return column.name.factor_of(Heading(cell));
      };
      const auto is_given = [&](const auto& given) { return key_of(given.second) == key_of(cell); };
      return cell.size() < 300 &&
             (std::any_of(columns().begin(), columns().end(), is_usual) ||
              std::any_of(selection.headings.begin(), selection.headings.end(), is_given));
    });
    return known > 1 ? Likeness::sure : known == 1 ? Likeness::some : Likeness::none;
  };
}

/// The factor of the unit with which a heading ends, as in "perch_kg", "Swept (km2)" or "minutes".
std::optional<double> unit_in(const std::string& heading, const Column& column) {
  const std::vector<std::string> words = words_of(heading);
  for (auto first = words.begin(); first != words.end(); ++first) {
    for (const Unit& unit : column.name.units) {
      if (is_among(join({first, words.end()}, ""), unit.keys)) return unit.factor;
    }
  }
  return std::nullopt;
}

}  // namespace

std::string counted(std::size_t count, const std::string& one, const std::string& several) {
  return std::to_string(count) + " " + (count == 1 ? one : several.empty() ? one + "s" : several);
}

std::optional<int> Labels::find(const std::string& name) const {
  const auto found = by_key.find(label_key(name));
  return found == by_key.end() ? std::nullopt : std::optional(found->second);
}

Rows::Rows(const File& file, const Selection& selection, Part part, Warnings& warnings)
    : selection_(selection),
      table_(file, names_columns(selection), "year,sex,age,length_cm or year,stratum,catch_kg",
             warnings) {
  find_columns();
  for (int row = 0; row < table_.rows(); ++row) {
    // A name such as "All Bay" is no label of totals in a row that has its year.
    const auto is_total = [&](Field field) {
      return has(field) && table_.is_summary(row, places_.at(field).column);
    };
    const bool is_dated =
        has(Field::year) && !table_.is_missing(row, places_.at(Field::year).column);
    const bool starts_as_total =
        table_.is_summary(row, 0) && !native::sex_named(key_of(table_.text(row, 0)));
    if (is_dated ? is_total(Field::year) : starts_as_total) {
      table_.pass_over(row);
    } else {
      kept_.push_back(row);
    }
  }
  if (kept_.empty()) throw InputError(path(), "it has no rows", "Give the whole table");
  for (const Condition& condition : selection.conditions) {
    if (part == Part::main) apply(condition);
  }
}

std::optional<int> Rows::column_headed(const std::string& heading) const {
  return find_name(heading, table_.headings());
}

void Rows::find_columns() {
  const auto place = [&](Field field, int column) {
    const std::string& heading = table_.headings()[column];
    const std::optional<double> unit = unit_in(heading, column_of(field));
    const std::optional<double> usual = column_of(field).name.factor_of(Heading(heading));
    places_[field] = {column, usual.value_or(unit.value_or(1)), unit || usual.value_or(1) != 1};
    table_.use(column);
  };
  for (const auto& [field, heading] : selection_.headings) {
    if (const auto column = column_headed(heading)) place(field, *column);
  }
  for (int i = 0; i < std::ssize(columns()); ++i) {
    const auto field = static_cast<Field>(i);
    if (has(field)) continue;
    // Row names go under X in R's files, so that heading alone is no place without a y.
    if (field == Field::x && column_headed("x") == 0 && !column_headed("y")) continue;
    if (const auto column = table_.find(columns()[i].name)) place(field, *column);
  }
  for (const char* unit : {"minutes", "hours"}) {
    const auto column = column_headed(unit);
    if (column && !has(Field::duration)) place(Field::duration, *column);
  }
}

void Rows::need(Field field) const {
  if (has(field)) return;
  const Column& column = column_of(field);
  std::vector<std::string> others;
  for (int i = 0; i < table_.columns(); ++i) {
    if (!table_.is_used(i) && !table_.is_unnamed(i)) others.push_back(quote(table_.headings()[i]));
  }
  throw InputError(path(), "it has no column " + std::string(column.usual),
                   others.empty() ? "Add one"
                                  : "Add one, or say which is " + std::string(column.name.name) +
                                        " among " + first_few(others));
}

void Rows::apply(const Condition& condition) {
  std::optional<int> column = column_headed(condition.heading());
  double factor = 1;
  for (const auto& [field, place] : places_) {
    if (column || key_of(condition.heading()) != column_of(field).name.name) continue;
    column = place.column;
    factor = place.factor;
  }
  if (!column) {
    throw InputError(path(), "it has no column for the condition " + quote(condition.text()),
                     "Choose from: " + join(table_.headings()));
  }
  table_.use(*column);
  drop_if(
      [&](int row) {
        const bool is_missing = table_.is_missing(row, *column);
        if (!condition.is_numeric())
          return !condition.holds(is_missing ? "" : table_.text(row, *column));
        return is_missing || !condition.holds(factor * table_.number(row, *column));
      },
      "by the condition " + quote(condition.text()));
}

void Rows::drop_if(const std::function<bool(int)>& is_dropped, const std::string& why) {
  const std::size_t count = std::erase_if(kept_, is_dropped);
  if (kept_.empty()) {
    throw InputError(path(), "every row that was left has been dropped " + why,
                     "Check the table and the options");
  }
  if (count == 0) return;
  note(counted(count, "row was", "rows were") + " dropped " + why + ", leaving " +
       std::to_string(kept_.size()) + ".");
}

void Rows::drop_missing(const Values& values, const std::string& what) {
  drop_if([&](int row) { return std::isnan(values[row]); }, "for want of " + what);
}

void Rows::drop_missing(const Labels& labels, const std::string& what) {
  drop_if([&](int row) { return labels.of_row[row] < 0; }, "for want of " + what);
}

void Rows::fail(int row, Field field, const std::string& problem, const std::string& remedy) const {
  throw InputError(table_.place(row, places_.at(field).column), problem, remedy);
}

Values Rows::numbers(Field field) {
  Values values(table_.rows(), kMissing);
  if (!has(field)) return values;
  const auto [column, factor, states_unit] = places_.at(field);
  if (!states_unit && !column_of(field).unit.empty()) {
    note("the column " + quote(table_.headings()[column]) + " states no unit, and was taken in " +
         std::string(column_of(field).unit) + ".");
  }
  for (const int row : kept_) {
    if (table_.is_missing(row, column)) continue;
    const double value = table_.number(row, column);
    if (std::abs(value) > 1e12) fail(row, field, "it is " + show(value), "Give a smaller number");
    values[row] = factor == 1 ? value : tidy(factor * value);
  }
  return values;
}

Values Rows::positive(Field field, bool may_be_zero) {
  Values values = numbers(field);
  std::size_t count = 0;
  for (double& value : values) {
    if (!(value < 0 || (value < 1e-12 && !may_be_zero))) continue;
    value = kMissing;
    ++count;
  }
  if (count > 0) {
    note(counted(count, "value") + " of " + quote(table_.headings()[places_.at(field).column]) +
         (may_be_zero ? " below 0" : " of 0 or less") + (count == 1 ? " was" : " were") +
         " taken as missing.");
  }
  return values;
}

Values Rows::whole(Field field, int lowest, int highest) {
  Values values = numbers(field);
  for (const int row : kept_) {
    const double value = values[row];
    if (std::isnan(value) || (value >= lowest && value <= highest && value == std::floor(value)))
      continue;
    fail(row, field, "it is " + show(value),
         "Give a whole number from " + show(lowest) + " to " + show(highest) +
             ", or leave it empty");
  }
  return values;
}

Values Rows::part_of_dates(std::size_t first, std::size_t length) {
  Values values(table_.rows(), kMissing);
  for (const int row : kept_) {
    if (table_.is_missing(row, places_.at(Field::date).column)) continue;
    const std::string text = table_.text(row, places_.at(Field::date).column);
    const auto part = [&](std::size_t from, std::size_t count) {
      return text.size() < 7 ? 0 : parse_number(text.substr(from, count)).value_or(0);
    };
    if (part(0, 4) < kFirstYear || part(5, 2) < 1 || part(5, 2) > 12 ||
        (text[4] != '-' && text[4] != '/'))
      fail(row, Field::date, quote(text) + " is not a date such as 2024-06-30",
           "Write it so, or give columns year and month");
    values[row] = std::floor(part(first, length));
  }
  return values;
}

Values Rows::years() {
  if (!has(Field::year) && has(Field::date)) return part_of_dates(0, 4);
  return whole(Field::year, kFirstYear, kLastYear);
}

Values Rows::months() {
  if (!has(Field::month) && has(Field::date)) return part_of_dates(5, 2);
  return whole(Field::month, 1, 12);
}

Labels Rows::labels(Field field) {
  Labels labels{std::vector(table_.rows(), -1), {}, {}};
  if (!has(field)) return labels;
  for (const int row : kept_) {
    if (table_.is_missing(row, places_.at(field).column)) continue;
    const std::string text = table_.text(row, places_.at(field).column);
    const auto [at, is_new] = labels.by_key.try_emplace(label_key(text), labels.names.size());
    if (is_new) labels.names.push_back(text);
    labels.of_row[row] = at->second;
  }
  return labels;
}

std::vector<Sex> Rows::sexes() {
  const Labels given = labels(Field::sex);
  const std::vector<std::string>& codes = selection_.sex_codes;
  std::vector<std::optional<int>> named;
  for (const std::string& name : given.names) {
    const auto is = [&](int i) { return label_key(name) == label_key(codes[i]); };
    named.push_back(!codes.empty() ? (is(0)   ? kFemale
                                      : is(1) ? kMale
                                              : kBothSexes)
                    : is_among(key_of(name), "i j juvenile immature indeterminate undetermined")
                        ? kBothSexes
                        : native::sex_named(key_of(name)));
  }
  std::vector<Sex> sexes(table_.rows(), kBothSexes);
  for (const int row : kept_) {
    if (given.of_row[row] < 0) continue;
    if (!named[given.of_row[row]]) {
      fail(row, Field::sex, quote(given.names[given.of_row[row]]) + " does not name a sex",
           "Write female or male, or give the codes of females and males as an option");
    }
    sexes[row] = static_cast<Sex>(*named[given.of_row[row]]);
  }
  return sexes;
}

void Rows::keep_survey(const std::string& name) {
  if (name.empty() || !has(Field::survey)) return;
  const Labels surveys = labels(Field::survey);
  const std::optional<int> wanted = surveys.find(name);
  if (!wanted) {
    throw InputError(path(), "it has no rows of the survey " + quote(name),
                     "Name it as in the other tables");
  }
  std::erase_if(kept_, [&](int row) { return surveys.of_row[row] != *wanted; });
}

std::string Rows::only_survey() {
  const std::vector<std::string> names = labels(Field::survey).names;
  if (names.size() <= 1) return names.empty() ? "" : names.front();
  throw InputError(path(), "it holds several surveys: " + first_few(names),
                   "Choose one, with a condition such as survey=" + names.front());
}

}  // namespace leeway::samples
