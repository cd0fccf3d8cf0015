#include "text/json.hpp"

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>
#include <set>

#include "support/error.hpp"
#include "support/strings.hpp"
#include "text/text.hpp"

namespace leeway {
namespace {

constexpr int kMaxDepth = 32;
constexpr std::size_t kMaxKeys = 10'000;  ///< in one object
constexpr std::size_t kMaxJsonBytes = 100'000'000;

Json parse(const File& file) {
  if (file.bytes.size() > kMaxJsonBytes) {
    throw InputError(file.path, "it is larger than 100 MB",
                     "Put values that differ by draw in a CSV file");
  }
  const std::string text = decode_text(file);
  std::vector<std::set<std::string>> keys;  // of each object that is open
  const auto watch = [&](int depth, Json::parse_event_t event, Json& parsed) {
    if (depth > kMaxDepth) throw InputError(file.path, "it is nested too deeply", "Correct it");
    if (event == Json::parse_event_t::object_start) keys.emplace_back();
    if (event == Json::parse_event_t::object_end) keys.pop_back();
    if (event == Json::parse_event_t::key &&
        !keys.back().insert(parsed.get<std::string>()).second) {
      throw InputError(file.path, quote(parsed.get<std::string>()) + " is given twice", "Keep one");
    }
    if (!keys.empty() && keys.back().size() > kMaxKeys) {
      throw InputError(file.path, "an object has more than 10,000 keys", "Correct it");
    }
    return true;
  };
  try {
    return Json::parse(text, watch, true, /*ignore_comments=*/true);
  } catch (const Json::parse_error& error) {
    const std::string_view before = std::string_view(text).substr(0, error.byte - 1);
    const std::string place =
        file.path + ", line " + std::to_string(1 + std::count(before.begin(), before.end(), '\n'));
    if (error.byte > text.size()) {
      throw InputError(place, "the file ends before its JSON is complete", "Use a complete copy");
    }
    const std::size_t start = before.find_last_of("\n,[") + 1;
    throw InputError(place,
                     "this is not valid JSON near " +
                         quote(trim(text.substr(start, text.find('\n', start) - start))),
                     "Look for a stray or missing comma or quote, or a NaN in place of a number");
  } catch (const Json::out_of_range&) {
    throw InputError(file.path, "a number is too large to hold", "Correct it");
  }
}

template <class Value>
std::vector<Value> each_item(const JsonNode& node, Value (JsonNode::*read)() const) {
  std::vector<Value> values;
  for (const JsonNode& item : node.items()) values.push_back((item.*read)());
  return values;
}

}  // namespace

JsonNode::JsonNode(const File& file)
    : root_(std::make_shared<const Json>(parse(file))), value_(root_.get()), file_(file.path) {}

JsonNode JsonNode::child(const Json& value, const std::string& step) const {
  JsonNode node = *this;
  node.value_ = &value;
  node.path_ += path_.empty() || step.starts_with('[') ? step : "." + step;
  return node;
}

std::string JsonNode::place() const { return path_.empty() ? file_ : file_ + ", " + path_; }

void JsonNode::fail(const std::string& problem, const std::string& remedy) const {
  throw InputError(place(), problem, remedy);
}

bool JsonNode::is_list() const { return value_->is_array(); }
bool JsonNode::is_object() const { return value_->is_object(); }
bool JsonNode::is_number() const { return single().is_number(); }

std::vector<std::pair<std::string, JsonNode>> JsonNode::members() const {
  if (!is_object()) fail("this is not an object", "Write it as {\"name\": value, ...}");
  std::vector<std::pair<std::string, JsonNode>> members;
  for (const auto& member : value_->items()) {
    members.emplace_back(member.key(), child(member.value(), member.key()));
  }
  return members;
}

std::optional<JsonNode> JsonNode::find(const std::string& key) const {
  if (!is_object()) members();
  const auto found = value_->find(key);
  if (found == value_->end() || found->is_null()) return std::nullopt;
  return child(*found, key);
}

JsonNode JsonNode::at(const std::string& key) const {
  const auto found = find(key);
  if (!found) fail(quote(key) + " is missing", "Add it");
  return *found;
}

std::vector<JsonNode> JsonNode::items() const {
  if (!is_list()) return {*this};
  std::vector<JsonNode> items;
  for (const Json& item : *value_) {
    items.push_back(child(item, "[" + std::to_string(items.size() + 1) + "]"));
  }
  return items;
}

const Json& JsonNode::single() const {
  return is_list() && value_->size() == 1 ? value_->front() : *value_;
}

double JsonNode::number() const {
  if (!is_number()) fail("this is not a number", "Give a finite number, without quotes");
  return single().get<double>();
}

int JsonNode::integer() const {
  const double value = number();
  if (value != std::floor(value) || std::abs(value) > 2147483647) {
    fail(show(value) + " is not a usable whole number", "Correct it");
  }
  return static_cast<int>(value);
}

double JsonNode::number_within(double lowest, double highest) const {
  const double value = number();
  if (value >= lowest && value <= highest) return value;
  fail("it is " + show(value, 12),
       "Give a number from " + show(lowest, 12) + " to " + show(highest, 12));
}

int JsonNode::integer_within(int lowest, int highest) const {
  number_within(lowest, highest);
  return integer();
}

bool JsonNode::boolean() const {
  if (!single().is_boolean()) fail("this is neither true nor false", "Give one of them, unquoted");
  return single().get<bool>();
}

std::string JsonNode::text() const {
  if (!single().is_string()) fail("this is not text", "Put it in double quotes");
  return single().get<std::string>();
}

std::vector<double> JsonNode::numbers() const { return each_item(*this, &JsonNode::number); }
std::vector<int> JsonNode::integers() const { return each_item(*this, &JsonNode::integer); }
std::vector<std::string> JsonNode::texts() const { return each_item(*this, &JsonNode::text); }

int JsonNode::choice(const std::vector<std::string>& choices) const {
  const std::string given = lower_case(trim(text()));
  const auto found = std::find_if(choices.begin(), choices.end(),
                                  [&](const std::string& one) { return lower_case(one) == given; });
  if (found == choices.end()) fail(quote(text()) + " is not known", "Use one of: " + join(choices));
  return static_cast<int>(found - choices.begin());
}

void JsonNode::refuse_nulls() const {
  if (value_->is_null()) fail("it is null", "Give a value, or remove it");
  if (is_object()) {
    for (const auto& member : members()) member.second.refuse_nulls();
  } else if (is_list()) {
    for (const JsonNode& item : items()) item.refuse_nulls();
  }
}

void JsonNode::allow_only(const std::vector<std::string>& keys) const {
  for (const auto& member : members()) {
    if (std::find(keys.begin(), keys.end(), member.first) != keys.end()) continue;
    fail(quote(member.first) + " is not known here", "Use only: " + join(keys));
  }
}

}  // namespace leeway
