#include "storage/management_json.hpp"

#include <charconv>
#include <nlohmann/json.hpp>

#include "assessment/frameworks.hpp"
#include "assessment/named_points.hpp"
#include "assessment/validate.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

constexpr std::size_t kMostYearsListed = 101;
constexpr std::size_t kMostOfficialFigures = 400;

// Each list is in the order of its enumeration.
std::vector<std::string> shape_names() { return {"ramp", "40-10", "tier3"}; }
std::vector<std::string> acts_on_names() { return {"F", "catch"}; }
std::vector<std::string> biomass_at_names() {
  return {"before_fishing", "spawning", "year_before"};
}
std::vector<std::string> points_from_names() { return {"defaults", "source", "framework", "user"}; }
std::vector<std::string> measure_names() {
  return {"summed", "mean_of_ages", "weighted_mean_of_ages", "catch_over_biomass",
          "catch_over_numbers"};
}

template <class Enumeration>
void read_named(const JsonNode& json, const std::string& key, const std::vector<std::string>& names,
                Enumeration& value) {
  if (const auto node = json.find(key)) value = static_cast<Enumeration>(node->choice(names));
}

void read_threshold_text(const JsonNode& json, const std::string& key, std::string& threshold) {
  const auto node = json.find(key);
  if (node) threshold = node->is_number() ? show(node->number(), 15) : node->text();
}

std::vector<double> read_yearly(const JsonNode& json, double highest) {
  std::vector<double> values;
  for (const JsonNode& item : json.items()) values.push_back(item.number_within(0, highest));
  if (values.size() > kMostYearsListed)
    json.fail("it lists more years than can be projected", "Shorten it");
  return values;
}

/// A name, or an object with the name, the kind of stock and the options.
FrameworkChoice read_framework(const JsonNode& json) {
  std::vector<std::string> names;
  for (const Framework& each : frameworks()) names.push_back(each.name);
  const Framework& framework =
      frameworks()[(json.is_object() ? json.at("name") : json).choice(names)];
  FrameworkChoice choice{framework.name, "", {}};
  if (!framework.kinds.empty()) {
    if (!json.is_object() || !json.find("kind")) {
      json.fail("this framework needs the kind of stock", R"(Write {"name": ")" + framework.name +
                                                              R"(", "kind": KIND}, with one of )" +
                                                              join(framework.kinds));
    }
    choice.kind = framework.kinds[json.at("kind").choice(framework.kinds)];
  }
  if (!json.is_object()) return choice;
  std::vector<std::string> keys{"name"};
  if (!framework.kinds.empty()) keys.emplace_back("kind");
  for (const Framework::Option& option : framework.options) {
    keys.push_back(option.name);
    if (const auto value = json.find(option.name))
      choice.options[option.name] = value->number_within(option.lowest, option.highest);
  }
  json.allow_only(keys);
  return choice;
}

/// Those that are absent keep their values.
void read_named_points(const JsonNode& json, std::map<std::string, double>& points) {
  json.allow_only({kPointNames.begin(), kPointNames.end()});
  for (const std::string_view known : kPointNames) {
    const std::string name(known);
    if (const auto value = json.find(name))
      points[name] = value->number_within(0, name.starts_with('B') ? 1e15 : 50);
  }
}

Json steps_json(const std::vector<Step>& steps) {
  Json list = Json::array();
  for (const Step& step : steps) {
    const auto F = parse_number(step.F);
    list.push_back(step.is_catch() ? Json(step.tonnes) : Json{{"F", F ? Json(*F) : Json(step.F)}});
  }
  return list;
}

void read_reference_points(const JsonNode& json, Management& management) {
  const std::pair before{management.limit, management.upper};
  read_threshold_text(json, "limit", management.limit);
  read_threshold_text(json, "upper", management.upper);
  read_threshold_text(json, "target", management.target);
  read_named(json, "points_from", points_from_names(), management.points_from);
  const bool changed = before != std::pair{management.limit, management.upper};
  // Lines are called a framework's only if they are its own, whatever an edited file says.
  if (management.limit.empty()) {
    management.points_from = PointsFrom::defaults;
  } else if (management.points_from == PointsFrom::defaults ||
             management.points_from == PointsFrom::framework ||
             (changed && !json.find("points_from"))) {
    management.points_from =
        has_lines_of(management.framework, management) ? PointsFrom::framework : PointsFrom::user;
  }

  json.read("recruit_years", management.recruit_years, &JsonNode::integers);
  if (const std::vector<int>& years = management.recruit_years;
      !years.empty() && (years.size() != 2 || years[0] > years[1])) {
    json.at("recruit_years")
        .fail("this is not a first and a last year", "Write it like [1978, 2019]");
  }
  if (const auto spr = json.find("spr_target")) {
    if (!(spr->number() > 0 && spr->number() < 1))
      spr->fail("it is out of range", "Give a share above 0 and below 1, such as 0.5 for F50%");
    management.spr_target = spr->number();
  }
  read_threshold_text(json, "msy_proxy", management.msy_proxy);
}

