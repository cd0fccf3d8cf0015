#pragma once

#include <memory>
#include <string>

#include "advice/advisor.hpp"
#include "formats/import.hpp"

// The core's interface in JSON, free of Emscripten so that it also builds natively.
// wasm/types.ts declares the same requests and replies for TypeScript.

namespace leeway {

/// One open assessment.
class Session {
 public:
  /// `request` holds the origin and the import options; `settings` may be null.
  Session(const Files& files, const File* settings, const std::string& request);

  // The advisor refers to the assessment beside it.
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;

  /// Answers {"question": name, ...} in JSON.
  std::string ask(const std::string& request);

  /// B in tonnes under each of a request's "strategies": by strategy, then year, then draw.
  const Eigen::ArrayXd& biomass(const std::string& request);

  const Assessment& assessment() const { return imported_.assessment; }

 private:
  Imported imported_;
  Advisor advisor_;
  Eigen::ArrayXd biomass_;
};

/// The exception being handled, as {"kind": "input" | "mass-unit" | "internal", "message": ...}.
std::string describe_current_error();

}  // namespace leeway
