#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "assessment/step.hpp"

// How a stock is managed. Reference points and rates are threshold texts such as "0.4B0", "B35%"
// or "F50%" (advice/metric.hpp). What is left empty takes a default (advice/policy.hpp).

namespace leeway {

/// The one number that stands for a year's fishing, wherever an F is given or shown.
struct FMeasure {
  enum class Kind {
    summed,                 ///< the fleets' fully selected F, added up
    mean_of_ages,           ///< the plain mean of F at age
    weighted_mean_of_ages,  ///< its mean, weighted by numbers at age
    catch_over_biomass,     ///< the catch's weight over that of the stock at the start of the year
    catch_over_numbers,     ///< likewise in numbers
  };

  Kind kind = Kind::summed;
  int first_age = 0, last_age = 0;  ///< of the mean, or of the stock divided by; unused if summed

  bool operator==(const FMeasure&) const = default;
};

enum class RuleShape {
  ramp,       ///< F rises in a straight line from `lower` to `upper`
  forty_ten,  ///< fishing is scaled so that the catch rises in a straight line
  tier3,      ///< a ramp on B at spawning time, after the fishing that it allows
};

/// What a share of full fishing multiplies.
enum class ActsOn { F, catch_weight };

/// The spawning biomass that a rule reads.
enum class BiomassAt {
  before_fishing,  ///< this year's, as it would be with no catch
  spawning,        ///< this year's, after the fishing that the rule allows; always so in Tier 3
  year_before,     ///< last year's
};

/// The harvest rule that the stock is managed by.
struct DefaultRule {
  RuleShape shape = RuleShape::ramp;
  std::string lower, upper;  ///< control points, as thresholds of B
  std::string rate;          ///< F at and above `upper`; without it, that of the SPR target
  std::string closed_below;  ///< a threshold of B under which there is no fishing at all
  /// The share of what the rule gives that may be taken, by year from the assessment's. The last
  /// repeats, and with none all may be.
  std::vector<double> buffer;
  ActsOn buffer_on = ActsOn::catch_weight;
  ActsOn share_on = ActsOn::catch_weight;  ///< of the 40-10 shape; the others always scale F
  BiomassAt biomass_at = BiomassAt::before_fishing;

  bool operator==(const DefaultRule&) const = default;
};

/// A catch that the assessors or the managers have named, such as an OFL or an ABC.
struct OfficialFigure {
  std::string name;
  int year = 0;
  double tonnes = 0;
};

/// One of assessment/frameworks.hpp, as it was chosen for this stock.
struct FrameworkChoice {
  std::string name;  ///< empty if none was
  std::string kind;  ///< of stock, where the framework tells kinds apart
  std::map<std::string, double> options;
};

/// Whose the reference points are.
enum class PointsFrom { defaults, source, framework, user };

struct Management {
  FrameworkChoice framework;

  std::map<std::string, double> points;  ///< by the names of assessment/named_points.hpp

  std::string limit;   ///< limit reference point
  std::string upper;   ///< upper stock reference
  std::string target;  ///< target reference point
  PointsFrom points_from = PointsFrom::defaults;
  std::vector<int> recruit_years;    ///< the first and last of those averaged for B100%
  std::optional<double> spr_target;  ///< the spawning potential ratio aimed at, from 0 to 1
  /// What the source's Bmsy, MSY and Fmsy really are, where they are a proxy: a threshold of F or
  /// of B, such as "F30%" or "0.4B0".
  std::string msy_proxy;

  FMeasure F_measure;
  std::optional<DefaultRule> rule;

  std::optional<double> current_tac;  ///< tonnes
  std::vector<Step> settled_catches;  ///< by year from the assessment's
  std::vector<OfficialFigure> official;

  std::vector<double> catches;       ///< rows of the default decision table, tonnes
  std::vector<int> years;            ///< its years
  std::vector<std::string> metrics;  ///< its columns

  /// Levels of concern, from 1: assessment, population, ecosystem, fishery.
  std::vector<int> risk_levels;

  /// What biomass is shown as a share of: "B0" or "B100%". Left empty, it follows the lines.
  std::string unfished;
  /// Policies that this one replaced, as JSON, by the fingerprint in links made under each.
  std::map<std::string, std::string> former;
};

}  // namespace leeway
