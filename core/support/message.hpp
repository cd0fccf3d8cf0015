#pragma once

#include <string>
#include <variant>
#include <vector>

// The core has no wording of its own for what a stakeholder sees. It hands over a key and values,
// which common/texts puts into each language (docs/architecture.md, "Texts").

namespace leeway {

/// Keyed phrases and literal text, such as a user's own, in a row: a label or a paragraph.
class Message {
 public:
  struct Value;

  /// A key with its values, or else literal text.
  struct Part {
    bool is_key = false;
    std::string text;
    std::vector<Value> values;
  };

  Message();
  Message(std::string literal);  // NOLINT(google-explicit-constructor)
  Message(const char* literal);  // NOLINT(google-explicit-constructor)
  explicit Message(Part part);

  // Defined once, so that their code is not repeated wherever a message is made.
  Message(const Message& other);
  Message(Message&& other) noexcept;
  Message& operator=(const Message& other);
  Message& operator=(Message&& other) noexcept;
  ~Message();

  /// Adds to the paragraph. The parts are shown a space apart.
  Message& operator+=(const Message& more);

  bool operator==(const Message& other) const { return spelt() == other.spelt(); }
  bool empty() const { return parts_.empty(); }
  bool has_key() const;
  const std::vector<Part>& parts() const { return parts_; }

  /// For tests and developers: literal text as it is, and a phrase as `key(name=value, ...)`.
  std::string spelt() const;

 private:
  std::vector<Part> parts_;
};

/// What fills a phrase's {name}.
struct Message::Value {
  Value(std::string value_name, double number);
  Value(std::string value_name, int number);
  Value(std::string value_name, Message message);

  std::string name;
  std::variant<double, Message> content;
};

inline Message operator+(Message first, const Message& second) { return first += second; }

/// say("fit.diverged", {{"count", 52}, {"of", 800}}). The key and the names must be written out in
/// the call, where tests/wasm/texts.test.ts finds them.
Message say(const char* key, std::vector<Message::Value> values = {});

/// Things the user should know that do not stop the work.
using Warnings = std::vector<Message>;

}  // namespace leeway
