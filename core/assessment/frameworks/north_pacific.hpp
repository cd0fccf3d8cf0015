#pragma once

#include "assessment/assessment.hpp"
#include "assessment/frameworks.hpp"

// The North Pacific Fishery Management Council's tier system.

namespace leeway::north_pacific {

constexpr const char* kName = "north-pacific";  ///< Tier 3, which most stocks are in
constexpr const char* kTier1Name = "north-pacific-tier1";

/// Where a stock that is the prey of Steller sea lions is closed.
constexpr const char* kSeaLionClosure = "B20%";

inline void use_tier3_rule(Management& management) {
  if (management.rule && management.rule->shape == RuleShape::tier3) return;
  management.rule.emplace().shape = RuleShape::tier3;
}

inline Framework framework() {
  return {.name = kName,
          .zones = kZonesByLines,
          .spr_rates = {0.35},
          .apply = [](Management& management) {
            management.limit = "B35%";
            management.upper = "B40%";
            management.target.clear();
            management.spr_target.reset();
            use_tier3_rule(management);
          }};
}

/// A stock whose Bmsy is known well enough. Below Bmsy it is in Tier 1b, where fishing falls in a
/// straight line to none at 5% of it. Below half of Bmsy it is overfished.
inline Framework tier1_framework() {
  return {.name = kTier1Name,
          .zones = kZonesByLines,
          .spr_rates = {0.35},
          .apply = [](Management& management) {
            management.limit = "0.5Bmsy";
            management.upper = "Bmsy";
            management.target.clear();
            management.spr_target.reset();
            DefaultRule& rule = management.rule.emplace();
            rule.lower = "0.05Bmsy";
            rule.upper = "Bmsy";
          }};
}

/// Gives the assessment the council's advice, whose ABCs and OFLs become its official figures.
/// Its reference points stay as they are.
inline void hold_advice(CouncilAdvice advice, Assessment& assessment) {
  Management& management = assessment.management;
  management.framework = {kName, "", {}};
  use_tier3_rule(management);
  management.official.clear();
  for (const CouncilYear& year : advice.years) {
    management.official.push_back({"ABC", year.year, year.ABC});
    management.official.push_back({"OFL", year.year, year.OFL});
  }
  assessment.council = std::move(advice);
}

}  // namespace leeway::north_pacific
