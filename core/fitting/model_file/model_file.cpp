#include "fitting/model_file/model_file.hpp"

#include "assessment/validate.hpp"
#include "fitting/model_file/lengths.hpp"
#include "fitting/model_file/tables.hpp"
#include "fitting/recipe.hpp"
#include "models/native/model.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway::native {
namespace {

std::pair<int, int> read_range(const JsonNode& json, int lowest, int highest, int shortest,
                               int longest) {
  const std::vector<JsonNode> ends = json.items();
  if (ends.size() != 2) json.fail("this is not a pair", "Give the first and the last");
  const int first = ends[0].integer_within(lowest, highest - shortest);
  return {first, ends[1].integer_within(first + shortest, std::min(first + longest, highest))};
}

Eigen::ArrayXd read_by_age(const JsonNode& json, const Inputs& in, double highest) {
  const std::vector<JsonNode> items = json.items();
  if (std::ssize(items) != in.ages()) {
    json.fail("it has " + std::to_string(items.size()) + " values",
              "Give one for each of the " + std::to_string(in.ages()) + " ages");
  }
  Eigen::ArrayXd values(in.ages());
  for (int a = 0; a < in.ages(); ++a) values[a] = items[a].number_within(0, highest);
  return values;
}

/// A list for one sex, or lists under "female" and "male". Males without one are never mature.
Eigen::ArrayXd read_maturity(const JsonNode& json, const Inputs& in) {
  if (in.sexes == 1) return read_by_age(json, in, 1);
  if (!json.is_object())
    json.fail("it does not say which sexes spawn",
              "Write {\"female\": [...]}, and \"male\" if they count");
  json.allow_only({"female", "male"});
  Eigen::ArrayXd maturity = Eigen::ArrayXd::Zero(in.cells());
  maturity.head(in.ages()) = read_by_age(json.at("female"), in, 1);
  if (const auto male = json.find("male")) maturity.tail(in.ages()) = read_by_age(*male, in, 1);
  return maturity;
}

/// A row for each true age, with the chance of each reading.
Eigen::ArrayXXd read_ageing_error(const JsonNode& json, const Inputs& in) {
  const std::vector<JsonNode> rows = json.items();
  if (std::ssize(rows) != in.ages()) json.fail("it is not square", "Give a row for each true age");
  Eigen::ArrayXXd error(in.ages(), in.ages());
  for (int a = 0; a < in.ages(); ++a) {
    error.col(a) = read_by_age(rows[a], in, 1);
    if (std::abs(error.col(a).sum() - 1) < 0.011) continue;
    rows[a].fail("it adds up to " + show(error.col(a).sum(), 4),
                 "Give each true age's chances of each reading, which add up to 1");
  }
  return error;
}

void read_changes_in_time(const JsonNode& json, const Inputs& in, Selectivity& s) {
  const auto year_of = [&](const JsonNode& year) {
    return year.integer_within(
        s.change_years.empty() ? in.first_year + 1 : s.change_years.back() + 1, in.last_year);
  };
  if (const auto year = json.find("mesh_change")) s.change_years.push_back(year_of(*year));
  const auto walk = json.find("random_walk");
  if (!walk) return;
  walk->allow_only(s.form == Selectivity::Form::logistic
                       ? std::vector<std::string>{"sd", "years", "on"}
                       : std::vector<std::string>{"sd", "years"});
  s.walk_sd = walk->at("sd").number_within(1e-4, 10);
  if (const auto on = walk->find("on")) s.walk_on_curve = on->choice({"parameters", "curve"}) == 1;
  if (const auto years = walk->find("years")) {
    for (const JsonNode& year : years->items()) s.change_years.push_back(year_of(year));
  } else {
    s.change_years = ad::sequence(in.first_year + 1, in.years() - 1);
  }
}

Selectivity read_selectivity(const JsonNode& json, const Inputs& in) {
  Selectivity s;
  if (const auto other = json.find("same_as")) {
    json.allow_only({"same_as"});
    s.same_as = other->choice(in.gear_names) + 1;
    return s;
  }
  const int form = json.at("form").choice(
      {"logistic", "double-half-gaussian", "nonparametric", "schnute-richards"});
  s.form = static_cast<Selectivity::Form>(form);
  const std::vector<std::vector<std::string>> keys{
      {"form", "by_sex", "free_first_age", "random_walk"},
      {"form", "by_sex"},
      {"form", "by_sex", "flat_from", "curvature_sd", "random_walk"},
      {"form", "by_sex", "mesh_change"}};
  json.allow_only(keys[form]);
  json.read("by_sex", s.by_sex, &JsonNode::boolean);
  if (s.by_sex && in.sexes == 1) json.at("by_sex").fail("the model has one sex", "Remove it");
  json.read("free_first_age", s.free_first_age, &JsonNode::boolean);
  s.flat_from = json.find("flat_from")
                    ? json.at("flat_from").integer_within(in.youngest_age + 1, in.plus_age)
                    : in.plus_age;
  if (const auto sd = json.find("curvature_sd")) s.curvature_sd = sd->number_within(1e-4, 100);
  read_changes_in_time(json, in, s);
  return s;
}

Gear::Ages read_likelihood(const JsonNode& compositions) {
  const auto kind = compositions.find("likelihood");
  return static_cast<Gear::Ages>(
      kind ? kind->choice({"multinomial", "robust", "dirichlet-multinomial", "logistic"}) : 0);
}

void read_gear(const JsonNode& json, Inputs& in) {
  json.allow_only({"selectivity", "index", "ages", "lengths", "timing"});
  const int number = static_cast<int>(in.gears.size()) + 1;
  Gear& gear = in.gears.emplace_back();
  IndexSeries& index = in.indices.emplace_back(
      IndexSeries{in.gear_names[number - 1], number, IndexSeries::Unit::biomass, {}});
  in.age_series.push_back({index.name, number, 1, {}});
  gear.selectivity = read_selectivity(json.at("selectivity"), in);
  if (const auto timing = json.find("timing")) gear.timing = timing->number_within(0, 1);
  if (const auto given = json.find("index")) {
    given->allow_only({"unit", "likelihood"});
    if (const auto unit = given->find("unit"))
      index.unit = static_cast<IndexSeries::Unit>(unit->choice({"numbers", "biomass"}));
    if (const auto kind = given->find("likelihood"))
      gear.errors = static_cast<Gear::Errors>(kind->choice({"lognormal", "normal"}));
  }
  if (const auto given = json.find("lengths")) {
    given->allow_only({"likelihood"});
    gear.lengths = read_likelihood(*given);
  }
  if (const auto given = json.find("ages")) {
    gear.ages = read_likelihood(*given);
    given->allow_only(gear.ages == Gear::Ages::logistic
                          ? std::vector<std::string>{"likelihood", "plus_group", "pool_below"}
                          : std::vector<std::string>{"likelihood", "plus_group"});
    if (const auto age = given->find("plus_group"))
      gear.plus_group = age->integer_within(in.youngest_age + 1, in.plus_age);
    if (const auto smallest = given->find("pool_below"))
      gear.smallest = smallest->number_within(0, 0.25);
  }
}

void read_gears(const JsonNode& json, Inputs& in) {
  auto gears = json.at("fleets").members();
  in.fleets = static_cast<int>(gears.size());
  if (const auto surveys = json.find("surveys")) {
    for (const auto& survey : surveys->members()) gears.push_back(survey);
  }
  if (in.fleets < 1 || in.fleets > kMaxFleets || gears.size() > kMaxSeries) {
    json.at("fleets").fail("there are too few or too many",
                           "Give from 1 to " + std::to_string(kMaxFleets) +
                               " fleets, and at most " + std::to_string(kMaxSeries) +
                               " with the surveys");
  }
  std::set<std::string> names;
  for (const auto& [name, gear] : gears) {
    if (name.empty() || trim(name) != name || !names.insert(lower_case(name)).second) {
      gear.fail("the name is empty, is repeated or has a space at an end",
                "Give each fleet and survey its own");
    }
    in.gear_names.push_back(name);
  }
  for (const auto& gear : gears) read_gear(gear.second, in);
  for (int g = 0; g < std::ssize(gears); ++g) {
    const int other = in.gears[g].selectivity.same_as;
    const Selectivity& used = in.gears[other > 0 ? other - 1 : g].selectivity;
    const JsonNode place = gears[g].second.at("selectivity");
    if (used.same_as != 0) place.fail("that one has no curve of its own", "Name one that has");
    const bool may_pass_1 =
        used.form == Selectivity::Form::nonparametric || (used.free_first_age && used.walk_sd > 0);
    if (g < in.fleets && in.fishing != Fishing::baranov && may_pass_1) {
      place.fail("it can be above 1, so a pulse could take more fish than there are",
                 "Use baranov removals");
    }
  }
}

Inputs read_settings(const JsonNode& json) {
  json.refuse_nulls();
  json.allow_only({"name", "years", "ages", "sexes", "maturity", "spawn_time", "removals",
                   "catch_sd", "recruitment", "variance_ratio", "ageing_error", "lengths", "fleets",
                   "surveys", "parameters"});
  Inputs in;
  std::tie(in.first_year, in.last_year) =
      read_range(json.at("years"), kFirstYear, kLastYear - 1, 4, kMaxYears);
  std::tie(in.youngest_age, in.plus_age) = read_range(json.at("ages"), 0, kMaxAges, 2, kMaxAges);
  in.sexes = json.find("sexes") ? json.at("sexes").integer_within(1, 2) : 1;
  if (const auto maturity = json.find("maturity")) in.maturity = read_maturity(*maturity, in);
  if (const auto lengths = json.find("lengths")) read_length_settings(*lengths, in);
  if (const auto removals = json.find("removals"))
    in.fishing = static_cast<Fishing>(removals->choice({"baranov", "midyear", "start-of-year"}));
  for (const char* key : {"spawn_time", "catch_sd"}) {
    if (in.fishing != Fishing::baranov && json.find(key))
      json.at(key).fail("it applies to baranov removals alone", "Remove it");
  }
  if (const auto time = json.find("spawn_time")) in.spawn_time = time->number_within(0, 1);
  if (const auto sd = json.find("catch_sd")) in.catch_sd = sd->number_within(1e-3, 2);
  if (const auto curve = json.find("recruitment"))
    in.curve = static_cast<RecruitmentCurve>(curve->choice({"beverton-holt", "ricker", "mean"}));
  if (const auto ratio = json.find("variance_ratio"))
    in.variance_ratio = ratio->number_within(1e-4, 1 - 1e-4);
  if (const auto error = json.find("ageing_error")) in.ageing_error = read_ageing_error(*error, in);
  read_gears(json, in);

  // No default for natural mortality could be right, and a wrong one would pass unseen.
  const JsonNode parameters = json.at("parameters");
  in.parameters = read_parameter_changes(parameters);
  for (const char* name : in.sexes == 1 ? std::vector{"M"} : std::vector{"M_female", "M_male"}) {
    const auto sets_it = [&](const ParameterChange& change) {
      return matches(change.pattern, name) && change.estimated;
    };
    if (std::any_of(in.parameters.begin(), in.parameters.end(), sets_it)) continue;
    parameters.fail(
        std::string(name) + " is neither fixed nor estimated",
        "Add \"" + std::string(name) + "\": {\"fixed\": 0.2}, with the stock's own value");
  }
  return in;
}

}  // namespace

const File* find_model_file(const Files& files) { return find_file_ending(files, "model.json"); }

ModelSource read_model(const File& model, const Files& files, Warnings& warnings) {
  const JsonNode json(model);
  Inputs inputs = read_settings(json);
  const std::string name = json.at("name").text();
  if (trim(name).empty()) json.at("name").fail("it is empty", "Give the stock's name");
  const TableSources tables = find_tables(model, files, inputs, warnings);
  read_tables(model, tables, inputs, warnings);
  std::vector<ImportLog::Use> uses{{model.path, Role::control}};
  for (const auto& [file, role] : {std::pair{tables.catches, Role::catches},
                                   {tables.weights, Role::weights},
                                   {tables.indices, Role::indices},
                                   {tables.ages, Role::ages},
                                   {tables.covariances, Role::covariances},
                                   {tables.lengths, Role::lengths},
                                   {tables.maturity, Role::maturity}}) {
    if (file != nullptr) uses.push_back({file->path, role});
  }
  return {
      std::make_shared<Model>(std::move(inputs)), model.path, name, say("fit.modelFile"), {}, uses};
}

}  // namespace leeway::native
