#include "text/message_json.hpp"

#include <nlohmann/json.hpp>

namespace leeway {
namespace {

Json json_of_part(const Message::Part& part) {
  if (!part.is_key) return part.text;
  Json json{{"key", part.text}};
  for (const auto& [name, content] : part.values) {
    std::visit([&, &place = name](const auto& value) { json["values"][place] = value; }, content);
  }
  return json;
}

}  // namespace

void to_json(Json& json, const Message& message) {
  const std::vector<Message::Part>& parts = message.parts();
  if (parts.size() <= 1) {
    json = parts.empty() ? Json("") : json_of_part(parts.front());
    return;
  }
  json = Json::object();
  for (const Message::Part& part : parts) json["parts"].push_back(json_of_part(part));
}

Message read_message(const JsonNode& json) {
  if (!json.is_object()) return json.text();
  if (const auto parts = json.find("parts")) {
    Message paragraph;
    for (const Message& part : read_messages(*parts)) paragraph += part;
    return paragraph;
  }
  Message::Part phrase{true, json.at("key").text(), {}};
  if (const auto values = json.find("values")) {
    for (const auto& [name, value] : values->members()) {
      phrase.values.push_back(value.is_number() ? Message::Value(name, value.number())
                                                : Message::Value(name, read_message(value)));
    }
  }
  return Message(std::move(phrase));
}

std::vector<Message> read_messages(const JsonNode& json) {
  std::vector<Message> messages;
  for (const JsonNode& item : json.items()) messages.push_back(read_message(item));
  return messages;
}

}  // namespace leeway
