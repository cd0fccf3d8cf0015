#pragma once

#include "assessment/frameworks.hpp"

// Fisheries and Oceans Canada's precautionary approach, with its provisional reference points.

namespace leeway::dfo {

inline Framework framework() {
  return {.name = "dfo", .zones = "dfo", .apply = [](Management& management) {
            management.limit = "0.4Bmsy";
            management.upper = "0.8Bmsy";
            management.target = "Bmsy";
            management.rule.emplace().rate = "Fmsy";
          }};
}

}  // namespace leeway::dfo
