#include "samples/sampling_units.hpp"

#include <algorithm>

#include "support/strings.hpp"

namespace leeway::samples {

Values quarters_of(Rows& rows) {
  if (rows.has(Field::quarter)) return rows.whole(Field::quarter, 1, 4);
  Values quarters = rows.months();
  for (double& month : quarters) month = std::ceil(month / 3);
  return quarters;
}

double SamplingUnits::Unit::catch_weight() const {
  double total = 0;
  for (const auto& [id, sample] : samples) total += sample.catch_weight;
  return total;
}

SamplingUnits::SamplingUnits(const Fish& fish, const std::vector<int>& rows,
                             const std::string& purpose) {
  Rows& table = fish.rows;
  // A column that is mostly empty, as tows may be for all but one year, tells nothing apart.
  const auto is_filled = [&](const Labels& labels) {
    return 2 * std::count_if(rows.begin(), rows.end(),
                             [&](int row) { return labels.of_row[row] >= 0; }) >
           std::ssize(rows);
  };
  const auto first_of = [&](std::initializer_list<Field> fields,
                            Labels& labels) -> std::optional<Field> {
    for (const Field field : fields) {
      if (is_filled(labels = table.labels(field))) return field;
    }
    return std::nullopt;
  };
  Labels hauls;
  unit_field = first_of({Field::trip, Field::tow, Field::sample}, units);
  const bool has_hauls = unit_field == Field::trip && first_of({Field::tow, Field::sample}, hauls);
  const Values quarters = quarters_of(table), catches = table.positive(Field::catch_weight);
  has_catches = unit_field && !given(table, catches).empty();
  strata = table.labels(Field::stratum);
  if (unit_field != Field::trip && is_filled(strata)) {
    level_field = Field::stratum;
  } else if (!given(table, quarters).empty()) {
    level_field = Field::quarter;
  }

  std::map<std::string, std::size_t> lacking;
  for (const int row : rows) {
    const int quarter = std::isnan(quarters[row]) ? -1 : static_cast<int>(quarters[row]);
    const int level = !level_field                    ? 0
                      : level_field == Field::stratum ? strata.of_row[row]
                                                      : quarter;
    const int unit = unit_field ? units.of_row[row] : 0;
    const std::optional<Field> lacks = std::isnan(fish.year[row]) ? Field::year
                                       : level < 0                ? level_field
                                       : unit < 0                 ? unit_field
                                       : has_catches && std::isnan(catches[row])
                                           ? std::optional(Field::catch_weight)
                                           : std::nullopt;
    if (lacks) {
      ++lacking[std::string(column_of(*lacks).name.name)];
      continue;
    }
    Sample& sample = years[static_cast<int>(fish.year[row])][level][unit]
                         .samples[has_hauls ? hauls.of_row[row] : 0];
    if (!sample.rows.empty() && has_catches && sample.catch_weight != catches[row]) {
      table.fail(
          row, Field::catch_weight, "it differs from that of the same haul's other fish",
          "Give each fish the catch of its haul, and tell hauls apart by a column tow or sample");
    }
    sample.rows.push_back(row);
    sample.catch_weight = catches[row];
  }
  const std::string left_out = " left out of " + purpose + " for want of a ";
  for (const auto& [what, count] : lacking)
    table.note(counted(count, "fish was", "fish were").append(left_out).append(what) + ".");
}

}  // namespace leeway::samples
