#include "samples/fish.hpp"

#include <algorithm>

#include "assessment/validate.hpp"
#include "plausibility/samples.hpp"
#include "support/strings.hpp"

namespace leeway::samples {

Fish::Fish(Rows& table, bool pools_sexes)
    : rows(table),
      year(rows.years()),
      age(rows.positive(Field::age, true)),
      length(rows.positive(Field::length)),
      weight(rows.positive(Field::weight)),
      sex(pools_sexes ? std::vector(year.size(), kBothSexes) : rows.sexes()) {
  for (const int row : rows.kept()) {
    if (age[row] > kMaxAges)
      rows.fail(row, Field::age, "it is " + show(age[row]),
                "Leave it empty if the fish was not aged");
  }
  for (const Sex one : {kFemale, kMale}) {
    if (std::find(sex.begin(), sex.end(), one) != sex.end()) sexes.push_back(one);
  }
  if (sexes.empty()) {
    sexes = {kBothSexes};
  } else {
    rows.drop_if([&](int row) { return sex[row] == kBothSexes; }, "for want of a sex");
  }
  for (const std::string& doubt : plausibility::doubts_about_fish(length, weight)) rows.note(doubt);
}

std::vector<int> Fish::having(Sex of, std::initializer_list<const Values*> needed) const {
  std::vector<int> found;
  for (const int row : rows.kept()) {
    const auto lacks = [&](const Values* values) { return std::isnan((*values)[row]); };
    if (sex[row] == of && std::none_of(needed.begin(), needed.end(), lacks)) found.push_back(row);
  }
  return found;
}

const char* name_of(Sex sex) { return sex == kFemale ? "female" : sex == kMale ? "male" : "all"; }

Eigen::ArrayXd picked(const Values& values, const std::vector<int>& rows) {
  Eigen::ArrayXd some(rows.size());
  for (int i = 0; i < some.size(); ++i) some[i] = values[rows[i]];
  return some;
}

Values given(const Rows& rows, const Values& values) {
  Values some;
  for (const int row : rows.kept()) {
    if (!std::isnan(values[row])) some.push_back(values[row]);
  }
  return some;
}

}  // namespace leeway::samples
