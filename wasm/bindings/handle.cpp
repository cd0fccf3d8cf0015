#include "bindings/handle.hpp"

#include <malloc.h>

#include "storage/lean_file.hpp"
#include "storage/leeway_file.hpp"
#include "support/crc32.hpp"

namespace leeway {
namespace {

val view_of(const std::string& bytes) {
  return val(emscripten::typed_memory_view(
      bytes.size(), reinterpret_cast<const unsigned char*>(bytes.data())));  // NOLINT
}

std::string copy_of(const val& array) {
  std::string bytes(array["length"].as<std::size_t>(), '\0');
  view_of(bytes).call<void>("set", array);
  return bytes;
}

val ask(Handle& handle, const std::string& request) {
  return reply([&] { return handle.session->ask(request); });
}

val biomass(Handle& handle, const std::string& request) {
  return reply([&] {
    const Eigen::ArrayXd& B = handle.session->biomass(request);
    return val(emscripten::typed_memory_view(B.size(), B.data()));
  });
}

/// Of one run, or of all if `run` is negative.
val members(Handle& handle, int run) {
  return reply([&] {
    const std::span runs(handle.session->runs());
    return by_path(write_leeway_members(run < 0 ? runs : runs.subspan(run, 1)));
  });
}

val open_lean(Handle& handle, const val& files) {
  return handle.fill([&] {
    Imported lean{{}, {}, {}, true};
    lean.runs.push_back(read_lean_members(files_from(files)));
    return lean;
  });
}

val checksum(const val& bytes) {
  return reply([&] { return static_cast<double>(crc32(copy_of(bytes))); });
}

double bytes_in_use() { return static_cast<double>(mallinfo().uordblks); }

}  // namespace

File file_from(const val& file) { return {file["path"].as<std::string>(), copy_of(file["bytes"])}; }

Files files_from(const val& files) {
  Files copies;
  const auto count = files["length"].as<unsigned>();
  for (unsigned i = 0; i < count; ++i) copies.push_back(file_from(files[i]));
  return copies;
}

val by_path(const Files& files) {
  val copies = val::object();
  for (const File& file : files) copies.set(file.path, view_of(file.bytes).call<val>("slice"));
  return copies;
}

std::vector<const Session*> sessions_from(const val& handles) {
  std::vector<const Session*> parts(handles["length"].as<unsigned>());
  for (unsigned i = 0; i < parts.size(); ++i)
    parts[i] = handles[i].as<const Handle&>().session.get();
  return parts;
}

EMSCRIPTEN_BINDINGS(handle) {
  emscripten::class_<Handle>("Handle")
      .constructor<>()
      .function("ask", &ask)
      .function("biomass", &biomass)
      .function("members", &members);
  emscripten::function("openLean", &open_lean);
  emscripten::function("crc32", &checksum);
  emscripten::function("bytesInUse", &bytes_in_use);
}

}  // namespace leeway
