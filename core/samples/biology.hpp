#pragma once

#include "samples/curves.hpp"
#include "samples/fish.hpp"

namespace leeway::samples {

struct BiologyOptions {
  enum class Ogive { binomial, squares, half_gaussian };

  double mature_from = 3;  ///< the lowest maturity code of a mature fish
  bool trims = true;
  Ogive ogive = Ogive::binomial;      ///< that the model is to use
  std::optional<int> observed_to;     ///< up to this age, it uses the observed proportions instead
  std::optional<double> temperature;  ///< the mean of the water, degrees C, for Pauly's M
};

/// One sex's fits. Any of them is absent if the table lacks what it needs.
struct SexBiology {
  struct Mortality {
    std::string estimator;
    double M;  ///< per year
  };

  /// The first whose name starts so, or null.
  const Curve* find(std::string_view name) const;

  Sex sex;
  std::vector<Curve> curves{};
  Staged by_age{}, by_length{};
  double oldest = kMissing;
  std::vector<Mortality> mortality{};
};

/// Warns of each fit that the fish do not settle. Throws InputError if none was aged or measured.
std::vector<SexBiology> fit_biology(Fish& fish, const BiologyOptions& options);

}  // namespace leeway::samples
