#pragma once

#include <deque>
#include <string>

#include "advice/pool.hpp"
#include "assessment/futures.hpp"
#include "storage/opening.hpp"
#include "text/json.hpp"

// The core's interface in JSON, free of Emscripten so that it also builds natively.
// wasm/types.ts declares the same requests and replies for TypeScript.

namespace leeway {

/// One open assessment, with all its runs.
class Session {
 public:
  explicit Session(Imported imported);

  // The advisors refer to the runs beside them.
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;

  /// Answers {"question": name, ...} in JSON.
  std::string ask(const std::string& request);

  /// The first run's B in tonnes under each of a request's "plans": by plan, year, then draw.
  const Eigen::ArrayXd& biomass(const std::string& request);

  /// The run that has the most weight in a request.
  const Assessment& run_for(const JsonNode& request) const;

  const std::vector<Assessment>& runs() const { return imported_.runs; }

 private:
  /// The runs that a request names by weight, or else the first, under its assumptions.
  Pool pool_for(const JsonNode& request);

  Imported imported_;
  std::deque<WithFutures> projected_;
  std::deque<Advisor> advisors_;
  Eigen::ArrayXd biomass_;
};

/// Copies of all their runs, in order.
Imported runs_of(const std::vector<const Session*>& parts);

/// A request as JSON, and a reply as text.
JsonNode parse_request(const std::string& text);
std::string dump(const Json& json);

/// The exception being handled, as {"kind": "input" | "mass-unit" | "fit-needed" | "fit-needs-unit"
/// | "withheld" | "internal", "message": ...}, with "rivals" if the user may choose among files.
std::string describe_current_error();

}  // namespace leeway
