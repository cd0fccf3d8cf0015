#pragma once

#include <deque>
#include <string>

#include "advice/pool.hpp"
#include "assessment/futures.hpp"
#include "programs/import.hpp"
#include "text/json.hpp"

// The core's interface in JSON, free of Emscripten so that it also builds natively.
// wasm/types.ts declares the same requests and replies for TypeScript.

namespace leeway {

/// One open assessment, with all its runs.
class Session {
 public:
  /// `request` holds the origin and the import options; `settings` may be null.
  Session(const Files& files, const File* settings, const std::string& request);

  /// The runs of several sessions together. `request` may give each a name, a weight and a further
  /// burn-in, and may take away the current TAC, which settings cannot.
  Session(const std::vector<const Session*>& parts, const File* settings,
          const std::string& request);

  explicit Session(Imported imported);

  // The advisors refer to the runs beside them.
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;

  /// Answers {"question": name, ...} in JSON.
  std::string ask(const std::string& request);

  /// The first run's B in tonnes under each of a request's "plans": by plan, year, then draw.
  const Eigen::ArrayXd& biomass(const std::string& request);

  const std::vector<Assessment>& runs() const { return imported_.runs; }

 private:
  /// The runs that a request names by weight, or else the first, under its assumptions.
  Pool pool_for(const JsonNode& request);

  Imported imported_;
  std::deque<WithFutures> projected_;
  std::deque<Advisor> advisors_;
  Eigen::ArrayXd biomass_;
};

/// The steady states of a delay-difference model, which need no assessment.
std::string delay_difference(const std::string& request);

/// A request as JSON, and a reply as text.
JsonNode parse_request(const std::string& text);
std::string dump(const Json& json);

/// A JSON file in any encoding, as its `value` and `warnings`. Throws InputError if it is not
/// valid.
std::string normalise_json(const File& file);

/// The exception being handled, as {"kind": "input" | "mass-unit" | "fit-needed" | "fit-needs-unit"
/// | "internal", "message": ...}, with "rivals" if the user may choose among files.
std::string describe_current_error();

}  // namespace leeway
