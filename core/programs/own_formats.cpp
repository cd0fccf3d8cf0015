#include "programs/own_formats.hpp"

#include "fitting/model_file/model_file.hpp"
#include "storage/open/import.hpp"
#include "storage/runs.hpp"

namespace leeway::own {

bool holds_open_format(const Files& files) { return find_file(files, "stock.json") != nullptr; }

Assessment import_open_format(const Files& files, const ImportOptions& options, ImportLog& log) {
  const File& stock = *find_file(files, "stock.json");
  refuse_units(options.tonnes_per_unit, options.kg_per_unit, stock.path);
  std::vector<Assessment> runs;
  runs.push_back(open_format::import(stock, files, options, log));
  join_runs(runs, stock.path);
  return std::move(runs.front());
}

bool holds_model_file(const Files& files) { return native::find_model_file(files) != nullptr; }

ModelSource read_model_file(const Files& files, const RunSettings& settings, Warnings& warnings) {
  const File& model = *native::find_model_file(files);
  refuse_units(settings.tonnes_per_unit, settings.kg_per_unit, model.path);
  return native::read_model(model, files, warnings);
}

}  // namespace leeway::own
