// The viewer module opens .leeway files and pools their runs. The link leaves out whatever these
// functions cannot reach: every importer, the fitting and the preparing of data.

#include "bindings/handle.hpp"
#include "conversions.hpp"
#include "storage/leeway_file.hpp"
#include "storage/runs.hpp"

namespace leeway {
namespace {

val open(Handle& handle, const val& given, const val& /*settings*/,
         const std::string& request_text) {
  return handle.fill([&] {
    const JsonNode request = parse_request(request_text);
    const std::string origin = request.at("origin").text();
    const Files files = files_from(given);
    const File* manifest = find_file(files, kManifestName);
    if (manifest == nullptr)
      throw InputError(origin, "this is not a .leeway file", "Import it first");
    Imported stored = read_stored(*manifest, files);
    conclude_opening(stored, origin, read_import_options(request).link_data);
    return stored;
  });
}

val pool(Handle& handle, const val& parts, const val& /*settings*/, const std::string& request) {
  return handle.fill([&] {
    Imported joined = runs_of(sessions_from(parts));
    join_runs(joined.runs, parse_request(request).at("origin").text());
    return joined;
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(viewer) {
  emscripten::function("open", &open);
  emscripten::function("join", &pool);
}

}  // namespace leeway
