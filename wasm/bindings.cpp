// Embind's view of Session. Only wasm/engine.ts calls it. Every reply is an object with either a
// `value` or an `error`, so that no C++ exception crosses into JavaScript.

#include <emscripten/bind.h>
#include <malloc.h>

#include "fit_job.hpp"
#include "programs/program.hpp"
#include "reading.hpp"
#include "session.hpp"
#include "storage/leeway_file.hpp"
#include "storage/open/export.hpp"
#include "support/crc32.hpp"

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

/// A file that may be null.
class GivenFile {
 public:
  explicit GivenFile(const val& file) {
    if (!file.isNull()) file_ = file_from(file);
  }
  const File* get() const { return file_ ? &*file_ : nullptr; }

 private:
  std::optional<File> file_;
};

val view_of(const std::vector<double>& numbers) {
  return val(emscripten::typed_memory_view(numbers.size(), numbers.data()));
}

std::vector<double> numbers_from(const val& array) {
  std::vector<double> numbers(array["length"].as<std::size_t>());
  view_of(numbers).call<void>("set", array);
  return numbers;
}

class FitHandle {
 public:
  val open(const val& files, const val& recipe, const val& settings, const std::string& request) {
    return reply([&] {
      job_ = std::make_unique<FitJob>(files_from(files), GivenFile(recipe).get(),
                                      GivenFile(settings).get(), request);
      return true;
    });
  }

  val sample(int chain, const val& so_far, const val& report) {
    return reply([&] {
      const auto tell = [&](double share) { report(share); };
      return view_of(job_->sample(chain, numbers_from(so_far), tell)).call<val>("slice");
    });
  }

  double repeat_gradient(int times) const { return job_->repeat_gradient(times); }

  const FitJob& job() const { return *job_; }

 private:
  std::unique_ptr<FitJob> job_;
};

class Handle {
 public:
  val open(const val& files, const val& settings, const std::string& request) {
    return reply([&] {
      session_ = std::make_unique<Session>(files_from(files), GivenFile(settings).get(), request);
      return true;
    });
  }

  val finish(const FitHandle& fit, const val& chains) {
    return reply([&] {
      std::vector<std::vector<double>> copies(chains["length"].as<unsigned>());
      for (unsigned i = 0; i < copies.size(); ++i) copies[i] = numbers_from(chains[i]);
      session_ = std::make_unique<Session>(fit.job().finish(copies));
      return true;
    });
  }

  bool wants_longer_chains(const FitHandle& fit) const {
    return fit.job().wants_longer_chains(session_->runs().front());
  }

  val join(const val& handles, const val& settings, const std::string& request) {
    return reply([&] {
      std::vector<const Session*> parts(handles["length"].as<unsigned>());
      for (unsigned i = 0; i < parts.size(); ++i)
        parts[i] = handles[i].as<const Handle&>().session_.get();
      session_ = std::make_unique<Session>(parts, GivenFile(settings).get(), request);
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

  /// Of one run, or of all if `run` is negative.
  val members(int run) {
    return reply([&] {
      const std::span runs(session_->runs());
      return by_path(write_leeway_members(run < 0 ? runs : runs.subspan(run, 1)));
    });
  }

  val as_open_format(int run) {
    return reply([&] { return by_path(open_format::write(session_->runs().at(run))); });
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

val plan(const val& recipe, const std::string& request) {
  return reply([&] { return plan_runs(GivenFile(recipe).get(), request); });
}

val check(const val& files, const val& recipe, const val& settings, const std::string& request) {
  return reply([&] {
    check_run(files_from(files), GivenFile(recipe).get(), GivenFile(settings).get(), request);
    return true;
  });
}

val reading(const val& files, const val& recipe, const std::string& request) {
  return reply([&] { return read_inputs(files_from(files), GivenFile(recipe).get(), request); });
}

val steady_states(const std::string& request) {
  return reply([&] { return delay_difference(request); });
}

double bytes_in_use() { return static_cast<double>(mallinfo().uordblks); }

}  // namespace

EMSCRIPTEN_BINDINGS(leeway) {
  emscripten::class_<Handle>("Handle")
      .constructor<>()
      .function("open", &Handle::open)
      .function("finish", &Handle::finish)
      .function("wantsLongerChains", &Handle::wants_longer_chains)
      .function("join", &Handle::join)
      .function("ask", &Handle::ask)
      .function("biomass", &Handle::biomass)
      .function("members", &Handle::members)
      .function("openFormat", &Handle::as_open_format);
  emscripten::class_<FitHandle>("FitHandle")
      .constructor<>()
      .function("open", &FitHandle::open)
      .function("sample", &FitHandle::sample)
      .function("repeatGradient", &FitHandle::repeat_gradient);
  emscripten::function("planRuns", &plan);
  emscripten::function("readInputs", &reading);
  emscripten::function("checkRun", &check);
  emscripten::function("steadyStates", &steady_states);
  emscripten::function("programs", &describe_programs);
  emscripten::function("crc32", &checksum);
  emscripten::function("readJson", &read_json);
  emscripten::function("bytesInUse", &bytes_in_use);
}

}  // namespace leeway
