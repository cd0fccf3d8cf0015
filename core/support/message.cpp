#include "support/message.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "support/strings.hpp"

namespace leeway {

Message::Message() = default;
Message::Message(const char* literal) : Message(std::string(literal)) {}
Message::Message(Part part) { parts_.push_back(std::move(part)); }
Message::Message(std::string literal) {
  if (!literal.empty()) parts_.push_back({false, std::move(literal), {}});
}

Message::Message(const Message& other) = default;
Message::Message(Message&& other) noexcept = default;
Message& Message::operator=(const Message& other) = default;
Message& Message::operator=(Message&& other) noexcept = default;
Message::~Message() = default;

Message& Message::operator+=(const Message& more) {
  for (Part& part : std::vector(more.parts_)) parts_.push_back(std::move(part));
  return *this;
}

bool Message::has_key() const {
  return std::any_of(parts_.begin(), parts_.end(), [](const Part& part) { return part.is_key; });
}

std::string Message::spelt() const {
  std::vector<std::string> texts;
  for (const Part& part : parts_) {
    std::vector<std::string> values;
    for (const auto& [name, content] : part.values) {
      const double* number = std::get_if<double>(&content);
      values.push_back(
          name + "=" +
          (number != nullptr ? show(*number, 15) : std::get<Message>(content).spelt()));
    }
    texts.push_back(part.is_key ? part.text + "(" + join(values) + ")" : part.text);
  }
  return join(texts, " ");
}

Message::Value::Value(std::string value_name, double number)
    : name(std::move(value_name)), content(number) {
  if (!std::isfinite(number)) content = Message(show(number));  // JSON has no such numbers
}

Message::Value::Value(std::string value_name, int number)
    : Value(std::move(value_name), static_cast<double>(number)) {}

Message::Value::Value(std::string value_name, Message message)
    : name(std::move(value_name)), content(std::move(message)) {}

Message say(const char* key, std::vector<Message::Value> values) {
  return Message(Message::Part{true, key, std::move(values)});
}

}  // namespace leeway