FMeasure read_measure(const JsonNode& json) {
  json.allow_only({"kind", "first_age", "last_age"});
  FMeasure measure{static_cast<FMeasure::Kind>(json.at("kind").choice(measure_names()))};
  if (measure.kind == FMeasure::Kind::summed) return measure;
  measure.first_age = json.at("first_age").integer_within(0, kMaxAges);
  measure.last_age = json.at("last_age").integer_within(measure.first_age, kMaxAges);
  return measure;
}

/// A rule of another shape starts afresh.
void read_default_rule(const JsonNode& json, std::optional<DefaultRule>& present) {
  json.allow_only({"shape", "lower", "upper", "rate", "closed_below", "buffer", "buffer_on",
                   "share_on", "biomass_at"});
  if (!present || json.find("shape")) {
    const RuleShape shape = read_rule_shape(json.at("shape"));
    if (!present || present->shape != shape) present.emplace().shape = shape;
  }
  DefaultRule& rule = *present;
  read_threshold_text(json, "lower", rule.lower);
  read_threshold_text(json, "upper", rule.upper);
  read_threshold_text(json, "rate", rule.rate);
  read_threshold_text(json, "closed_below", rule.closed_below);
  if (const auto buffer = json.find("buffer")) rule.buffer = read_yearly(*buffer, 1);
  read_named(json, "buffer_on", acts_on_names(), rule.buffer_on);
  read_named(json, "share_on", acts_on_names(), rule.share_on);
  read_named(json, "biomass_at", biomass_at_names(), rule.biomass_at);
}

std::vector<OfficialFigure> read_official(const JsonNode& json) {
  std::vector<OfficialFigure> figures;
  for (const JsonNode& item : json.items()) {
    item.allow_only({"name", "year", "tonnes"});
    const OfficialFigure figure{std::string(trim(item.at("name").text())),
                                item.at("year").integer_within(kFirstYear, kLastYear + 100),
                                item.at("tonnes").number_within(0, 1e300)};
    if (figure.name.empty() || figure.name.size() > 24)
      item.at("name").fail("it is empty or long", "Give a short name, such as OFL");
    for (const OfficialFigure& earlier : figures) {
      if (earlier.name == figure.name && earlier.year == figure.year)
        item.fail("this name and year are given twice", "Keep one");
    }
    figures.push_back(figure);
    if (figures.size() > kMostOfficialFigures) json.fail("there are too many", "Keep at most 400");
  }
  return figures;
}

std::vector<int> read_risk_levels(const JsonNode& json) {
  std::vector<int> levels;
  for (const JsonNode& level : json.items()) levels.push_back(level.integer_within(1, 4));
  if (!levels.empty() && levels.size() != 4) {
    json.fail("there are not four",
              "Give those of the assessment, population, ecosystem and fishery");
  }
  return levels;
}

std::map<std::string, std::string> read_former(const JsonNode& json) {
  std::map<std::string, std::string> policies;
  for (const auto& [key, policy] : json.members()) {
    if (key.empty() || key.size() > 8 ||
        key.find_first_not_of("0123456789abcdef") != std::string::npos)
      policy.fail("the key is not a link's data", "Copy what follows data= in a link");
    if (policy.find("former"))
      policy.fail("it has former policies of its own", "List all side by side");
    Management checked;
    read_management(policy, checked);
    policies[key] = policy.value().dump(-1, ' ', false, Json::error_handler_t::replace);
  }
  return policies;
}

Json framework_json(const FrameworkChoice& choice) {
  if (choice.name.empty()) return nullptr;
  Json json{{"name", choice.name}};
  if (!choice.kind.empty()) json["kind"] = choice.kind;
  for (const auto& [name, value] : choice.options) json[name] = value;
  return json;
}

Json measure_json(const FMeasure& measure) {
  return {{"kind", measure_names()[static_cast<int>(measure.kind)]},
          {"first_age", measure.first_age},
          {"last_age", measure.last_age}};
}

Json rule_json(const DefaultRule& rule) {
  return {{"shape", name_of(rule.shape)},
          {"lower", rule.lower},
          {"upper", rule.upper},
          {"rate", rule.rate},
          {"closed_below", rule.closed_below},
          {"buffer", rule.buffer},
          {"buffer_on", acts_on_names()[static_cast<int>(rule.buffer_on)]},
          {"share_on", acts_on_names()[static_cast<int>(rule.share_on)]},
          {"biomass_at", biomass_at_names()[static_cast<int>(rule.biomass_at)]}};
}

}  // namespace

std::vector<Step> read_steps(const JsonNode& json) {
  std::vector<Step> steps;
  for (const JsonNode& item : json.items()) {
    if (!item.is_object() || !item.find("F")) {
      steps.emplace_back(item.number());
      continue;
    }
    item.allow_only({"F"});
    const JsonNode F = item.at("F");
    steps.push_back(F.is_number() ? Step::at_F(F.number_within(0, 1e15)) : Step::at_F(F.text()));
    if (steps.back().is_catch()) F.fail("it is empty", "Give an F, such as 0.2 or \"Fsq\"");
  }
  if (steps.size() > kMostYearsListed)
    json.fail("it lists more years than can be projected", "Shorten it");
  return steps;
}

