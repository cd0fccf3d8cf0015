// The workshop module does all that the viewer does, and imports, prepares and fits.

#include <optional>

#include "bindings/handle.hpp"
#include "fit_job.hpp"
#include "importing.hpp"
#include "preparing.hpp"
#include "programs/program.hpp"
#include "reading.hpp"
#include "storage/lean_file.hpp"
#include "storage/open/export.hpp"

namespace leeway {
namespace {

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

  val finish(Handle& handle, const val& chains) const {
    return handle.fill([&] {
      std::vector<std::vector<double>> copies(chains["length"].as<unsigned>());
      for (unsigned i = 0; i < copies.size(); ++i) copies[i] = numbers_from(chains[i]);
      return job_->finish(copies);
    });
  }

  bool wants_longer_chains(const Handle& finished) const {
    return job_->wants_longer_chains(finished.session->runs().front());
  }

  double repeat_gradient(int times) const { return job_->repeat_gradient(times); }

 private:
  std::unique_ptr<FitJob> job_;
};

val open(Handle& handle, const val& files, const val& settings, const std::string& request) {
  return handle.fill([&] {
    return import_files(files_from(files), GivenFile(settings).get(), parse_request(request));
  });
}

val join_runs(Handle& handle, const val& parts, const val& settings, const std::string& request) {
  return handle.fill([&] {
    return join_sessions(sessions_from(parts), GivenFile(settings).get(), parse_request(request));
  });
}

val as_open_format(const Handle& handle, int run) {
  return reply([&] { return by_path(open_format::write(handle.session->runs().at(run))); });
}

val lean_members(const Handle& handle, bool keeps_recruits) {
  return reply(
      [&] { return by_path(write_lean_members(handle.session->runs().front(), keeps_recruits)); });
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

val prepared(const val& files, const std::string& request, const val& report) {
  return reply(
      [&] { return prepare(files_from(files), request, [&](double share) { report(share); }); });
}

val climate(const Handle& handle, const val& file, const std::string& request) {
  return reply([&] { return climate_effects(*handle.session, file_from(file), request); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(workshop) {
  emscripten::class_<FitHandle>("FitHandle")
      .constructor<>()
      .function("open", &FitHandle::open)
      .function("sample", &FitHandle::sample)
      .function("finish", &FitHandle::finish)
      .function("wantsLongerChains", &FitHandle::wants_longer_chains)
      .function("repeatGradient", &FitHandle::repeat_gradient);
  emscripten::function("open", &open);
  emscripten::function("join", &join_runs);
  emscripten::function("openFormat", &as_open_format);
  emscripten::function("leanMembers", &lean_members);
  emscripten::function("planRuns", &plan);
  emscripten::function("readInputs", &reading);
  emscripten::function("checkRun", &check);
  emscripten::function("steadyStates", &steady_states);
  emscripten::function("prepare", &prepared);
  emscripten::function("climate", &climate);
  emscripten::function("programs", &describe_programs);
  emscripten::function("readJson", &read_json);
}

}  // namespace leeway
