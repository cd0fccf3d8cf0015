#include "session.hpp"

#include <nlohmann/json.hpp>

#include "conversions.hpp"
#include "plausibility/stock.hpp"
#include "questions.hpp"
#include "storage/description.hpp"
#include "storage/leeway_file.hpp"
#include "storage/management_json.hpp"
#include "storage/runs.hpp"
#include "text/message_json.hpp"
#include "text/rivals.hpp"

namespace leeway {

JsonNode parse_request(const std::string& text) { return JsonNode(File{"request", text}); }

std::string dump(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

Session::Session(Imported imported) : imported_(std::move(imported)) {
  for (const Assessment& run : imported_.runs)
    advisors_.emplace_back(projected_.emplace_back(run).assessment());
  if (imported_.is_lean) return;
  for (Advisor& advisor : advisors_) {
    if (!imported_.unchecked.empty()) check_run_policy(advisor, runs().size(), imported_.unchecked);
  }
  for (Assessment& run : imported_.runs) plausibility::review(run);
}

Imported runs_of(const std::vector<const Session*>& parts) {
  Imported joined;
  for (const Session* part : parts)
    joined.runs.insert(joined.runs.end(), part->runs().begin(), part->runs().end());
  return joined;
}

const Assessment& Session::run_for(const JsonNode& request) const {
  const std::vector<double> weights =
      request.find("weights") ? request.at("weights").numbers() : std::vector{1.0};
  return runs().at(std::max_element(weights.begin(), weights.end()) - weights.begin());
}

Pool Session::pool_for(const JsonNode& request) {
  std::vector<double> weights{1};
  if (const auto given = request.find("weights")) {
    weights = given->numbers();
    if (weights.size() != advisors_.size()) {
      throw InputError("run weights",
                       "the assessment has " + std::to_string(advisors_.size()) + " runs",
                       "Give one weight for each");
    }
  }
  std::vector<Pool::Member> members;
  for (std::size_t run = 0; run < weights.size(); ++run)
    members.push_back({&advisors_[run], weights[run]});
  Terms terms;
  if (const auto settled = request.find("settled")) terms.settled = read_steps(*settled);
  request.read("withValues", terms.with_values, &JsonNode::boolean);
  Pool pool(members, terms);
  const auto given = request.find("assumptions");
  const Assumptions assumptions = given ? read_assumptions(*given) : Assumptions();
  for (const Pool::Member& member : pool.members()) member.advisor->assume(assumptions);
  return pool;
}

std::string Session::ask(const std::string& request_text) {
  const JsonNode request = parse_request(request_text);
  const std::string question = request.at("question").text();
  if (question == "compareRuns") return dump(compare_runs(runs()));
  if (question != "describe") return dump(answer(question, request, pool_for(request)));
  Json described = Json::array();
  for (const Assessment& run : runs()) described.push_back(describe(run));
  for (std::size_t run = 0; run < runs().size(); ++run)
    described[run]["futures"] = advisors_[run].assessment().draws;
  std::vector<const Assessment*> all;
  for (const Assessment& run : runs()) all.push_back(&run);
  Json contents{{"runs", described},
                {"warnings", imported_.log.warnings},
                {"unlikeRuns", plausibility::doubts_about_runs(all)},
                {"dropped", imported_.log.dropped},
                {"forecast", imported_.log.forecast ? describe(*imported_.log.forecast) : Json()},
                {"fingerprint", fingerprint(runs())}};
  contents.update(describe_reading(imported_.log));
  return dump(contents);
}

const Eigen::ArrayXd& Session::biomass(const std::string& request_text) {
  const JsonNode request = parse_request(request_text);
  const Pool pool = pool_for(request);
  Advisor& advisor = pool.advisor();
  const std::vector<Strategy> strategies =
      read_each(request.at("plans"), [&](const JsonNode& plan) {
        return strategy_for(advisor, read_plan(plan), pool.terms().settled);
      });
  const int last_year = request.at("to").integer();
  const Eigen::Index years = advisor.projector().years_through(last_year);
  const Eigen::Index draws = advisor.assessment().draws;
  biomass_.resize(draws * years * static_cast<Eigen::Index>(strategies.size()));
  advisor.projector().project(
      strategies, last_year,
      [&](const Futures& futures) {
        Eigen::Map<Eigen::ArrayXXd> B(&biomass_[futures.strategy * draws * years], draws, years);
        futures.copy_into(B, [](const ProjectedYear& year) { return year.B; });
      },
      {.F = false});
  return biomass_;
}

std::string describe_current_error() {
  const auto describe = [](const char* kind, const Message& message) {
    return dump({{"kind", kind}, {"message", message}});
  };
  try {
    throw;
  } catch (const MassUnitNeeded& error) {
    return describe("mass-unit", error.message());
  } catch (const FitNeeded& error) {
    return describe(error.needs_mass_unit ? "fit-needs-unit" : "fit-needed", error.message());
  } catch (const RivalFiles& error) {
    return dump({{"kind", "input"}, {"message", error.message()}, {"rivals", error.paths()}});
  } catch (const InputError& error) {
    return describe("input", error.message());
  } catch (const Withheld&) {
    return describe("withheld", "A lean copy cannot answer this.");
  } catch (const std::bad_alloc&) {
    return describe("input", say("refuse.memory"));
  } catch (const std::exception& error) {
    return describe("internal", error.what());
  }
}

}  // namespace leeway
