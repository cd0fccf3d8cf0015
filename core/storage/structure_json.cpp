#include "storage/structure_json.hpp"

#include "assessment/fields.hpp"
#include "assessment/validate.hpp"
#include "storage/recruits_json.hpp"

namespace leeway {
namespace {

// Each list is in the order of its enumeration, or of false and true.
std::vector<std::string> uncertainty_names() { return {"sample", "hessian", "stated", "none"}; }
std::vector<std::string> future_recruitment_names() { return {"curve", "mean"}; }
std::vector<std::string> tac_count_names() { return {"dead", "landed"}; }

/// Files count sexes, areas, morphs and seasons from 1.
Group read_group(const JsonNode& json, int youngest_age) {
  json.allow_only(
      {"sex", "area", "morph", "settle_season", "settle_time", "settle_delay", "settle_age"});
  const auto offset = [&](const char* key, int first, int last) {
    const auto node = json.find(key);
    return node ? node->integer_within(first, last) - first : 0;
  };
  const auto time = json.find("settle_time");
  return {offset("sex", 1, 2),
          offset("area", 1, kMaxGroups),
          offset("morph", 1, kMaxGroups),
          offset("settle_season", 1, kMaxSeasons),
          time ? time->number_within(0, 1) : 0,
          offset("settle_delay", 0, 10),
          offset("settle_age", std::clamp(youngest_age, 0, kMaxAges), kMaxAges)};
}

Json describe_group(const Group& group, int youngest_age) {
  return {{"sex", group.sex + 1},
          {"area", group.area + 1},
          {"morph", group.morph + 1},
          {"settle_season", group.settle_season + 1},
          {"settle_time", group.settle_time},
          {"settle_delay", group.settle_delay},
          {"settle_age", youngest_age + group.settle_age}};
}

Uncertainty read_uncertainty(const JsonNode& json) {
  json.allow_only({"kind", "cv", "correlated"});
  Uncertainty uncertainty{
      static_cast<Uncertainty::Kind>(json.at("kind").choice(uncertainty_names()))};
  if (const auto cv = json.find("cv")) uncertainty.cv = cv->number_within(0, 1e15);
  json.read("correlated", uncertainty.correlated, &JsonNode::boolean);
  return uncertainty;
}

std::vector<int> fleets_outside_tac(const Assessment& a) {
  std::vector<int> fleets;
  for (int k = 0; k < a.fleet_count(); ++k) {
    bool fishes = false;
    for (int i = 0; i < a.outside_F.elements(); ++i) {
      fishes = fishes || (i / a.season_count() % a.fleet_count() == k && a.outside_F.at(0, i) > 0);
    }
    if (fishes) fleets.push_back(k);
  }
  return fleets;
}

}  // namespace

std::vector<std::string> division_keys() {
  return {"seasons",    "spawn_season", "areas",           "groups",          "future_recruitment",
          "tac_counts", "uncertainty",  "recruit_sources", "quotas_by_fleet", "ages_hidden"};
}

void read_divisions(const JsonNode& json, Assessment& assessment) {
  Structure& structure = assessment.structure;
  json.read("seasons", structure.seasons, &JsonNode::numbers);
  if (const auto season = json.find("spawn_season"))
    structure.spawn_season = season->integer_within(1, kMaxSeasons) - 1;
  json.read("areas", structure.areas, &JsonNode::texts);
  if (const auto groups = json.find("groups")) {
    for (const JsonNode& group : groups->items())
      structure.groups.push_back(read_group(group, assessment.youngest_age));
  }
  if (const auto source = json.find("future_recruitment"))
    assessment.conventions.projects_mean_recruits = source->choice(future_recruitment_names()) == 1;
  if (const auto counted = json.find("tac_counts"))
    assessment.conventions.tac_is_landings = counted->choice(tac_count_names()) == 1;
  if (const auto sources = json.find("recruit_sources"))
    assessment.recruit_sources = read_recruit_sources(*sources);
  json.read("quotas_by_fleet", assessment.conventions.quotas_by_fleet, &JsonNode::boolean);
  json.read("ages_hidden", assessment.ages_hidden, &JsonNode::boolean);
  if (const auto given = json.find("uncertainty"))
    assessment.uncertainty = read_uncertainty(*given);
}

Json describe_divisions(const Assessment& a) {
  Json groups = Json::array();
  for (const Group& group : a.structure.groups)
    groups.push_back(describe_group(group, a.youngest_age));
  const DrawArray& factor = a.recruit_factor;
  return {{"seasons", a.structure.seasons},
          {"spawn_season", a.structure.spawn_season + 1},
          {"areas", a.structure.areas},
          {"groups", groups},
          {"future_recruitment",
           future_recruitment_names()[a.conventions.projects_mean_recruits ? 1 : 0]},
          {"tac_counts", tac_count_names()[a.conventions.tac_is_landings ? 1 : 0]},
          {"uncertainty",
           {{"kind", uncertainty_names()[static_cast<int>(a.uncertainty_kind())]},
            {"cv", a.uncertainty.cv},
            {"correlated", a.uncertainty.correlated}}},
          {"recruit_sources", describe(a.recruit_sources)},
          {"quotas_by_fleet", a.conventions.quotas_by_fleet},
          {"ages_hidden", a.ages_hidden},
          {"survival_noise", !a.survival_sd.empty()},
          {"fleets_hold", a.F_share.empty() ? "catch" : "F"},
          {"outside_tac", fleets_outside_tac(a)},
          {"moves", !a.movement.empty()},
          {"biology_years", biology_years(a)},
          {"has_discards", !a.landed_weight.empty()},
          {"recruit_factor", factor.empty() ? 1 : factor.at(0, factor.elements() - 1)}};
}

}  // namespace leeway
