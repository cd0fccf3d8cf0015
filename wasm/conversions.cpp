#include "conversions.hpp"

#include <array>
#include <nlohmann/json.hpp>

namespace leeway {

Strategy read_strategy(const JsonNode& json) {
  if (const auto F = json.find("F")) return {Strategy::Control::fishing_mortality, F->numbers()};
  return Strategy::catch_by_year(json.at("catch").numbers());
}

std::vector<Strategy> read_strategies(const JsonNode& json) {
  std::vector<Strategy> strategies;
  for (const JsonNode& item : json.items()) strategies.push_back(read_strategy(item));
  return strategies;
}

std::vector<Column> read_columns(const JsonNode& json) {
  std::vector<Column> columns;
  for (const JsonNode& item : json.items()) {
    columns.push_back({parse_metric(item.at("metric").text()), item.at("year").integer()});
  }
  return columns;
}

void to_json(Json& json, const Threshold& threshold) {
  constexpr std::array kReferences{"absolute", "unfished", "msy", "year", "spr", "f01"};
  json = {{"reference", kReferences.at(static_cast<int>(threshold.reference))},
          {"multiple", threshold.multiple},
          {"year", threshold.year},
          {"spr", threshold.spr}};
}

void to_json(Json& json, const Metric& metric) {
  json = {{"text", metric.text},
          {"quantity", name_of(metric.quantity)},
          {"below", metric.below},
          {"threshold", metric.threshold}};
}

void to_json(Json& json, const Distribution& distribution) {
  constexpr std::array kNames{"q025", "q05", "q25", "q50", "q75", "q95", "q975"};
  json = {{"mean", distribution.mean}};
  for (std::size_t i = 0; i < kNames.size(); ++i) json[kNames.at(i)] = distribution.quantiles.at(i);
}

void to_json(Json& json, const Estimate& estimate) {
  json = estimate.distribution;
  json["quantity"] = estimate.quantity;
  json["year"] = estimate.year ? Json(*estimate.year) : Json();
}

void to_json(Json& json, const Cell& cell) {
  json = {{"probability", cell.probability.value},
          {"mcError", cell.probability.mc_error},
          {"meanCatch", cell.mean_catch},
          {"shortfall", cell.shortfall}};
}

void to_json(Json& json, const FanYear& year) {
  json = {{"year", year.year}, {"tonnes", year.tonnes}, {"depletion", year.depletion}};
}

void to_json(Json& json, const Outlook& outlook) {
  json = {{"fan", outlook.fan}, {"row", outlook.row}};
}

}  // namespace leeway
