#include "importing.hpp"

#include <nlohmann/json.hpp>

#include "advice/delay_difference.hpp"
#include "conversions.hpp"
#include "plausibility/stock.hpp"
#include "programs/import.hpp"
#include "storage/runs.hpp"
#include "storage/settings.hpp"
#include "text/message_json.hpp"
#include "text/text.hpp"

namespace leeway {

Imported import_files(const Files& files, const File* settings, const JsonNode& request) {
  ImportOptions options = read_import_options(request);
  if (settings != nullptr) options.settings = *settings;
  Imported imported = import_assessment(files, request.at("origin").text(), options);
  imported.log.note_left_out(files);
  if (!imported.log.uses.empty())
    plausibility::review_stated_unit(imported.runs.front(), options.tonnes_per_unit);
  return imported;
}

Imported join_sessions(const std::vector<const Session*>& parts, const File* settings,
                       const JsonNode& request) {
  Imported joined = runs_of(parts);
  const auto labels = request.find("runs") ? request.at("runs").items() : std::vector<JsonNode>();
  for (std::size_t run = 0; !labels.empty() && run < joined.runs.size(); ++run) {
    joined.runs[run].run = labels.at(run).at("name").text();
    joined.runs[run].run_weight = labels.at(run).at("weight").number();
    if (const auto burn_in = labels.at(run).find("burnIn"))
      drop_first_draws(joined.runs[run], burn_in->integer());
  }
  if (const auto none = request.find("withoutTac"); none && none->boolean())
    joined.runs.front().management.current_tac.reset();
  join_runs(joined.runs, request.at("origin").text());
  if (settings == nullptr) return joined;
  warn_of_encoding(*settings, joined.log.warnings);
  apply_settings(*settings, joined.runs);
  return joined;
}

std::string delay_difference(const std::string& request_text) {
  const JsonNode request = parse_request(request_text);
  const auto number = [&](const char* key) { return request.at(key).number(); };
  const DelayDifference model({number("M"), number("gamma"), number("phi"), number("B0"),
                               number("recruitAge"), number("recruitWeight"), number("lambda"),
                               number("kappa")});
  Json states = Json::array();
  const auto add = [&](const std::string& point, const DelayDifference::State& s) {
    states.push_back({{"point", point},
                      {"h", s.h},
                      {"F", s.F},
                      {"C", s.C},
                      {"B", s.B},
                      {"R", s.R},
                      {"W", s.W},
                      {"mean_age", s.mean_age},
                      {"spr", s.spr}});
  };
  add("msy", model.at_msy());
  add("collapse", model.at_collapse());
  for (const double spr : request.at("spr").numbers()) add("spr=" + show(spr), model.at_spr(spr));
  for (const double h : request.at("harvestRate").numbers()) add("h=" + show(h), model.at(h));
  for (const double F : request.at("F").numbers())
    add("F=" + show(F), model.at(as_harvest_rate(Removals::baranov, F)));
  return dump(states);
}

std::string normalise_json(const File& file) {
  Warnings warnings;
  warn_of_encoding(file, warnings);
  return dump({{"value", JsonNode(file).value()}, {"warnings", warnings}});
}

}  // namespace leeway
