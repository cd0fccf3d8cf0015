#pragma once

#include "programs/ss3/biology.hpp"
#include "programs/ss3/run.hpp"

namespace leeway::ss3 {

/// Takes the run's own catches through Leeway's engine, and sets B, recruits and F beside the
/// run's. Where it forecasts one year or none, its last past year is replayed too.
Check check_replay(const Run& run, Biology& biology, const Assessment& stock);

/// The run's reference points, beside those by Leeway's own definitions.
std::optional<Check> check_reference_points(const Run& run, const Assessment& stock);

/// The estimate's first F on its own measure, and the catch under its rule, beside Leeway's.
std::optional<Check> check_basis(const Run& run, const Assessment& estimate);

}  // namespace leeway::ss3
