#pragma once

#include <vector>

#include "advice/advisor.hpp"
#include "advice/distribution.hpp"

namespace leeway {

/// What holds for every plan in a question.
struct Terms {
  /// By year from the assessment's. A plan starts in the year after them.
  std::vector<Step> settled;
  bool with_values = false;  ///< a table's cells also give the projected values

  int settled_years() const { return static_cast<int>(settled.size()); }
};

/// The model runs that advice rests on: usually one, or several mixed by weight. A run counts
/// for its weight however many draws it has.
class Pool {
 public:
  struct Member {
    Advisor* advisor;
    double weight;
  };

  Pool(Advisor& only) : members_{{&only, 1}} {}  // implicit: one run is a pool of one

  /// Runs of weight zero are left out, and the rest are rescaled to add up to 1. Throws
  /// InputError if the weights or the settled catches are unusable, or the runs start in different
  /// years.
  explicit Pool(const std::vector<Member>& members, Terms terms = {});

  const std::vector<Member>& members() const { return members_; }
  std::size_t size() const { return members_.size(); }
  Advisor& advisor(std::size_t run = 0) const { return *members_[run].advisor; }
  int year() const { return advisor().assessment().year; }
  bool has_B0() const;  ///< every run has one
  const Terms& terms() const { return terms_; }
  int plan_year() const { return year() + terms_.settled_years(); }

  /// `values(run)` gives a quantity in each of that run's draws.
  template <class Function>
  Distribution distribution(Function values) const {
    if (size() == 1) return distribution_of(values(0));
    std::vector<WeightedDraws> parts;
    for (std::size_t run = 0; run < size(); ++run)
      parts.push_back({values(run), members_[run].weight});
    return distribution_of_mixture(parts);
  }

  /// The weighted mean of `value(run)`, such as a probability.
  template <class Function>
  double mean(Function value) const {
    const double first = value(0);
    double sum = first;  // as differences, so that runs that agree give exactly their value
    for (std::size_t run = 1; run < size(); ++run)
      sum += members_[run].weight * (value(run) - first);
    return sum;
  }

 private:
  std::vector<Member> members_;
  Terms terms_;
};

}  // namespace leeway
