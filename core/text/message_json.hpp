#pragma once

#include "support/message.hpp"
#include "text/json.hpp"

// A Message as JSON: "literal text", {"key": ..., "values": {...}}, or {"parts": [...]} of those.

namespace leeway {

void to_json(Json& json, const Message& message);
Message read_message(const JsonNode& json);
std::vector<Message> read_messages(const JsonNode& json);

}  // namespace leeway
