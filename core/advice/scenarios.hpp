#pragma once

#include "advice/pool.hpp"

namespace leeway {

/// A stock passes if its mean biomass is above B35 in the year `soon`; or else above half of B35 in
/// the year `first`, and above B35 in the year `later`.
struct StatusTest {
  int first = 0, soon = 0, later = 0;
  bool fails = false;
};

/// The North Pacific's seven standard harvest scenarios, and the status that they determine.
struct Scenarios {
  std::vector<ScenarioRow> rows;
  double B35 = 0;  ///< tonnes: the proxy for biomass at MSY
  StatusTest overfished, approaching_overfished;
};

/// By Leeway's engine, over the draws, for any stock. Each draw has its own reference points.
Scenarios project_scenarios(const Pool& pool);

/// As the council's own program gives them, for an assessment that holds its advice.
Scenarios official_scenarios(const Assessment& assessment);

}  // namespace leeway
