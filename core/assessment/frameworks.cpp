#include "assessment/frameworks.hpp"

#include "assessment/frameworks/dfo.hpp"
#include "assessment/frameworks/ices.hpp"
#include "assessment/frameworks/north_pacific.hpp"
#include "assessment/frameworks/pacific.hpp"
#include "support/strings.hpp"

namespace leeway {

std::span<const Framework> frameworks() {
  // The first lends its zones' names to a stock with no framework.
  static const std::vector<Framework> kAll{dfo::framework(), north_pacific::framework(),
                                           north_pacific::tier1_framework(), pacific::framework(),
                                           ices::framework()};
  return kAll;
}

const Framework* framework_of(const Management& management) {
  for (const Framework& framework : frameworks()) {
    if (framework.name == management.framework.name) return &framework;
  }
  return nullptr;
}

void adopt(FrameworkChoice choice, Management& management) {
  management.framework = std::move(choice);
  const Framework& framework = *framework_of(management);
  for (const Framework::Option& option : framework.options) {
    management.framework.options.try_emplace(option.name, option.usual);
  }
  framework.apply(management);
  management.points_from = PointsFrom::framework;
}

bool has_lines_of(const FrameworkChoice& choice, const Management& management) {
  if (choice.name.empty() || management.limit.empty()) return false;
  Management preset;
  preset.points = management.points;
  adopt(choice, preset);
  return lower_case(preset.limit) == lower_case(management.limit) &&
         lower_case(preset.upper) == lower_case(management.upper);
}

std::string zones_of(const Management& management) {
  if (const Framework* chosen = framework_of(management)) return chosen->zones;
  // A source's lines are not to be passed off as some council's.
  if (management.points_from == PointsFrom::source) return kZonesByLines;
  for (const Framework& framework : frameworks()) {
    if (framework.kinds.empty() && has_lines_of({framework.name, "", {}}, management))
      return framework.zones;
  }
  return frameworks().front().zones;
}

}  // namespace leeway
