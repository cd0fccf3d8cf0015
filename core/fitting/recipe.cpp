#include "fitting/recipe.hpp"

#include "assessment/validate.hpp"
#include "storage/import_options.hpp"
#include "storage/runs.hpp"
#include "support/strings.hpp"

namespace leeway {
namespace {

Prior read_prior(const JsonNode& json) {
  using Family = Prior::Family;
  const auto family = static_cast<Family>(json.at("family").choice(prior_family_names()));
  if (family == Family::uniform) {
    json.allow_only({"family"});
    return {};
  }
  using Names = std::pair<std::string, std::string>;
  const auto [a, b] = family == Family::normal      ? Names{"mean", "sd"}
                      : family == Family::lognormal ? Names{"log_mean", "log_sd"}
                      : family == Family::beta      ? Names{"alpha", "beta"}
                                                    : Names{"shape", "rate"};
  json.allow_only({"family", a, b});
  return {family, json.at(a).number(), json.at(b).number()};
}

CatchScaling read_scaling(const JsonNode& json) {
  json.allow_only({"from", "to", "scale", "fleet"});
  CatchScaling scaling{kFirstYear, kLastYear, json.at("scale").number_within(0, 1e6)};
  json.read("from", scaling.from, &JsonNode::integer);
  json.read("to", scaling.to, &JsonNode::integer);
  json.read("fleet", scaling.fleet, &JsonNode::text);
  return scaling;
}

void read_sampling(const JsonNode& json, RunSettings& run) {
  const auto whole = [&](const char* key, auto& target, int lowest, int highest) {
    if (const auto node = json.find(key)) target = node->integer_within(lowest, highest);
  };
  whole("draws", run.draws, 1, kMaxDraws);
  whole("thin", run.thin, 1, kMaxThin);
  whole("max_thin", run.max_thin, 1, kMaxThin);
  run.has_length = run.has_length || json.find("draws") || json.find("thin");
  whole("starts", run.starts, 1, 1000);
  whole("warmup", run.warmup, 20, 20'000);
  whole("seed", run.seed, 0, std::numeric_limits<int>::max());
  whole("francis", run.francis, 0, 50);
  whole("peel", run.peel, 0, 1000);
  json.read("mode_only", run.mode_only, &JsonNode::boolean);
  if (const auto node = json.find("acceptance")) run.acceptance = node->number_within(0.5, 0.999);
}

/// Lists and maps add to those of the base run.
void read_changes(const JsonNode& json, RunSettings& run) {
  const auto members = [&](const char* key) {
    return json.find(key) ? json.at(key).members() : decltype(json.members())();
  };
  const auto items = [&](const char* key) {
    return json.find(key) ? json.at(key).items() : decltype(json.items())();
  };
  for (const auto& [name, cv] : members("process_cv")) {
    run.process_cv.emplace_back(name, cv.number_within(0, 10));
  }
  for (const auto& [name, weight] : members("age_weights")) {
    run.age_weights.emplace_back(name, weight.number_within(1e-6, 1e6));
  }
  for (const auto& [name, renamed] : members("names")) {
    if (trim(run.names[name] = renamed.text()).empty()) renamed.fail("it is empty", "Give a name");
  }
  for (const auto& [name, years] : members("selectivity_blocks")) {
    const std::vector<int>& starts = run.selectivity_blocks[name] = years.integers();
    if (starts.empty() ||
        std::adjacent_find(starts.begin(), starts.end(), std::greater_equal()) != starts.end()) {
      years.fail("these are not increasing years", "Give the first year of each block");
    }
  }
  for (const JsonNode& name : items("restore")) {
    if (std::erase(run.drop, name.text()) == 0)
      name.fail("nothing of this name has been dropped",
                "Write it as it stands in an earlier drop");
  }
  if (const auto limit = json.find("f_limit")) {
    limit->allow_only({"year", "ofl"});
    run.f_limit = {limit->at("year").integer(), limit->at("ofl").number_within(1e-6, 1e15)};
  }
  for (const JsonNode& name : items("drop")) run.drop.push_back(name.text());
  for (const JsonNode& scaling : items("catches")) run.catches.push_back(read_scaling(scaling));
  if (const auto parameters = json.find("parameters")) {
    for (const ParameterChange& change : read_parameter_changes(*parameters))
      run.parameters.push_back(change);
  }
}

void read_run_settings(const JsonNode& json, RunSettings& run, std::vector<std::string> keys = {}) {
  keys.insert(keys.end(),
              {"name",        "description", "weight",  "inputs",     "mass_unit",
               "weight_unit", "draws",       "thin",    "warmup",     "acceptance",
               "seed",        "mode_only",   "francis", "process_cv", "age_weights",
               "names",       "drop",        "catches", "parameters", "selectivity_blocks",
               "peel",        "keep_ages",   "compact", "starts",     "max_thin",
               "f_limit",     "restore"});
  json.allow_only(keys);
  json.read("name", run.name, &JsonNode::text);
  json.read("description", run.description, &JsonNode::text);
  json.read("inputs", run.inputs, &JsonNode::text);
  json.read("keep_ages", run.keep_ages, &JsonNode::boolean);
  json.read("compact", run.compact, &JsonNode::boolean);
  if (const auto weight = json.find("weight")) run.weight = weight->number_within(0, 1e15);
  if (const auto unit = json.find("mass_unit")) run.tonnes_per_unit = read_mass_unit(*unit);
  if (const auto unit = json.find("weight_unit")) run.kg_per_unit = read_weight_unit(*unit);
  read_sampling(json, run);
  read_changes(json, run);
}

std::vector<RunSettings> read_runs(const JsonNode& json) {
  json.refuse_nulls();
  RunSettings base;
  base.name = "Base";
  read_run_settings(json, base, {"variations", "bridge", "retrospective"});
  std::vector<RunSettings> runs{base};
  base.description.clear();
  if (const auto variations = json.find("variations")) {
    for (const JsonNode& variation : variations->items()) {
      variation.at("name");
      read_run_settings(variation, runs.emplace_back(base));
    }
  }
  if (const auto bridge = json.find("bridge")) {
    RunSettings step = base;
    step.weight = 0;
    for (const JsonNode& change : bridge->items()) {
      change.at("name");
      step.description.clear();
      ++step.bridge_step;
      read_run_settings(change, step);
      runs.push_back(step);
    }
  }
  if (const auto retrospective = json.find("retrospective")) {
    base.weight = 0;
    read_run_settings(*retrospective, base, {"peels"});
    for (int peel = 1; peel <= retrospective->at("peels").integer_within(0, kMaxRuns); ++peel) {
      runs.push_back(base);
      runs.back().peel += peel;
      runs.back().name = "Peel " + std::to_string(peel);
    }
  }
  std::set<std::string> names;
  for (const RunSettings& run : runs) {
    if (!trim(run.name).empty() && names.insert(run.name).second) continue;
    json.fail("the name " + quote(run.name) + " is empty or repeated", "Give each run its own");
  }
  if (runs.size() > kMaxRuns) {
    json.fail("it has " + std::to_string(runs.size()) + " runs",
              "Keep at most " + std::to_string(kMaxRuns));
  }
  return runs;
}

}  // namespace

std::vector<ParameterChange> read_parameter_changes(const JsonNode& json) {
  std::vector<ParameterChange> changes;
  for (const auto& [pattern, given] : json.members()) {
    given.allow_only({"fixed", "estimate", "initial", "lower", "upper", "prior"});
    ParameterChange& change = changes.emplace_back();
    change.pattern = pattern;
    given.read("initial", change.initial, &JsonNode::number);
    given.read("lower", change.lower, &JsonNode::number);
    given.read("upper", change.upper, &JsonNode::number);
    given.read("estimate", change.estimated, &JsonNode::boolean);
    if (const auto prior = given.find("prior")) change.prior = read_prior(*prior);
    if (const auto fixed = given.find("fixed")) {
      if (given.members().size() > 1)
        given.fail("a fixed value has no other settings", "Remove them");
      change.initial = fixed->number();
      change.estimated = false;
    }
  }
  return changes;
}

std::vector<RunSettings> read_recipe(const File* recipe, const JsonNode& overrides) {
  std::vector<RunSettings> runs =
      recipe != nullptr ? read_runs(JsonNode(*recipe)) : std::vector<RunSettings>(1);
  for (RunSettings& run : runs) read_run_settings(overrides, run);
  return runs;
}

}  // namespace leeway
