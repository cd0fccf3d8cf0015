#pragma once

#include "advice/error_proposal.hpp"
#include "advice/fit_views.hpp"
#include "advice/outlook.hpp"
#include "advice/portrait.hpp"
#include "advice/run_comparison.hpp"
#include "advice/solve.hpp"
#include "advice/summary.hpp"
#include "advice/tune.hpp"
#include "storage/import_options.hpp"
#include "text/json.hpp"

// The core's structs to and from the JSON of wasm/types.ts.

namespace leeway {

ImportOptions read_import_options(const JsonNode& json);
Assumptions read_assumptions(const JsonNode& json);
RuleSettings read_rule(const JsonNode& json);
Plan read_plan(const JsonNode& json);
Column read_column(const JsonNode& json);
RiskLimit read_limit(const JsonNode& json);
TuneRequest read_tune_request(const JsonNode& json);

template <class Function>
auto read_each(const JsonNode& list, Function read) {
  std::vector<decltype(read(list))> values;
  for (const JsonNode& item : list.items()) values.push_back(read(item));
  return values;
}

void to_json(Json& json, const Threshold& threshold);
void to_json(Json& json, const Metric& metric);
void to_json(Json& json, const Distribution& distribution);
void to_json(Json& json, const Estimate& estimate);
void to_json(Json& json, const Cell& cell);
void to_json(Json& json, const Biomass& biomass);
void to_json(Json& json, const BiomassChange& change);
void to_json(Json& json, const Fan& fan);
void to_json(Json& json, const Outlook& outlook);
void to_json(Json& json, const RuleCurve& curve);
void to_json(Json& json, const Solution& solution);
void to_json(Json& json, const RuleTrial& trial);
void to_json(Json& json, const Tuning& tuning);
void to_json(Json& json, const ErrorProposal& proposal);
void to_json(Json& json, const PhasePlot::Point& point);
void to_json(Json& json, const PhasePlot& plot);
void to_json(Json& json, const YieldPoint& point);
void to_json(Json& json, const Trace& trace);
void to_json(Json& json, const Marginal& marginal);
void to_json(Json& json, const RunHistory& run);
void to_json(Json& json, const RunComparison& comparison);

}  // namespace leeway
