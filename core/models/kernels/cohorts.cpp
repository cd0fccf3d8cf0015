#include "models/kernels/ageing.hpp"
#include "models/kernels/dynamics.hpp"

namespace leeway {

Var cohorts(const Var& first, const Var& recruits, const Var& survival) {
  const int cells = first.size(), sexes = recruits.rows(), ages = cells / sexes;
  const int years = recruits.cols() - 1, stride = survival.cols() == 1 ? 0 : cells;
  const auto forward = [=](const ad::Node& node) {
    const double *R = node.inputs[1].data(), *S = node.inputs[2].data();
    double* N = node.value;
    std::copy_n(node.inputs[0].data(), cells, N);
    for (int t = 0; t <= years; ++t, N += cells, S += t < years ? stride : 0) {
      for (int youngest = 0; youngest < cells; youngest += ages) N[youngest] = *R++;
      if (t < years) age_one_year(cells, ages, N, S, N + cells);
    }
  };
  const auto backward = [=](const ad::Node& node) {
    const Var &start = node.inputs[0], &R = node.inputs[1], &S = node.inputs[2];
    for (int t = years, column = years * cells; t >= 0; --t, column -= cells) {
      double* dN = node.adjoint + column;
      for (int sex = 0, youngest = 0; sex < sexes; ++sex, youngest += ages) {
        if (R.varies()) R.adjoint()[t * sexes + sex] += dN[youngest];
        dN[youngest] = 0;
      }
      if (t == 0) break;
      const int rates = (t - 1) * stride;
      const double *d = adjoint_of_survivors(cells, ages, dN), *survives = S.data() + rates;
      const double* before = node.value + column - cells;
      sweep(cells, [&](auto at) { at.add(dN - cells, at(d) * at(survives)); });
      if (!S.varies()) continue;
      double* dS = S.adjoint() + rates;
      sweep(cells, [&](auto at) { at.add(dS, at(d) * at(before)); });
    }
    if (start.varies()) add_scaled(cells, start.adjoint(), 1, node.adjoint);
  };
  return Var::operation(cells * (years + 1) + 1, 1, {first, recruits, survival}, forward, backward)
      .view(0, cells, years + 1);
}

}  // namespace leeway
