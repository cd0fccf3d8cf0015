#pragma once

#include "programs/sam/stock.hpp"

namespace leeway::sam {

/// Leeway's engine takes each of the fit's last years from its own estimate at its own F, and must
/// give the B and the catch that SAM reported.
Check check_last_years(const Fit& fit, Forecast forecast);

}  // namespace leeway::sam
