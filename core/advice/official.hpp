#pragma once

#include <vector>

#include "advice/pool.hpp"

namespace leeway {

struct NamedCatch {
  OfficialFigure figure;
  bool is_computed =
      false;  ///< by Leeway, under the framework's rules; else it came with the stock
};

/// The first run's official figures. Where its framework names the catch at the rule's full rate
/// (an OFL) and that catch after the buffer (an ABC), and it lacks them for the year after the
/// `settled` catches, they are added: the first as a median over the draws.
std::vector<NamedCatch> named_catches(const Pool& pool, const std::vector<Step>& settled);

}  // namespace leeway
