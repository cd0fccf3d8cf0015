#pragma once

#include "inference/operations.hpp"

namespace leeway {

/// The ages and sexes of a model. An array "by cell" has every age of one sex, then of the next.
struct Cells {
  int sexes = 0;
  int youngest_age = 0;
  int plus_age = 0;

  int ages() const { return plus_age - youngest_age + 1; }
  int cells() const { return sexes * ages(); }

  Eigen::ArrayXd each_age() const {
    return Eigen::ArrayXd::LinSpaced(ages(), youngest_age, plus_age);
  }
  Eigen::ArrayXd age_by_cell() const { return each_age().replicate(sexes, 1); }

  /// 1 in the cells of a sex (1 female, 2 male, 0 both), and 0 in the others.
  Eigen::ArrayXd of_sex(int sex) const {
    Eigen::ArrayXd mask = Eigen::ArrayXd::Constant(cells(), sex == 0 ? 1 : 0);
    if (sex > 0) mask.segment(static_cast<Eigen::Index>(sex - 1) * ages(), ages()) = 1;
    return mask;
  }

  /// Each sex's share of the recruits, when they are split evenly.
  Eigen::ArrayXd even_shares() const { return Eigen::ArrayXd::Constant(sexes, 1.0 / sexes); }

  /// One value per sex, repeated over its ages.
  Var by_cell(const std::vector<Var>& by_sex) const {
    return (Eigen::ArrayXd::Ones(ages()) * beside(by_sex)).view(0, cells());
  }

  /// Unfished fish per recruit of their own sex, when M is the same at every age:
  /// exp(-M (a - youngest)), with the plus group divided by 1 - exp(-M).
  Var unfished(const Var& M) const {
    const Eigen::ArrayXd age = age_by_cell();
    return exp(M * (youngest_age - age)) / (1.0 - exp(-M) * (age == plus_age).cast<double>());
  }
};

}  // namespace leeway
