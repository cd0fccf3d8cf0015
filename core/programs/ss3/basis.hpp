#pragma once

#include "programs/ss3/forecast_settings.hpp"
#include "programs/ss3/run.hpp"

// The assessors' own basis: their measure of F, reference points, rule and settled catches.

namespace leeway::ss3 {

/// From the report's F_report_basis. The summed F, if it states none.
FMeasure measure_of(const Report& report, int plus_age);

/// The run's F in a year on that measure, by draw, and not as a ratio to any target.
std::optional<Eigen::ArrayXd> F_of(const Run& run, int year);

/// Bmsy, MSY, Fmsy, the benchmark unfished biomass, and the targets of spawning ratio and biomass.
void set_reference_points(const Run& run, const ForecastSettings& settings, Assessment& stock);

/// The default rule, settled catches and OFL. The stock must be valid.
void set_forecast_basis(const Run& run, const ForecastSettings& settings, Assessment& stock,
                        Warnings& warnings);

}  // namespace leeway::ss3
