#pragma once

#include <type_traits>

namespace leeway {

/// Calls `run` with a count from `kFirst` to `kLast` as a constant, so that its loops are unrolled.
/// The count must be in that range.
template <int kFirst, int kLast, class Function>
[[gnu::always_inline]] inline void with_constant(int count, Function&& run) {
  if constexpr (kFirst < kLast) {
    if (count > kFirst) return with_constant<kFirst + 1, kLast>(count, run);
  }
  run(std::integral_constant<int, kFirst>());
}

/// Likewise, but a larger count is passed as it is.
template <int kFirst, int kLast, class Function>
[[gnu::always_inline]] inline void with_small_count(int count, Function&& run) {
  if (count > kLast) return run(count);
  with_constant<kFirst, kLast>(count, run);
}

}  // namespace leeway
