#include "storage/description.hpp"

#include <nlohmann/json.hpp>

#include "assessment/frameworks/north_pacific.hpp"
#include "storage/management_json.hpp"
#include "storage/records_json.hpp"
#include "storage/structure_json.hpp"
#include "support/strings.hpp"
#include "text/message_json.hpp"

namespace leeway {
namespace {

// Each list is in the order of its enumeration.
std::vector<std::string> removals_names() { return {"baranov", "midyear"}; }
std::vector<std::string> curve_names() {
  return {"beverton-holt", "ricker", "mean", "flat-top", "survival", "ricker-power", "none"};
}
std::vector<std::string> verdict_names() { return {"agrees", "disagrees", "explained"}; }

Check read_check(const JsonNode& json) {
  Check check{json.at("id").text(),
              read_message(json.at("title")),
              read_message(json.at("explanation")),
              static_cast<Verdict>(json.at("verdict").choice(verdict_names())),
              read_messages(json.at("columns")),
              {}};
  for (const JsonNode& row : json.at("rows").items()) {
    check.rows.push_back({read_message(row.at("label")), row.at("values").numbers()});
    if (check.rows.back().values.size() != check.columns.size()) {
      row.fail("the row does not have one value per column", "Import the assessment again");
    }
  }
  return check;
}

Json describe(const Check& check) {
  Json rows = Json::array();
  for (const Check::Row& row : check.rows) {
    rows.push_back({{"label", row.label}, {"values", row.values}});
  }
  return {{"id", check.id},
          {"title", check.title},
          {"explanation", check.explanation},
          {"verdict", verdict_names()[static_cast<int>(check.verdict)]},
          {"columns", check.columns},
          {"rows", rows}};
}

}  // namespace

std::vector<std::string> structure_keys() {
  std::vector<std::string> keys{
      "year",           "ages",   "sexes", "fleets", "removals",
      "recruitment",    "max_F",  "max_u", "chain",  "draw_first_recruits",
      "catch_by_fleet", "council"};
  for (std::string& key : division_keys()) keys.push_back(std::move(key));
  return keys;
}

void read_structure(const JsonNode& json, Assessment& assessment) {
  assessment.year = json.at("year").integer();
  const std::vector<int> ages = json.at("ages").integers();
  if (ages.size() != 2) {
    json.at("ages").fail("this is not a pair", "Give the youngest age and the plus group: [1, 20]");
  }
  assessment.youngest_age = ages[0];
  assessment.plus_age = ages[1];
  assessment.sexes = json.at("sexes").texts();
  assessment.fleets = json.at("fleets").texts();
  json.read("chain", assessment.chain, &JsonNode::boolean);
  if (const auto by_year = json.find("catch_by_fleet")) {
    for (const auto& [key, catches] : by_year->members()) {
      const auto year = key.size() == 4 ? parse_number(key) : std::nullopt;
      if (!year || *year > 9999)
        catches.fail("the key is not a year", "Write {\"2015\": [700, 300]}");
      assessment.history.catch_by_fleet[static_cast<int>(*year)] = catches.numbers();
    }
  }

  if (const auto council = json.find("council"))
    north_pacific::hold_advice(read_council_advice(*council), assessment);

  Conventions& conventions = assessment.conventions;
  conventions.removals = static_cast<Removals>(json.at("removals").choice(removals_names()));
  conventions.recruitment =
      static_cast<RecruitmentCurve>(json.at("recruitment").choice(curve_names()));
  json.read("max_F", conventions.max_F, &JsonNode::number);
  json.read("max_u", conventions.max_u, &JsonNode::number);
  json.read("draw_first_recruits", conventions.draw_first_recruits, &JsonNode::boolean);
  read_divisions(json, assessment);
}

std::vector<std::string> label_and_policy_keys() {
  return {"name",  "description",  "biomass_label", "biomass_in_eggs", "credit", "notice",
          "notes", "translations", "seed",          "policy"};
}

void read_labels_and_policy(const JsonNode& json, Assessment& assessment) {
  json.read("name", assessment.name, &JsonNode::text);
  if (json.find("name") && trim(assessment.name).empty()) {
    json.at("name").fail("it is empty", "Give the stock's name");
  }
  json.read("description", assessment.description, &JsonNode::text);
  json.read("biomass_label", assessment.biomass_label, &JsonNode::text);
  json.read("biomass_in_eggs", assessment.biomass_in_eggs, &JsonNode::boolean);
  json.read("credit", assessment.provenance.credit, &JsonNode::text);
  json.read("notice", assessment.provenance.notice, &JsonNode::text);
  json.read("notes", assessment.notes, &JsonNode::text);
  if (const auto languages = json.find("translations")) {
    for (const auto& [language, texts] : languages->members()) {
      for (const auto& [original, text] : texts.members()) {
        assessment.translations[language][original] = text.text();
      }
    }
  }
  if (const auto seed = json.find("seed")) {
    if (seed->integer() < 0) seed->fail("it is negative", "Give a whole number of 0 or more");
    assessment.seed = seed->integer();
  }
  if (const auto policy = json.find("policy")) read_management(*policy, assessment.management);
}

void read_provenance(const JsonNode& json, Assessment& assessment) {
  assessment.run = json.at("run").text();
  assessment.run_weight = json.at("run_weight").number();
  assessment.provenance.source = read_message(json.at("source"));
  assessment.provenance.method = read_message(json.at("method"));
  json.read("bridge_step", assessment.provenance.bridge_step, &JsonNode::integer);
  json.read("variation", assessment.provenance.variation, &JsonNode::text);
  if (const auto warnings = json.find("warnings"))
    assessment.provenance.warnings = read_messages(*warnings);
  for (const JsonNode& check : json.at("checks").items()) {
    assessment.provenance.checks.push_back(read_check(check));
  }
}

Json describe(const Assessment& assessment) {
  const Conventions& conventions = assessment.conventions;
  const Provenance& provenance = assessment.provenance;
  Json checks = Json::array();
  for (const Check& check : provenance.checks) checks.push_back(describe(check));
  Json catch_by_fleet = Json::object();
  for (const auto& [year, catches] : assessment.history.catch_by_fleet) {
    catch_by_fleet[std::to_string(year)] = catches;
  }
  Json json{{"name", assessment.name},
            {"description", assessment.description},
            {"biomass_label", assessment.biomass_label},
            {"biomass_in_eggs", assessment.biomass_in_eggs},
            {"credit", provenance.credit},
            {"notice", provenance.notice},
            {"notes", assessment.notes},
            {"translations", assessment.translations},
            {"run", assessment.run},
            {"run_weight", assessment.run_weight},
            {"source", provenance.source},
            {"method", provenance.method},
            {"variation", provenance.variation},
            {"bridge_step", provenance.bridge_step},
            {"warnings", provenance.warnings},
            {"convergence", assessment.fit ? describe(assessment.fit->convergence) : Json()},
            {"year", assessment.year},
            {"ages", {assessment.youngest_age, assessment.plus_age}},
            {"sexes", assessment.sexes},
            {"fleets", assessment.fleets},
            {"removals", removals_names()[static_cast<int>(conventions.removals)]},
            {"recruitment", curve_names()[static_cast<int>(conventions.recruitment)]},
            {"max_F", conventions.max_F},
            {"max_u", conventions.max_u},
            {"draw_first_recruits", conventions.draw_first_recruits},
            {"draws", assessment.draws},
            {"chain", assessment.chain},
            {"seed", assessment.seed},
            {"policy", describe(assessment.management)},
            {"council", assessment.council ? describe(*assessment.council) : Json()},
            {"catch_by_fleet", catch_by_fleet},
            {"checks", checks}};
  json.update(describe_divisions(assessment));
  return json;
}

}  // namespace leeway
