#pragma once

#include "samples/lattice.hpp"
#include "samples/model_summary.hpp"

// Indices of abundance from tows (docs/preparing.md).

namespace leeway::samples {

struct IndexOptions {
  int replicates = 10'000;  ///< of the bootstrap
  std::uint32_t seed = 1;
  double trim = 0;  ///< the share of each stratum's densities that is dropped from each end

  int core_tows = 0;      ///< CPUE: the tows with a catch that a vessel needs
  double rare_share = 0;  ///< CPUE: the share of all such tows that a level needs

  std::optional<double> spacing;  ///< of the lattice, km
  bool has_depth_spline = false;
  bool joins_surveys = false;  ///< one intercept, and yearly fields that follow a random walk
  mixed::Progress report = [](double) {};
};

struct Index {
  /// In tonnes, or for CPUE tonnes an hour. The limits are of 95%.
  struct Year {
    int year, tows;
    double value, cv, lower, upper;
    double bootstrap_cv = kMissing;
    double nominal = kMissing;  ///< CPUE: the plain mean
  };
  struct Stratum {
    int year;
    std::string name;
    int tows;
    double area, density, biomass;  ///< km2, t/km2 and t
  };
  /// Tonnes per km2 at each place, year after year: a tow's own, or else the model's.
  struct Density {
    int year;
    Point place;
    double value;
  };

  /// For an estimate whose log has this variance.
  void add_lognormal(int year, int tows, double value, double log_variance);

  std::vector<Year> years;
  std::vector<Stratum> strata;
  std::vector<ModelFigure> figures;
  std::vector<Density> densities;
  bool is_in_degrees = false;  ///< their places, and not in km
};

/// The catch and the ground covered, by row. Rows without either, or a year, are dropped.
struct SweptTows {
  explicit SweptTows(Rows& rows);
  Values year, catch_weight, swept;  // kg and km2
};

/// By the key of each stratum's name: that name, and its area in km2.
using StrataAreas = std::map<std::string, std::pair<std::string, double>>;
/// From a table of strata, or from a column of the tows or fish themselves.
StrataAreas read_areas(Rows& rows);

/// The stratified swept-area estimate. `strata` may be the tows themselves.
Index design_index(Rows& tows, Rows& strata, const IndexOptions& options);

/// Catch per hour, standardised by a Tweedie mixed model.
Index cpue_index(Rows& tows, const IndexOptions& options);

/// A delta-gamma model with spatial fields, summed over a grid. Without one, it is summed over the
/// squares of the lattice that hold a tow.
Index geostatistical_index(Rows& tows, Rows* grid, const IndexOptions& options);

/// R's type 7.
double quantile_in(const Values& sorted, double p);
/// The variance has the divisor n - 1, and is 0 for one value.
std::pair<double, double> mean_and_variance(const Values& values);

}  // namespace leeway::samples
