#include "preparing_step.hpp"

#include <algorithm>

#include "session.hpp"
#include "support/strings.hpp"
#include "text/message_json.hpp"
#include "text/table_files.hpp"
#include "text/text.hpp"

namespace leeway {
namespace {

/// By its path or its name. A workbook's stands for its one sheet that is not empty.
const File& named_file(const Files& files, const JsonNode& name) {
  std::string wanted = lower_case(name.text());
  if (wanted.ends_with(".gz")) wanted.resize(wanted.size() - 3);
  std::vector<const File*> found;
  for (const File& file : files) {
    const std::string path = lower_case(file.path);
    if (path == wanted) return file;
    const bool is_sheet = sheet_name(path) && !wanted.ends_with(']');
    const std::string own = is_sheet ? path.substr(0, path.rfind('[')) : path;
    if (("/" + own).ends_with("/" + wanted) && !(is_sheet && trim(file.bytes).empty()))
      found.push_back(&file);
  }
  if (found.empty())
    name.fail(quote(name.text()) + " is not among the files", "Give it with the others");
  if (found.front()->path.ends_with("[]"))
    throw InputError(Message(unread_workbooks({*found.front()}).front()));
  if (found.size() > 1)
    name.fail("it could be " + found[0]->path + " or " + found[1]->path,
              "Write the one that it is");
  return *found.front();
}

samples::Selection read_selection(const JsonNode& json) {
  samples::Selection selection;
  std::vector<std::string> names;
  for (const samples::Column& column : samples::columns()) names.emplace_back(column.name.name);
  if (const auto given = json.find("columns")) {
    for (const auto& [name, heading] : given->members()) {
      const auto is_it = [&, &name = name](const samples::Column& column) {
        return key_of(name) == column.name.name || key_of(name) == key_of(column.usual);
      };
      const auto column = std::find_if(samples::columns().begin(), samples::columns().end(), is_it);
      if (column == samples::columns().end())
        heading.fail("Leeway reads no such column", "Choose from: " + join(names));
      selection.headings[static_cast<samples::Field>(column - samples::columns().begin())] =
          heading.text();
    }
  }
  if (const auto conditions = json.find("where")) {
    for (const std::string& text : conditions->texts()) selection.conditions.emplace_back(text);
  }
  if (const auto codes = json.find("sex_codes")) {
    for (const JsonNode& code : codes->items())
      selection.sex_codes.push_back(code.is_number() ? show(code.number()) : code.text());
    if (selection.sex_codes.size() != 2)
      codes->fail("these are not two codes", "Give that of females, then that of males");
  }
  return selection;
}

}  // namespace

PreparingStep::PreparingStep(const Files& files, const JsonNode& request,
                             std::vector<std::string> keys)
    : json(File{request.at("place").text(), dump(request.at("step").value())}),
      with_plots(request.find("withPlots") && request.at("withPlots").boolean()),
      files_(files) {
  keys.insert(keys.end(), {"columns", "where", "sex_codes"});
  json.allow_only(keys);
  selection_ = read_selection(json);
}

samples::Rows& PreparingStep::open(const JsonNode& name, samples::Rows::Part part) {
  const File& file = named_file(files_, name);
  warn_of_encoding(file, warnings_);
  return tables_.emplace_back(file, selection_, part, warnings_);
}

samples::Rows& PreparingStep::main_table(const std::string& key) {
  return open(json.at(key), samples::Rows::Part::main);
}

samples::Rows* PreparingStep::other(const std::string& key) {
  return json.find(key) ? &open(json.at(key), samples::Rows::Part::other) : nullptr;
}

void PreparingStep::check_headings() const {
  for (const auto& [field, heading] : selection_.headings) {
    const auto has_it = [&, &heading = heading](const samples::Rows& table) {
      return table.column_headed(heading);
    };
    if (std::none_of(tables_.begin(), tables_.end(), has_it))
      throw InputError(tables_.front().path(), "it has no column " + quote(heading),
                       "Check its spelling");
  }
}

std::optional<double> PreparingStep::number(const std::string& key, double lowest,
                                            double highest) const {
  return json.find(key) ? std::optional(json.at(key).number_within(lowest, highest)) : std::nullopt;
}

std::optional<int> PreparingStep::integer(const std::string& key, int lowest, int highest) const {
  return json.find(key) ? std::optional(json.at(key).integer_within(lowest, highest))
                        : std::nullopt;
}

bool PreparingStep::flag(const std::string& key, bool usual) const {
  return json.find(key) ? json.at(key).boolean() : usual;
}

int PreparingStep::choice(const std::string& key, const std::vector<std::string>& choices) const {
  return json.find(key) ? json.at(key).choice(choices) : 0;
}

void PreparingStep::refuse(const std::vector<std::string>& keys, const std::string& when) const {
  for (const std::string& key : keys) {
    if (json.find(key)) json.at(key).fail("it does not apply " + when, "Remove it");
  }
}

std::string PreparingStep::finish(Json reply) {
  reply["read"] = Json::array();
  for (samples::Rows& table : tables_) {
    table.finish();
    reply["read"].push_back(table.path());
  }
  reply["warnings"] = warnings_;
  return dump(reply);
}

std::optional<samples::Span> read_span(const JsonNode& json, const std::string& key, int lowest,
                                       int highest) {
  if (!json.find(key)) return std::nullopt;
  const std::vector<JsonNode> ends = json.at(key).items();
  if (ends.size() != 2) json.at(key).fail("this is not a pair", "Give the first and the last");
  const int first = ends[0].integer_within(lowest, highest);
  return samples::Span{first, ends[1].integer_within(first, std::min(first + 1000, highest))};
}

void RecordList::add(std::initializer_list<Json> values) {
  Json& record = list.emplace_back(Json::object());
  for (std::size_t i = 0; i < keys_.size(); ++i) record[keys_[i]] = values.begin()[i];
}

Json describe(const std::vector<samples::ModelFigure>& figures) {
  RecordList records{"part", "parameter", "value", "se"};
  for (const auto& [part, name, value, se] : figures) records.add({part, name, value, se});
  return records.list;
}

}  // namespace leeway
