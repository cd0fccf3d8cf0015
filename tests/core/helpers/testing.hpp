#pragma once

#include <cstdlib>
#include <optional>

#include "helpers/folder.hpp"
#include "helpers/stocks.hpp"

#if __has_include(<catch2/catch_all.hpp>)
#include <catch2/catch_all.hpp>
using Catch::Approx;
inline auto Contains(const std::string& text) {  // NOLINT: the name that Catch2 2 has for it
  return Catch::Matchers::ContainsSubstring(text);
}
#else
#include <catch2/catch.hpp>
using Catch::Matchers::Contains;
#endif

/// Equal to `expected` within a relative tolerance.
inline Approx near(double expected, double tolerance) {
  return Approx(expected).epsilon(tolerance).scale(0);
}

inline leeway::Files fixture(const std::string& folder) {
  return read_folder(std::filesystem::path(FIXTURES) / folder);
}

/// A folder of the reference data. Without LEEWAY_DATA there is none, and the test says so.
inline std::optional<leeway::Files> reference_data(const std::string& folder) {
  const char* root = std::getenv("LEEWAY_DATA");
  if (root != nullptr && *root != 0) return read_folder(std::filesystem::path(root) / folder);
  WARN("Skipped: set LEEWAY_DATA to the reference data to test against " << folder);
  return std::nullopt;
}
