#pragma once

#include "advice/pool.hpp"

namespace leeway {

/// The North Pacific's seven standard harvest scenarios, and the status that they determine.
struct Scenarios {
  std::vector<ScenarioRow> rows;
  double B35 = 0;  ///< tonnes: the proxy for biomass at MSY
  bool overfished = false;
  bool approaching_overfished = false;
};

/// By Leeway's engine, over the draws, for any stock. Each draw has its own reference points.
Scenarios project_scenarios(const Pool& pool);

/// As the council's own program gives them, for an assessment that holds its advice.
Scenarios official_scenarios(const Assessment& assessment);

}  // namespace leeway
