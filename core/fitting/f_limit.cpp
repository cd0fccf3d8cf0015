#include "fitting/f_limit.hpp"

#include <algorithm>

#include "models/kernels/dynamics.hpp"
#include "support/error.hpp"
#include "support/strings.hpp"

namespace leeway {

FLimit::FLimit(const AssembledModel& model, const RunSettings& settings) {
  const BaranovHistory& history = model.assembly.fishing;
  const std::vector<int>& years = model.blueprint.frame.history.F.years;
  const int step = settings.f_limit->year - years.front();
  const auto fishes_then = [&](const BaranovHistory::Fleet& fleet) {
    return std::find(fleet.steps.begin(), fleet.steps.end(), step) != fleet.steps.end();
  };
  if (std::none_of(history.fleets.begin(), history.fleets.end(), fishes_then)) {
    throw InputError("the recipe's f_limit",
                     "the model estimates no F in " + show(settings.f_limit->year),
                     "Give a year with a catch, in a model whose removals are Baranov's");
  }
  Var fishing = 0.0, by_weight = 0.0;
  for (const BaranovHistory::Fleet& fleet : history.fleets) {
    const Var own =
        fleet.selectivity * pool(exp(fleet.log_F), fleet.steps, 1, history.recruits.cols() - 1);
    fishing = fishing + own;
    by_weight = by_weight + columns(own, step) * columns(Var(fleet.weight), step);
  }
  const Var N =
      columns(cohorts(history.first, history.recruits, exp(-(history.M + fishing))), step);
  const double wanted = settings.f_limit->tonnes / settings.tonnes_per_unit.value_or(1);

  // The catch over the scale falls slowly with it, so scaling by the shortfall settles quickly.
  Var scale = 1.0;
  for (int round = 0; round < 60; ++round) {
    const Var Z = columns(history.M, step) + scale * columns(fishing, step);
    share_taken = scale * column_dots(N * (1.0 - exp(-Z)) / Z, by_weight) / wanted;
    scale = scale / share_taken;
  }
  F = scale * model.blueprint.get(&History::F).view(step, 1);
}

}  // namespace leeway
