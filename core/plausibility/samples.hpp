#pragma once

#include <string>
#include <vector>

// Slips in an analyst's raw tables. A value may be NaN, for missing. Each doubt follows the name of
// its file.

namespace leeway::plausibility {

using Doubts = std::vector<std::string>;

/// By fish, in cm and kg.
Doubts doubts_about_fish(const std::vector<double>& length, const std::vector<double>& weight);

/// By tow, in kg and km2.
Doubts doubts_about_tows(const std::vector<double>& catches, const std::vector<double>& swept);

/// The largest distance, north or east, between any two places, in km.
Doubts doubts_about_extent(double km);

/// By year.
Doubts doubts_about_index(const std::vector<int>& years, const std::vector<double>& values);

}  // namespace leeway::plausibility
