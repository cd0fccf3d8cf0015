#include "storage/recruits_json.hpp"

#include <nlohmann/json.hpp>

namespace leeway {
namespace {

// Each list is in the order of its enumeration.
std::vector<std::string> pick_names() { return {"random", "quantile", "in_order"}; }
std::vector<std::string> response_names() {
  return {"none", "proportional", "hinge", "beverton-holt", "ricker", "step"};
}

}  // namespace

std::vector<RecruitSource> read_recruit_sources(const JsonNode& json) {
  std::vector<RecruitSource> sources;
  for (const JsonNode& item : json.items()) {
    item.allow_only(
        {"values", "pick", "weights", "response", "biomass", "low_values", "sigma", "chance"});
    RecruitSource& source = sources.emplace_back();
    source.values = item.at("values").numbers();
    if (const auto pick = item.find("pick"))
      source.pick = static_cast<RecruitSource::Pick>(pick->choice(pick_names()));
    if (const auto response = item.find("response"))
      source.response = static_cast<RecruitSource::Response>(response->choice(response_names()));
    item.read("weights", source.weights, &JsonNode::numbers);
    item.read("biomass", source.biomass, &JsonNode::number);
    item.read("low_values", source.low_values, &JsonNode::numbers);
    item.read("sigma", source.sigma, &JsonNode::number);
    item.read("chance", source.chance, &JsonNode::numbers);
  }
  return sources;
}

Json describe(const std::vector<RecruitSource>& sources) {
  Json list = Json::array();
  for (const RecruitSource& source : sources) {
    list.push_back({{"values", source.values},
                    {"pick", pick_names()[static_cast<int>(source.pick)]},
                    {"weights", source.weights},
                    {"response", response_names()[static_cast<int>(source.response)]},
                    {"biomass", source.biomass},
                    {"low_values", source.low_values},
                    {"sigma", source.sigma},
                    {"chance", source.chance}});
  }
  return list;
}

}  // namespace leeway
