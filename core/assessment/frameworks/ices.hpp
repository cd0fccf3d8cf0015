#pragma once

#include <initializer_list>

#include "assessment/frameworks.hpp"

// ICES's advice on stocks with a full assessment. Its reference points are fixed for each stock at
// a benchmark, so this preset has only those that the stock's `points` give.

namespace leeway::ices {

constexpr const char* kName = "ices";

inline void apply(Management& management) {
  const auto first_given = [&](std::initializer_list<const char*> names) -> std::string {
    for (const char* name : names) {
      if (management.points.contains(name)) return name;
    }
    return "";
  };
  management.limit = first_given({"Blim", "Bpa", "Btrigger"});
  management.upper = first_given({"Bpa", "Btrigger", "Blim"});
  management.target.clear();
  management.rule.reset();
  if (!management.points.contains("Fmsy") || !management.points.contains("Btrigger")) return;
  // The MSY advice rule: F = Fmsy min(1, SSB / Btrigger), on SSB at spawning time.
  DefaultRule& rule = management.rule.emplace();
  rule.lower = "0";
  rule.upper = "Btrigger";
  rule.rate = "Fmsy";
  rule.biomass_at = BiomassAt::spawning;
}

inline Framework framework() {
  return {.name = kName,
          .zones = "ices",
          .follows_points = true,
          .has_catch_options = true,
          .apply = apply};
}

}  // namespace leeway::ices
