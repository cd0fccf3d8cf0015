// Embind's view of Session. Only wasm/engine.ts calls it. Every reply is an object with either a
// `value` or an `error`, so that no C++ exception crosses into JavaScript.

#include <emscripten/bind.h>
#include <malloc.h>

#include "formats/crc32.hpp"
#include "formats/leeway_file.hpp"
#include "session.hpp"

namespace leeway {
namespace {

using emscripten::val;

template <class Function>
val reply(Function work) {
  val result = val::object();
  try {
    result.set("value", work());
  } catch (...) {
    result.set("error", describe_current_error());
  }
  return result;
}

val view_of(const std::string& bytes) {
  return val(emscripten::typed_memory_view(
      bytes.size(), reinterpret_cast<const unsigned char*>(bytes.data())));  // NOLINT
}

std::string copy_of(const val& array) {
  std::string bytes(array["length"].as<std::size_t>(), '\0');
  view_of(bytes).call<void>("set", array);
  return bytes;
}

File file_from(const val& file) { return {file["path"].as<std::string>(), copy_of(file["bytes"])}; }

class Handle {
 public:
  val open(const val& files, const val& settings, const std::string& request) {
    return reply([&] {
      Files copies;
      const auto count = files["length"].as<unsigned>();
      for (unsigned i = 0; i < count; ++i) copies.push_back(file_from(files[i]));
      const File settings_file = settings.isNull() ? File{} : file_from(settings);
      session_ =
          std::make_unique<Session>(copies, settings.isNull() ? nullptr : &settings_file, request);
      return true;
    });
  }

  val join(const val& handles, const std::string& request) {
    return reply([&] {
      std::vector<const Session*> parts(handles["length"].as<unsigned>());
      for (unsigned i = 0; i < parts.size(); ++i)
        parts[i] = handles[i].as<const Handle&>().session_.get();
      session_ = std::make_unique<Session>(parts, request);
      return true;
    });
  }

  val ask(const std::string& request) {
    return reply([&] { return session_->ask(request); });
  }

  val biomass(const std::string& request) {
    return reply([&] {
      const Eigen::ArrayXd& B = session_->biomass(request);
      return val(emscripten::typed_memory_view(B.size(), B.data()));
    });
  }

  val members() {
    return reply([&] {
      val members = val::object();
      for (const File& file : write_leeway_members(session_->runs())) {
        members.set(file.path, view_of(file.bytes).call<val>("slice"));
      }
      return members;
    });
  }

 private:
  std::unique_ptr<Session> session_;
};

val checksum(const val& bytes) {
  return reply([&] { return static_cast<double>(crc32(copy_of(bytes))); });
}

val read_json(const val& file) {
  return reply([&] { return normalise_json(file_from(file)); });
}

double bytes_in_use() { return static_cast<double>(mallinfo().uordblks); }

}  // namespace

EMSCRIPTEN_BINDINGS(leeway) {
  emscripten::class_<Handle>("Handle")
      .constructor<>()
      .function("open", &Handle::open)
      .function("join", &Handle::join)
      .function("ask", &Handle::ask)
      .function("biomass", &Handle::biomass)
      .function("members", &Handle::members);
  emscripten::function("crc32", &checksum);
  emscripten::function("readJson", &read_json);
  emscripten::function("bytesInUse", &bytes_in_use);
}

}  // namespace leeway
