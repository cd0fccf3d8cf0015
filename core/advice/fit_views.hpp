#pragma once

#include <array>

#include "assessment/fit_record.hpp"

namespace leeway {

/// One quantity's draws, for its trace, its autocorrelation and its pairs with others.
struct Trace {
  std::vector<std::vector<double>> chains;
  std::vector<double> autocorrelation;  ///< from lag 0
};

/// Throws InputError if the record has no draws of that name.
Trace trace_of(const FitRecord& record, const std::string& name);

/// A posterior beside its prior, as densities.
struct Marginal {
  std::string name;
  std::vector<std::array<double, 2>> posterior;  ///< a histogram: each bin's middle and height
  std::vector<std::array<double, 2>> prior;      ///< empty where there is none
};

/// For each quantity whose draws are kept and vary.
std::vector<Marginal> marginals_of(const FitRecord& record);

}  // namespace leeway
