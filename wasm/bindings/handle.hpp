#pragma once

#include <emscripten/bind.h>

#include <memory>

#include "session.hpp"

// Embind's view of Session, which both modules have. Only wasm/viewer.ts and wasm/engine.ts call
// it. Every reply is an object with either a `value` or an `error`, so that no C++ exception
// crosses into JavaScript.

namespace leeway {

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

/// An assessment, once one of the module's functions has filled it.
struct Handle {
  template <class Function>
  val fill(Function imported) {
    return reply([&] {
      session = std::make_unique<Session>(imported());
      return true;
    });
  }

  std::unique_ptr<Session> session;
};

File file_from(const val& file);
Files files_from(const val& files);
/// Copies of their bytes.
val by_path(const Files& files);
std::vector<const Session*> sessions_from(const val& handles);

}  // namespace leeway