RuleShape read_rule_shape(const JsonNode& json) {
  return static_cast<RuleShape>(json.choice(shape_names()));
}

std::string name_of(RuleShape shape) { return shape_names()[static_cast<int>(shape)]; }

void read_management(const JsonNode& json, Management& management) {
  json.allow_only({"framework",   "points",        "limit",           "upper",     "target",
                   "points_from", "recruit_years", "spr_target",      "msy_proxy", "F_measure",
                   "rule",        "current_tac",   "settled_catches", "official",  "catches",
                   "years",       "metrics",       "risk_levels",     "unfished",  "former"});
  if (const auto points = json.find("points")) read_named_points(*points, management.points);
  if (const auto framework = json.find("framework")) {
    adopt(read_framework(*framework), management);
  } else if (const Framework* own = framework_of(management);
             own != nullptr && own->follows_points && json.find("points") &&
             management.points_from != PointsFrom::user) {
    adopt(management.framework, management);
  }
  read_reference_points(json, management);
  if (const auto measure = json.find("F_measure")) management.F_measure = read_measure(*measure);
  if (const auto rule = json.find("rule")) read_default_rule(*rule, management.rule);
  json.read("current_tac", management.current_tac, &JsonNode::number);
  if (const auto settled = json.find("settled_catches")) {
    management.settled_catches = read_steps(*settled);
    for (const JsonNode& item : settled->items()) {
      if (!item.is_object()) item.number_within(0, 1e15);
    }
  }
  if (const auto official = json.find("official")) management.official = read_official(*official);
  json.read("catches", management.catches, &JsonNode::numbers);
  json.read("years", management.years, &JsonNode::integers);
  json.read("metrics", management.metrics, &JsonNode::texts);
  if (const auto levels = json.find("risk_levels"))
    management.risk_levels = read_risk_levels(*levels);
  if (const auto unfished = json.find("unfished")) {
    const std::vector<std::string> scales{"B0", "B100%"};
    management.unfished = unfished->text().empty() ? "" : scales[unfished->choice(scales)];
  }
  if (const auto former = json.find("former")) management.former = read_former(*former);
}

void revert_to_policy_of(std::uint32_t fingerprint, Management& management) {
  std::array<char, 8> digits{};
  const std::string key(digits.data(),
                        std::to_chars(digits.data(), digits.data() + 8, fingerprint, 16).ptr);
  const auto found = management.former.find(key);
  if (found == management.former.end()) return;
  Management earlier;
  earlier.F_measure = management.F_measure;
  earlier.msy_proxy = management.msy_proxy;
  earlier.official = management.official;
  earlier.former = management.former;
  read_management(JsonNode(File{"policy.former." + key, found->second}), earlier);
  management = std::move(earlier);
}

Json describe(const Management& management) {
  const auto or_null = [](std::optional<double> value) { return value ? Json(*value) : Json(); };
  Json official = Json::array();
  for (const OfficialFigure& figure : management.official) {
    official.push_back({{"name", figure.name}, {"year", figure.year}, {"tonnes", figure.tonnes}});
  }
  Json former = Json::object();
  for (const auto& [key, policy] : management.former)
    former[key] = JsonNode(File{"policy.former", policy}).value();
  return {{"framework", framework_json(management.framework)},
          {"points", management.points},
          {"limit", management.limit},
          {"upper", management.upper},
          {"target", management.target},
          {"points_from", points_from_names()[static_cast<int>(management.points_from)]},
          {"recruit_years", management.recruit_years},
          {"spr_target", or_null(management.spr_target)},
          {"msy_proxy", management.msy_proxy},
          {"F_measure", measure_json(management.F_measure)},
          {"rule", management.rule ? rule_json(*management.rule) : Json()},
          {"current_tac", or_null(management.current_tac)},
          {"settled_catches", steps_json(management.settled_catches)},
          {"official", official},
          {"catches", management.catches},
          {"years", management.years},
          {"metrics", management.metrics},
          {"risk_levels", management.risk_levels},
          {"unfished", management.unfished},
          {"former", former}};
}

std::string basis_of_results(const Management& management) {
  Json parts = Json::array();
  if (management.F_measure != FMeasure()) parts.push_back(measure_json(management.F_measure));
  if (!management.points.empty()) parts.push_back(management.points);
  if (management.spr_target) parts.push_back(*management.spr_target);
  if (const auto& rule = management.rule) {
    DefaultRule bare;  // which gives what any stock gives for that shape
    bare.shape = rule->shape;
    if (*rule != bare) parts.push_back(rule_json(*rule));
  }
  return parts.empty() ? "" : parts.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace leeway
