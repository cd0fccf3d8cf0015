#include "session.hpp"

#include <nlohmann/json.hpp>

#include "advice/outlook.hpp"
#include "advice/policy.hpp"
#include "advice/summary.hpp"
#include "conversions.hpp"
#include "formats/description.hpp"

namespace leeway {
namespace {

std::string dump(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

JsonNode parse_request(const std::string& text) { return JsonNode(File{"request", text}); }

Imported open(const Files& files, const File* settings, const JsonNode& request) {
  ImportOptions options;
  if (const auto burn_in = request.find("burnIn")) options.burn_in = burn_in->integer();
  if (const auto unit = request.find("massUnit")) {
    options.tonnes_per_unit = unit->choice({"t", "kt"}) == 0 ? 1 : 1000;
  }
  if (const auto unit = request.find("weightUnit")) {
    options.kg_per_unit = unit->choice({"kg", "g"}) == 0 ? 1 : 0.001;
  }
  if (settings != nullptr) options.settings = *settings;
  return import_assessment(files, request.at("origin").text(), options);
}

Json overview(Advisor& advisor) {
  const Policy policy = policy_with_defaults(advisor);
  const auto recent = recent_catch(advisor.assessment());
  const auto line = [&](const std::string& text) -> Json {
    if (text.empty()) return nullptr;
    Json json = reference_line(advisor, text);
    json.erase("year");
    json["threshold"] = parse_biomass_threshold(text);
    return json;
  };
  Json metrics = Json::array();
  for (const std::string& text : policy.metrics) metrics.push_back(parse_metric(text));
  return {
      {"limit", line(policy.limit)},
      {"upper", line(policy.upper)},
      {"target", line(policy.target)},
      {"defaultReferencePoints", advisor.assessment().policy.limit.empty()},
      {"catches", policy.catches},
      {"years", policy.years},
      {"metrics", metrics},
      {"recentCatch", recent ? Json{{"year", recent->year}, {"tonnes", recent->tonnes}} : Json()},
      {"spawnsLate", advisor.spawns_late()},
      {"lastYear", advisor.assessment().year + kMaxHorizon},
      {"past", past_fan(advisor)}};
}

Json answer(const JsonNode& request, const Imported& imported, Advisor& advisor) {
  const std::string question = request.at("question").text();
  if (question == "describe") {
    Json description = describe(imported.assessment);
    description["warnings"] = imported.warnings;
    return description;
  }
  if (question == "defaults") return describe(policy_with_defaults(advisor));
  if (question == "overview") return overview(advisor);
  if (question == "referencePoints") {
    return summarise_reference_points(advisor, request.at("spr").number());
  }
  if (question == "history") return summarise_history(advisor);
  if (question == "project") {
    return summarise_projection(advisor, read_strategy(request.at("strategy")),
                                request.at("to").integer());
  }
  if (question == "table") {
    return decision_table(advisor, read_strategies(request.at("strategies")),
                          read_columns(request.at("columns")));
  }
  if (question == "outlook") {
    return outlook(advisor, read_strategy(request.at("strategy")),
                   read_columns(request.at("columns")), request.at("to").integer());
  }
  throw std::logic_error("unknown question " + question);
}

}  // namespace

Session::Session(const Files& files, const File* settings, const std::string& request)
    : imported_(open(files, settings, parse_request(request))), advisor_(imported_.assessment) {}

std::string Session::ask(const std::string& request) {
  return dump(answer(parse_request(request), imported_, advisor_));
}

const Eigen::ArrayXd& Session::biomass(const std::string& request_text) {
  const JsonNode request = parse_request(request_text);
  const std::vector<Strategy> strategies = read_strategies(request.at("strategies"));
  const int last_year = request.at("to").integer();
  const Eigen::Index years = advisor_.projector().years_through(last_year);
  const Eigen::Index draws = assessment().draws;
  biomass_.resize(draws * years * static_cast<Eigen::Index>(strategies.size()));
  advisor_.projector().project(strategies, last_year, [&](const Futures& futures) {
    Eigen::Map<Eigen::ArrayXXd> B(&biomass_[futures.strategy * draws * years], draws, years);
    futures.copy_into(B, [](const ProjectedYear& year) { return year.B; });
  });
  return biomass_;
}

std::string describe_current_error() {
  const auto describe = [](const char* kind, const char* message) {
    return dump({{"kind", kind}, {"message", message}});
  };
  try {
    throw;
  } catch (const MassUnitNeeded& error) {
    return describe("mass-unit", error.what());
  } catch (const InputError& error) {
    return describe("input", error.what());
  } catch (const std::bad_alloc&) {
    return describe("input",
                    "There is not enough memory for this. Use fewer draws, years or catches.");
  } catch (const std::exception& error) {
    return describe("internal", error.what());
  }
}

}  // namespace leeway
