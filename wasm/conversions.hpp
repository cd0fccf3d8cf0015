#pragma once

#include "advice/outlook.hpp"
#include "advice/summary.hpp"
#include "formats/json.hpp"

// The core's structs to and from the JSON of wasm/types.ts.

namespace leeway {

Strategy read_strategy(const JsonNode& json);
std::vector<Strategy> read_strategies(const JsonNode& json);
std::vector<Column> read_columns(const JsonNode& json);

void to_json(Json& json, const Threshold& threshold);
void to_json(Json& json, const Metric& metric);
void to_json(Json& json, const Distribution& distribution);
void to_json(Json& json, const Estimate& estimate);
void to_json(Json& json, const Cell& cell);
void to_json(Json& json, const FanYear& year);
void to_json(Json& json, const Outlook& outlook);

}  // namespace leeway
