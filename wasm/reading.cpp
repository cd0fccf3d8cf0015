#include "reading.hpp"

#include <nlohmann/json.hpp>

#include "fitting/recipe.hpp"
#include "programs/model_files.hpp"
#include "session.hpp"
#include "text/rivals.hpp"

namespace leeway {

std::string read_inputs(const Files& files, const File* recipe, const std::string& request_text) {
  const JsonNode request = parse_request(request_text);
  std::vector<RunSettings> runs = read_recipe(recipe, request.at("options"));
  if (const auto only = request.find("run")) runs = {runs.at(only->integer())};
  ImportLog log;
  std::set<std::string> seen;
  for (RunSettings& run : runs) {
    if (!seen.insert(run.inputs).second) continue;
    run.tonnes_per_unit = run.tonnes_per_unit.value_or(1);  // the page has yet to ask
    try {
      const ModelSource source = read_model(files, request.at("origin").text(), run, log.warnings);
      for (const auto& [path, role] : source.uses) log.used(path, role);
    } catch (const RivalFiles&) {
      throw;
    } catch (const InputError&) {
      return dump(describe_reading({}));
    }
  }
  log.note_left_out(files);
  return dump(describe_reading(log));
}

}  // namespace leeway
