#pragma once

#include <array>
#include <string_view>

namespace leeway {

/// The reference points that a stock may be given as plain values: tonnes for those of B, and F on
/// the stock's measure for those of F. Fsq is the status quo.
constexpr std::array<std::string_view, 18> kPointNames{
    "Blim", "Bpa",  "Btrigger",   "Bmsy",       "Bmgt", "Bthreshold", "Btarget", "Brebuild", "Flim",
    "Fpa",  "Fmsy", "Fmsy_lower", "Fmsy_upper", "Fmgt", "Fthreshold", "Ftarget", "Frebuild", "Fsq"};

}  // namespace leeway
