#pragma once

#include <span>
#include <string>
#include <vector>

#include "assessment/management.hpp"

namespace leeway {

/// Zones that have no names of their own go by their lines, as in "Below B35%".
constexpr const char* kZonesByLines = "lines";

/// A preset of Management. Each is one file of assessment/frameworks/.
struct Framework {
  struct Option {
    std::string name;
    double usual, lowest, highest;
  };

  std::string name;
  std::string zones;                 ///< the key of its zones' names, which the page words
  std::vector<std::string> kinds{};  ///< of stock, one of which must then be chosen
  std::vector<Option> options{};
  std::vector<double> spr_rates{};  ///< spawning ratios whose F every summary gives
  /// What it calls the catch at its rule's full rate, and that catch after the buffer. If it names
  /// them, they are computed for a stock that comes without (advice/official.hpp).
  std::string full_catch{}, buffered_catch{};
  bool follows_points = false;     ///< its lines and rule are made of the stock's named points
  bool has_catch_options = false;  ///< its advice is the table of advice/catch_options.hpp
  /// Sets its reference points and rule. `management.framework` has a kind and every option.
  void (*apply)(Management& management) = nullptr;
};

std::span<const Framework> frameworks();

/// Null if the stock has none.
const Framework* framework_of(const Management& management);

/// Puts the stock under a framework, whose name and kind must exist. Options left out take their
/// usual values.
void adopt(FrameworkChoice choice, Management& management);

/// Whether the limit and the upper reference are those that this choice gives.
bool has_lines_of(const FrameworkChoice& choice, const Management& management);

/// The key of the zones' names.
std::string zones_of(const Management& management);

}  // namespace leeway
