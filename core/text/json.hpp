#pragma once

#include <initializer_list>
#include <memory>
#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "text/files.hpp"

namespace leeway {

using Json = nlohmann::ordered_json;

/// A place in a JSON file. Asking it for the wrong kind of value throws an InputError that names
/// the file and the place. As R writes them, a single value and a list of one are the same thing.
class JsonNode {
 public:
  /// Parses the file. A key that stands twice in one object is an error.
  explicit JsonNode(const File& file);

  /// Null counts as absent.
  std::optional<JsonNode> find(const std::string& key) const;
  JsonNode at(const std::string& key) const;
  std::vector<std::pair<std::string, JsonNode>> members() const;
  std::vector<JsonNode> items() const;

  bool is_list() const;
  bool is_object() const;
  bool is_number() const;

  double number() const;
  int integer() const;
  double number_within(double lowest, double highest) const;
  int integer_within(int lowest, int highest) const;
  bool boolean() const;
  std::string text() const;
  std::vector<double> numbers() const;
  std::vector<int> integers() const;
  std::vector<std::string> texts() const;

  /// Sets `target` by one of the functions above, if the key is present.
  template <class Target, class Value>
  void read(const std::string& key, Target& target, Value (JsonNode::*as)() const) const {
    if (const auto node = find(key)) target = (*node.*as)();
  }

  /// The position of this text among `choices`, in any letter case.
  int choice(const std::vector<std::string>& choices) const;

  /// Throws if the object has any other key, which would most likely be a misspelling.
  void allow_only(const std::vector<std::string>& keys) const;

  /// Throws if any value within is null. R writes NA so, and it must not pass for a default.
  void refuse_nulls() const;

  const Json& value() const { return *value_; }
  std::string place() const;
  [[noreturn]] void fail(const std::string& problem, const std::string& remedy) const;

 private:
  JsonNode child(const Json& value, const std::string& step) const;
  const Json& single() const;

  std::shared_ptr<const Json> root_;
  const Json* value_ = nullptr;
  std::string file_;
  std::string path_;
};

}  // namespace leeway
