#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "assessment/assessment.hpp"

namespace leeway {

constexpr int kMaxDraws = 100'000;
constexpr int kMaxAges = 200;
constexpr int kMaxFleets = 30;
constexpr int kMaxSeasons = 12;
constexpr int kMaxGroups = 120;
constexpr int kMaxYears = 500;  ///< of a model
constexpr int kMaxSeries = 200;
constexpr int kMaxRows = 100'000;  ///< of one kind of data
constexpr int kFirstYear = 1000;
constexpr int kLastYear = 9000;
/// Shares typed to two or three decimals, such as three times 0.33, are accepted and rescaled.
constexpr double kShareRounding = 0.0101;
/// Numbers in one array (400 MB), so that several fit in a WebAssembly module's memory.
constexpr double kMaxArrayValues = 50e6;

/// Says where in the user's files a value came from, given its array, element and draw. It
/// returns nothing when it cannot tell.
using Locator = std::function<std::string(std::string_view array, int element, int draw)>;

/// Throws InputError unless the year, ages, sexes, fleets and caps are usable. Readers call it
/// before they size any array. `file` is named in the message.
void validate_dimensions(const Assessment& assessment, const std::string& file);

/// Throws InputError if an array of `elements` per draw would be too large to hold.
void validate_size(int elements, int draws, const std::string& file);

/// Throws InputError unless the whole assessment can be projected.
void validate(const Assessment& assessment, const std::string& file, const Locator& locate = {});

}  // namespace leeway
