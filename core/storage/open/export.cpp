#include "storage/open/export.hpp"

#include <nlohmann/json.hpp>

#include "assessment/fields.hpp"
#include "storage/description.hpp"
#include "support/strings.hpp"
#include "text/message_json.hpp"

namespace leeway::open_format {
namespace {

/// Lists within lists, the last index running fastest.
Json nested(const DrawArray& array, const std::vector<int>& extents) {
  Json items = Json::array();
  for (const double value : array.of(0)) items.push_back(value);
  for (auto extent = extents.rbegin(); extent != extents.rend(); ++extent) {
    Json groups = Json::array();
    for (auto first = items.begin(); first != items.end(); first += *extent) {
      groups.push_back(Json::array_t(first, first + *extent));
    }
    items = std::move(groups);
  }
  return items.front();
}

/// "N[1,3]" as "N.1.3", which needs no quotes in a CSV file.
std::string with_dots(std::string name) {
  std::replace_if(
      name.begin(), name.end(), [](char c) { return c == '[' || c == ','; }, '.');
  std::erase(name, ']');
  return name;
}

/// Without the record of the fit or the checks, a caution that rests on them goes in the notice.
/// The caller words it, since the format holds plain text.
Message notice_of(const Assessment& assessment) {
  Message notice = assessment.provenance.notice;
  if (assessment.fit && !assessment.fit->convergence.problems.empty())
    notice += say("open.unconverged");
  const std::vector<Check>& checks = assessment.provenance.checks;
  if (std::any_of(checks.begin(), checks.end(),
                  [](const Check& check) { return check.verdict == Verdict::disagrees; })) {
    notice += say("open.checkFailed");
  }
  for (const Message& warning : assessment.provenance.warnings) notice += warning;
  return notice;
}

}  // namespace

Files write(const Assessment& assessment) {
  const Json all = describe(assessment);
  Json stock = Json::object(), values = Json::object();
  for (const auto& keys : {label_and_policy_keys(), structure_keys()}) {
    for (const std::string& key : keys) {
      if (!all.at(key).is_null()) stock[key] = all.at(key);
    }
  }
  stock["notice"] = notice_of(assessment);

  std::vector<std::string> header;
  std::vector<const DrawArray*> varying;
  for (const Field& field : fields()) {
    const DrawArray& array = assessment.*field.member;
    const std::vector<int> shape = extents(field.shape, assessment, years_in(field, assessment));
    if (array.empty()) continue;
    if (array.shared() &&
        field.member != (assessment.has_curve() ? &Assessment::R0
                                                : &Assessment::N)) {  // draws.csv needs one column
      values[std::string(field.name)] = nested(array, shape);
      continue;
    }
    varying.push_back(&array);
    for (int i = 0; i < array.elements(); ++i)
      header.push_back(with_dots(element_name(field.name, shape, i)));
  }
  for (const SeriesField& field : series_fields()) {
    const Series& series = assessment.history.*field.member;
    if (!series.years.empty() && !series.values.shared()) varying.push_back(&series.values);
    for (int i = 0; i < std::ssize(series.years); ++i) {
      const std::string name(field.name), year = std::to_string(series.years[i]);
      if (series.values.shared()) {
        values[name][year] = series.values.at(0, i);
      } else {
        header.push_back(join({name, year}, "."));
      }
    }
  }
  stock["values"] = values;

  std::string csv = join(header, ",") + "\n";
  Json row =
      Json::array();  // whose numbers are written with the fewest digits that read back exactly
  for (int draw = 0; draw < assessment.draws; ++draw, row.clear()) {
    for (const DrawArray* array : varying) {
      for (const double value : array->of(draw)) row.push_back(value);
    }
    const std::string list = row.dump();
    csv.append(list, 1, list.size() - 2).push_back('\n');
  }
  Files files{{"stock.json", stock.dump(1, ' ', false, Json::error_handler_t::replace) + "\n"}};
  files.push_back({"draws.csv", std::move(csv)});
  return files;
}

}  // namespace leeway::open_format
