#pragma once

#include <Eigen/Core>
#include <string>
#include <string_view>

// Draws in few bytes, with every bit kept. Neighbouring elements, such as the ages of one draw, go
// together, so each is predicted by a regression on the logs of some earlier ones, and only the
// miss is stored, in Rice's code. The bytes are for the build that wrote them alone.

namespace leeway {

/// `values` has a row per element and a column per draw. Elements `period` apart are alike.
std::string pack_draws(const Eigen::ArrayXXd& values, int period);

/// Throws std::runtime_error unless the bytes give back the values that were packed.
Eigen::ArrayXXd unpack_draws(std::string_view bytes);

}  // namespace leeway
