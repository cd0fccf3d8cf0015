#pragma once

#include <string>
#include <vector>

#include "assessment/draw_array.hpp"
#include "text/files.hpp"

// NumPy's .npy format, version 1.0, as little-endian float64 in C order. The first index is the
// draw, of extent 1 for an array that all draws share; `extents` are the others.

namespace leeway {

/// The header is always 128 bytes long, so that other languages can simply skip it.
std::string write_npy(const DrawArray& array, const std::vector<int>& extents);

/// Throws InputError unless the file has exactly the expected shape and length.
DrawArray read_npy(const File& file, int draws, const std::vector<int>& extents);

}  // namespace leeway
