#pragma once

#include <map>
#include <string>
#include <vector>

#include "support/message.hpp"
#include "text/files.hpp"

namespace leeway::samples {

struct ClimateIndex {
  std::string name;
  std::map<int, double> by_year;
};

/// A table with a column of years, and one for each index. If it has months too, a year's value is
/// the mean of `months`, when three quarters of them have one. Those that are listed before the
/// turn of the year, as December is in 12, 1, 2, 3, are of the year before.
std::vector<ClimateIndex> read_climate_indices(const File& file, const std::vector<int>& months,
                                               Warnings& warnings);

}  // namespace leeway::samples
