#pragma once

#include <cstdint>

#include "models/assembly.hpp"

namespace leeway {

constexpr int kChains = 4;
constexpr int kMaxThin = 1000;

/// The bound on `thin` for a run whose length was left to Leeway: three doublings of the default.
constexpr int kUsualMaxThin = 24;

struct CatchScaling {
  int from = 0;
  int to = 0;
  double scale = 1;
  std::string fleet = "*";  ///< a pattern
};

/// A past year's overfishing limit, for the F that would have taken it.
struct PastLimit {
  int year;
  double tonnes;
};

/// Numbers for the series whose names match. A * stands for any text.
using BySeries = std::vector<std::pair<std::string, double>>;

/// How one run is fitted, and how it departs from its input files (docs/fitting.md).
struct RunSettings {
  std::string name;
  std::string description;
  double weight = 1;   ///< when runs are pooled
  std::string inputs;  ///< the name of the main input file, where there are several
  std::optional<double> tonnes_per_unit, kg_per_unit;

  int starts = 8;  ///< of the search for the mode, the first being the given initial values
  bool mode_only = false;
  int draws = 2000;             ///< kept, from all chains together
  int thin = 3;                 ///< iterations for each draw that is kept
  bool has_length = false;      ///< `draws` or `thin` was given
  std::optional<int> max_thin;  ///< up to which `thin` is doubled until the chains converge
  int warmup = 300;             ///< iterations of each chain
  double acceptance = 0.85;
  std::uint32_t seed = 1;

  int francis = 0;      ///< rounds of reweighting
  BySeries process_cv;  ///< added in quadrature, after the first fit if there is reweighting
  BySeries age_weights;
  std::map<std::string, std::string> names;  ///< new names for series and fleets
  std::vector<std::string> drop;             ///< "NAME", or a term such as "ages: NAME"
  std::vector<CatchScaling> catches;
  std::vector<ParameterChange> parameters;
  std::map<std::string, std::vector<int>> selectivity_blocks;  ///< first years, by gear
  int peel = 0;
  int bridge_step = 0;  ///< from 1, if it is a step of a bridge
  std::optional<PastLimit> f_limit;

  bool keep_ages = true;  ///< the result may hold the age compositions
  bool compact = false;   ///< draws are rounded, for a smaller file

  int draws_per_chain() const { return (draws + kChains - 1) / kChains; }

  int highest_thin() const {
    return std::max(thin, max_thin.value_or(has_length ? thin : kUsualMaxThin));
  }

  /// Whether the objective is that of the input files as they stand.
  bool is_as_read() const {
    return francis == 0 && peel == 0 && process_cv.empty() && age_weights.empty() && drop.empty() &&
           catches.empty() && parameters.empty() && selectivity_blocks.empty();
  }
};

}  // namespace leeway
