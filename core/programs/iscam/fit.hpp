#pragma once

#include "fitting/fit.hpp"
#include "text/files.hpp"

namespace leeway::iscam {

/// The model that a run's three input files describe. If iscam.par is there too, the fit is
/// checked against the objective in it.
ModelSource read_model(const Files& files, const RunSettings& settings, Warnings& warnings);

}  // namespace leeway::iscam
