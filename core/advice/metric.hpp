#pragma once

#include <string>
#include <string_view>

namespace leeway {

enum class Quantity {
  B,  ///< spawning biomass, tonnes
  F,  ///< fishing mortality, per year
  u,  ///< harvest rate
};

/// What a quantity is compared with, within the same draw: `multiple` times a reference.
struct Threshold {
  enum class Reference {
    absolute,  ///< 1, so that the multiple is the value itself
    unfished,  ///< B0
    msy,       ///< Bmsy, Fmsy or umsy
    year,      ///< the same quantity in a past or projected year
    spr,    ///< the F that leaves a share of spawning biomass per recruit, or B at that F and mean
            ///< recruitment
    f01,    ///< F0.1
    named,  ///< one of assessment/named_points.hpp, such as Blim
  };

  Reference reference = Reference::absolute;
  double multiple = 1;
  int year = 0;             ///< for Reference::year
  double spr = 0;           ///< for Reference::spr, from 0 to 1
  std::string_view name{};  ///< for Reference::named
};

/// An event whose probability a decision table gives, such as B<0.2B0. Comparisons are strict.
struct Metric {
  std::string text;  ///< as it was typed
  Quantity quantity = Quantity::B;
  bool below = true;
  Threshold threshold;
  /// Written any(B<0.2B0): in any year that the catch can affect, up to the one asked about.
  bool any_year = false;
};

/// Whether more catch makes it likelier.
inline bool is_risk(const Metric& metric) {
  return metric.below == (metric.quantity == Quantity::B);
}

/// Both ignore spaces and letter case, and throw InputError for what they do not understand.
Metric parse_metric(std::string_view text);
Threshold parse_threshold(Quantity quantity, std::string_view text);

std::string_view name_of(Quantity quantity);

}  // namespace leeway
