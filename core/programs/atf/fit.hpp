#pragma once

#include "fitting/fit.hpp"

namespace leeway::atf {

bool recognises(const Files& files);

/// The model that the data file describes. Its fit carries Tier 3 advice.
ModelSource read_model(const Files& files, const RunSettings& settings, Warnings& warnings);

}  // namespace leeway::atf
